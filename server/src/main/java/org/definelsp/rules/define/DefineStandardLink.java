package org.definelsp.rules.define;

import java.util.Optional;
import java.util.function.Predicate;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walk;
import org.definelsp.rules.Walks;
import org.definelsp.rules.terminology.Match;
import org.definelsp.standards.Model;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.text.Fix;

/** A dataset or a codelist must either name its standard or say that it is non-standard. */
final class DefineStandardLink extends PartRule<Review, Part> {
  private static final Fault DATASET_BOTH =
      Fault.of(
          "dataset-both",
          "Dataset %s names a standard and also says that it is non-standard; it can be only one.",
          "DD0120 DEFINE-121");
  private static final Fault DATASET_NEITHER =
      Fault.of(
              "dataset-neither",
              "Dataset %s needs def:StandardOID, or def:IsNonStandard=\"Yes\" if no standard"
                  + " describes it.",
              "DD0121 DEFINE-122")
          .asHabit();
  private static final Fault CODELIST_BOTH =
      Fault.of(
          "codelist-both",
          "%s names a standard and also says that it is non-standard; it can be only one.",
          "DD0126");
  private static final Fault CODELIST_NEITHER =
      Fault.of(
              "codelist-neither",
              "%s needs def:StandardOID, or def:IsNonStandard=\"Yes\" if it is the sponsor's own.",
              "DD0128 DEFINE-153")
          .asHabit();
  private static final Fault NO_RELEASE =
      Fault.of(
              "no-release",
              "%s has the NCI code %s, so it needs def:StandardOID to name its terminology"
                  + " release.",
              "DD0127 DEFINE-176")
          .sometimes("DD0128")
          .asHabit();

  DefineStandardLink() {
    super(
        "define-standard-link",
        Severity.ERROR,
        "Define-XML 2.1",
        Walk.<Review, Part>both(Walks.DATASETS, Walks.CODELISTS)
            .where(review -> review.isDefine21() && hasStandardsToName(review)),
        DATASET_BOTH,
        DATASET_NEITHER,
        CODELIST_BOTH,
        CODELIST_NEITHER,
        NO_RELEASE);
  }

  private static boolean hasStandardsToName(Review review) {
    return !review.metadata().parts().standards().stream().allMatch(Standard::isInAttributes);
  }

  @Override
  protected void check(Review review, Part part, Findings findings) {
    if (part instanceof Dataset dataset) {
      checkDataset(review, dataset, findings);
    } else if (part instanceof Codelist codelist && !codelist.isExternal()) {
      checkCodelist(review, codelist, findings);
    }
  }

  private static void checkDataset(Review review, Dataset dataset, Findings findings) {
    Field standard = dataset.field(Property.STANDARD);
    Field custom = dataset.field(Property.NON_STANDARD);
    if (standard.isSet() && custom.isYes()) {
      findings.report(DATASET_BOTH, custom, dataset.id()).fix(unmark(custom));
    } else if (standard.isMissing() && custom.isMissing() && !review.isMisplaced(dataset)) {
      boolean known =
          review
              .profile(dataset)
              .filter(profile -> profile.followsGuide() || profile.model() == Model.ADAM)
              .isPresent();
      findings
          .report(DATASET_NEITHER, dataset.name(), dataset.id())
          .fix(
              known
                  ? link(standard, review, each -> Review.mainGuide(each).isPresent())
                  : Optional.of(custom.change("Yes", false)));
    }
  }

  private static void checkCodelist(Review review, Codelist codelist, Findings findings) {
    Field standard = codelist.field(Property.STANDARD);
    Field custom = codelist.field(Property.NON_STANDARD);
    if (standard.isSet() && custom.isYes()) {
      findings.report(CODELIST_BOTH, custom, codelist.title()).fix(unmark(custom));
    }
    // That a submission names no terminology is one finding, and not one for each of CDISC's lists.
    if (!standard.isMissing() || (lacksTerminology(review) && isPublished(review, codelist))) {
      return;
    }
    if (codelist.code().isSet()) {
      findings
          .report(NO_RELEASE, codelist.oid(), codelist.title(), codelist.code().text())
          .alsoIf(custom.isMissing(), "DD0128")
          .fixLater(
              () -> custom.isMissing() ? linkTerminology(review, codelist) : Optional.empty());
    } else if (custom.isMissing() && codelist.code().isMissing()) {
      findings
          .report(CODELIST_NEITHER, codelist.oid(), codelist.title())
          .fixLater(
              () ->
                  isPublished(review, codelist)
                      ? linkTerminology(review, codelist)
                      : Optional.of(custom.change("Yes", false)));
    }
  }

  private static boolean lacksTerminology(Review review) {
    return review.metadata().parts().standards().stream()
            .allMatch(standard -> standard.field(Property.TYPE).is("IG"))
        && review.isSubmission()
        && review.guide().isPresent();
  }

  private static boolean isPublished(Review review, Codelist codelist) {
    return codelist.code().isSet()
        || Match.of(review, codelist).filter(match -> !match.bound().isEmpty()).isPresent()
        || isNamedAsPublished(review, codelist);
  }

  /** A list that no variable uses yet is known by CDISC's name for it, and by its terms. */
  private static boolean isNamedAsPublished(Review review, Codelist codelist) {
    String ending = codelist.oid().text().replaceFirst(".*\\.", "");
    return review.metadata().users(codelist).isEmpty()
        && review.terminologies(codelist).stream()
            .flatMap(
                terminology ->
                    terminology.release().codes().stream()
                        .flatMap(code -> terminology.list(code).stream()))
            .filter(
                list ->
                    list.shortName().equals(ending)
                        || codelist.field(Property.NAME).is(list.name()))
            .anyMatch(
                list ->
                    review.metadata().values(codelist).stream()
                        .allMatch(
                            value ->
                                value.isEmpty()
                                    || !list.hasTerms()
                                    || !list.withValue(value).isEmpty()));
  }

  private static Fix unmark(Field custom) {
    return new Fix("Remove def:IsNonStandard", false, custom.clear());
  }

  /** ADaM names two terminologies, of which only one has the codelist. */
  private static Optional<Fix> linkTerminology(Review review, Codelist codelist) {
    Optional<Model> model = Match.of(review, codelist).map(match -> match.terminology().model());
    return link(
        codelist.field(Property.STANDARD),
        review,
        each ->
            each.isTerminology()
                && Model.named(each.field(Property.PUBLISHING_SET).text()).equals(model));
  }

  private static Optional<Fix> link(Field field, Review review, Predicate<Standard> fits) {
    return review.metadata().parts().standards().stream()
        .filter(fits)
        .findFirst()
        .map(standard -> field.change(standard.oid().text(), false));
  }
}
