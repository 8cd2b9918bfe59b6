package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.definelsp.text.Ascii;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** The label of a standard dataset or variable is not the guide's. */
final class MetadataStandardLabel extends PartRule<Review, Profile> {
  private static final Fault DIFFERS =
      Fault.of("differs", "The label of %s is %s, but %s has %s.")
          .sometimes(
              "DD0059 DD0060 DD0136 DD0137 SD0063 SE0063 AD0018 AD0320 DEFINE-265 DEFINE-266");

  private static final Map<Model, String> VARIABLE_IDS =
      Map.of(
          Model.SDTM,
          "DD0060 DD0137 DEFINE-266 SD0063",
          Model.SEND,
          "DD0060 DD0137 DEFINE-266 SE0063",
          Model.ADAM,
          "AD0018");

  MetadataStandardLabel() {
    super(
        "metadata-standard-label",
        Severity.WARNING,
        "Implementation guides; TCG 4.1.4.3",
        Walks.PROFILES.only((review, profile) -> profile.followsGuide()),
        DIFFERS);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    // The guides' tables and their texts differ in the labels of datasets and of ADaM, so that of
    // any version will do.
    GuideId anyVersion = new GuideId(profile.model(), "");
    Optional<Domain> ofAnyVersion =
        review.expectations().guides().domain(anyVersion, profile.domain());
    boolean tabulation = profile.model().isTabulation();

    Field ofDataset = profile.dataset().label();
    List<String> datasetLabels = datasetLabels(review, profile, ofAnyVersion);
    if (differs(ofDataset, datasetLabels)) {
      report(review, "dataset " + profile.name(), ofDataset, anyVersion, datasetLabels, findings)
          .also(tabulation ? "DD0059 DD0136 DEFINE-265" : "AD0320");
    }
    for (Variable variable : profile.variables()) {
      Field label = variable.item().label();
      List<String> right =
          profile.inGuide(variable).map(known -> known.labelsFor(variable.id())).orElse(List.of());
      if (differs(label, right) && (tabulation || !isFreeInAdam(profile, variable, ofAnyVersion))) {
        report(review, variable.title(), label, profile.guide(), right, findings)
            .also(VARIABLE_IDS.getOrDefault(profile.model(), ""));
      }
    }
  }

  private static List<String> datasetLabels(
      Review review, Profile profile, Optional<Domain> ofAnyVersion) {
    List<String> own = profile.standardLabels();
    if (own.isEmpty()
        || !review.expectations().guides().isBuiltIn(profile.guide(), profile.domain())) {
      return own;
    }
    return ofAnyVersion.map(Domain::labels).orElse(List.of());
  }

  /** A sponsor may add to a numbered variable's label, and OCCDS has no version of the guide. */
  private static boolean isFreeInAdam(
      Profile profile, Variable variable, Optional<Domain> ofAnyVersion) {
    if (profile.domain().equals("OCCDS")) {
      return true;
    }
    Optional<GuideVariable> known = ofAnyVersion.flatMap(domain -> domain.variable(variable.id()));
    if (known.isEmpty()) {
      return false;
    }
    String label = variable.item().label().text();
    List<String> right = known.get().labelsFor(variable.id());
    return known.get().isPattern()
        ? right.stream().anyMatch(label::startsWith)
        : right.contains(label);
  }

  /**
   * A label that does not suit a transport file has its own finding. Where the guide's does not,
   * every sponsor changes it.
   */
  private static boolean differs(Field label, List<String> right) {
    return !right.isEmpty()
        && !right.contains(label.text())
        && !right.contains(label.text() + ".")
        && label.isSet()
        && suitsTransport(label.text())
        && suitsTransport(right.get(0));
  }

  private static boolean suitsTransport(String label) {
    return SasLabels.fits(label) && Ascii.firstOther(label) < 0;
  }

  private static Findings.Draft report(
      Review review,
      String title,
      Field label,
      GuideId guide,
      List<String> right,
      Findings findings) {
    Optional<String> sameWords = Nearest.spelling(label.text(), right);
    String meant = sameWords.orElse(right.get(0));
    boolean onlyCase = meant.equalsIgnoreCase(label.text());
    return findings
        .report(DIFFERS, label, title, label.quoted(), guide.title(), Words.quote(meant))
        .severity(onlyCase ? Severity.INFO : Severity.WARNING)
        .habitIf(onlyCase)
        .fix(label.change(meant, sameWords.isPresent() && !review.hasDataBeside()));
  }
}
