package org.definelsp.rules.metadata;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Domain;
import org.definelsp.standards.Model;
import org.definelsp.study.Variable;

/** A variable of numeric codes has no variable beside it that decodes them. */
final class MetadataDecodeVariable extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of("missing", "%s holds codes, but %s, which decodes them, is not in the dataset.")
          .sometimes("AD0007 AD0064 AD0066 AD0070 AD0075 AD0097 AD0201 AD0545 AD1012A");
  private static final Map<String, String> IDS =
      Map.of(
          "TRTxxAN",
          "AD0064",
          "TRxxPGyN",
          "AD0066",
          "TRxxAGyN",
          "AD0070",
          "TRTxxPN",
          "AD0075",
          "TRTPGyN",
          "AD0097",
          "TRTAGyN",
          "AD0201",
          "CHGCATyN",
          "AD0545");

  MetadataDecodeVariable() {
    super(
        "metadata-decode-variable",
        Severity.WARNING,
        "ADaMIG; TCG 4.1.2.5",
        Walks.wholeProfiles(Model.ADAM::equals),
        MISSING);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    for (Variable variable : profile.variables()) {
      if (holdsCodes(profile, variable)) {
        decoder(profile.standard().orElseThrow(), variable.id())
            .filter(text -> !profile.has(text))
            .ifPresent(
                text ->
                    findings
                        .report(MISSING, variable.ref().location(), variable.title(), text)
                        .about(text)
                        .also(idOf(profile.inGuide(variable).orElseThrow().name())));
      }
    }
  }

  private static String idOf(String pattern) {
    return IDS.getOrDefault(pattern, pattern.endsWith("FN") ? "AD0007" : "AD1012A");
  }

  private static boolean holdsCodes(Profile profile, Variable variable) {
    return variable.id().endsWith("N")
        && profile
            .inGuide(variable)
            .filter(known -> known.numeric() && known.label().endsWith("(N)"))
            .isPresent();
  }

  /** TRTP decodes TRTPN, and ABLFL decodes ABLFN. */
  private static Optional<String> decoder(Domain structure, String name) {
    String stem = name.substring(0, name.length() - 1);
    return Stream.of(stem, stem + "L")
        .filter(
            twin -> structure.variable(twin).filter(known -> !known.isOpenPattern()).isPresent())
        .findFirst();
  }
}
