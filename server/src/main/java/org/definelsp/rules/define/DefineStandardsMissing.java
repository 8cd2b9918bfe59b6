package org.definelsp.rules.define;

import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.text.Location;

/** A submission does not name its guide or its terminology, or describes no dataset. */
final class DefineStandardsMissing extends SubjectRule<Review> {
  private static final Fault PUBLISHING_SET =
      Fault.of(
          "publishing-set",
          "The terminology %s needs a PublishingSet, such as SDTM.",
          "DD0119 DEFINE-35");
  private static final Fault DATASETS =
      Fault.of("datasets", "The file describes no dataset.", "DEFINE-93");
  private static final Fault STANDARDS =
      Fault.of(
          "standards",
          "The file has no def:Standards, where a submission must name its implementation guide and"
              + " terminology.",
          "DD0150 DEFINE-31");
  private static final Fault GUIDE =
      Fault.of("guide", "def:Standards must name the implementation guide, %s.", "DD0150");
  private static final Fault TERMINOLOGY =
      Fault.of(
          "terminology",
          "def:Standards must name the release of %s terminology that the study uses.",
          "DD0150");

  DefineStandardsMissing() {
    super(
        "define-standards-missing",
        Severity.ERROR,
        "Define-XML 2.1",
        Walks.METADATA.where(Review::isDefine21),
        PUBLISHING_SET,
        DATASETS,
        STANDARDS,
        GUIDE,
        TERMINOLOGY);
  }

  @Override
  protected void check(Review review, Findings findings) {
    Parts parts = review.metadata().parts();
    List<Standard> standards = parts.standards();
    for (Standard standard : standards) {
      Field set = standard.field(Property.PUBLISHING_SET);
      if (standard.isTerminology() && set.isMissing()) {
        findings
            .report(PUBLISHING_SET, standard.location(), standard.oid().quoted())
            .about(standard.oid().text())
            .fix(review.guide().map(id -> set.change(id.model().title(), false)));
      }
    }
    if (!review.isSubmission()
        && References.lackTheirStandards(
            review.file().flatMap(DefineFile::content).orElseThrow())) {
      findings.report(STANDARDS, parts.location()).about("");
    }
    if (!review.isSubmission() || !knowsAllStandards(review)) {
      return;
    }
    if (parts.datasets().isEmpty()) {
      findings.report(DATASETS, parts.location()).about("");
    }
    // The finding on 2.0's attribute def:StandardName has the fix that builds them.
    if (standards.stream().allMatch(Standard::isInAttributes)) {
      if (standards.stream().noneMatch(standard -> standard.name().isSet())) {
        findings.report(STANDARDS, parts.location()).about("");
      }
    } else {
      review.guide().ifPresent(id -> checkNamed(id.model(), standards, findings));
    }
  }

  /** What seems absent may be in a part that could not be read. */
  private static boolean knowsAllStandards(Review review) {
    return review.file().flatMap(DefineFile::content).orElseThrow().version().isWhole()
        && review.metadata().parts().standards().stream()
            .allMatch(
                standard ->
                    standard.isInAttributes()
                        || (standard.field(Property.TYPE).isSet() && standard.name().isSet()));
  }

  private static void checkNamed(Model model, List<Standard> standards, Findings findings) {
    Location first = standards.get(0).location();
    if (standards.stream().noneMatch(standard -> isGuideOf(model, standard))) {
      findings.report(GUIDE, first, model.guide()).about(model.guide());
    }
    if (standards.stream().noneMatch(standard -> mayBeTerminologyOf(model, standard))) {
      findings.report(TERMINOLOGY, first, model.title()).about(model.title());
    }
  }

  private static boolean isGuideOf(Model model, Standard standard) {
    return !standard.isTerminology()
        && (model == Model.SEND
            ? standard.name().text().startsWith("SENDIG")
            : standard.name().is(model.guide()));
  }

  /** One without a PublishingSet has its own finding. */
  private static boolean mayBeTerminologyOf(Model model, Standard standard) {
    Field set = standard.field(Property.PUBLISHING_SET);
    return standard.isTerminology()
        && (!set.isSet() || set.is(model.title()) || (model == Model.ADAM && set.is("SDTM")));
  }
}
