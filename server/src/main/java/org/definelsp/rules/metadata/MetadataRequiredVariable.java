package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.rules.guided.GuideVariables;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;

/** A dataset lacks a variable that its guide or its class requires. */
final class MetadataRequiredVariable extends PartRule<Review, Profile> {
  private static final Fault BY_GUIDE =
      Fault.of("by-guide", "%s lacks %s, which %s requires.").sometimes("SD0056 SE0056 AD0047");
  private static final Fault BY_CLASS =
      Fault.of("by-class", "%s lacks %s, which every domain of its class requires.")
          .sometimes("SD0056 SE0056");

  private static final Fault FOR_ANALYSIS =
      Fault.of("for-analysis", "%s lacks %s, which %s requires.", "AD0047");
  private static final Map<Model, String> IDS =
      Map.of(Model.SDTM, "SD0056", Model.SEND, "SE0056", Model.ADAM, "AD0047");
  private static final Map<String, String> TOPICS =
      Map.of(
          "INTERVENTIONS", "TRT", "EVENTS", "TERM", "FINDINGS", "TESTCD", "FINDINGS ABOUT", "OBJ");

  private static final Pattern PLANNED_TREATMENT = Pattern.compile("TRT[0-9]{2}P");

  MetadataRequiredVariable() {
    super(
        "metadata-required-variable",
        Severity.ERROR,
        "Implementation guides; TCG 4.1.4.1",
        Walks.wholeProfiles(model -> true),
        BY_GUIDE,
        BY_CLASS,
        FOR_ANALYSIS);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    List<String> forAnalysis = absentForAnalysis(profile);
    if (!forAnalysis.isEmpty()) {
      findings
          .report(
              FOR_ANALYSIS,
              profile.location(),
              profile.name(),
              Words.and(forAnalysis),
              profile.guide().title())
          .about(String.join(" ", forAnalysis))
          .fixLater(() -> new GuideVariables(review, profile).addAll(forAnalysis));
    }
    List<String> absent = absent(profile);
    if (absent.isEmpty()) {
      return;
    }
    String names = Words.and(absent);
    Findings.Draft finding =
        profile.followsGuide()
            ? findings.report(
                BY_GUIDE, profile.location(), profile.name(), names, profile.guide().title())
            : findings.report(BY_CLASS, profile.location(), profile.name(), names);
    finding
        .about(String.join(" ", absent))
        .also(IDS.getOrDefault(profile.model(), ""))
        .cause(profile.name())
        .fixLater(() -> new GuideVariables(review, profile).addAll(absent));
  }

  /** What ADaM requires by a pattern of names, or only of adverse events. */
  private static List<String> absentForAnalysis(Profile profile) {
    if (profile.domain().equals("OCCDS")
        && (profile.has("AETERM") || profile.name().equals("ADAE"))) {
      return lacking(profile, "AETERM", "AEDECOD", "AEBODSYS");
    }
    return profile.domain().equals("ADSL") && !profile.hasAny(PLANNED_TREATMENT)
        ? List.of("TRT01P")
        : List.of();
  }

  private static List<String> absent(Profile profile) {
    String domain = profile.domain();
    if (domain.equals("OCCDS")) {
      return lacking(profile, "STUDYID", "USUBJID");
    }
    if (profile.followsGuide()) {
      return StandardVariables.absent(profile, GuideVariable.Core.REQUIRED);
    }
    if (profile.isObservations() && domain.length() == 2) {
      String topic = domain + TOPICS.get(profile.datasetClass());
      return lacking(profile, "STUDYID", "DOMAIN", identifier(profile), domain + "SEQ", topic);
    }
    return List.of();
  }

  /** The variable that says whom or what a record is about. */
  private static String identifier(Profile profile) {
    if (profile.kind() == Profile.Kind.ASSOCIATED) {
      return "APID";
    }
    return Stream.of("POOLID", "SPDEVID").filter(profile::has).findFirst().orElse("USUBJID");
  }

  private static List<String> lacking(Profile profile, String... names) {
    return Stream.of(names).filter(name -> !profile.has(name)).toList();
  }
}
