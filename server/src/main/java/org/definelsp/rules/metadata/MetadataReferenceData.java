package org.definelsp.rules.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;

/** Reference Data or Repeating does not fit what a dataset holds. */
final class MetadataReferenceData extends PartRule<Review, Dataset> {
  private static final Fault REPEATING =
      Fault.of(
              "repeating",
              "Dataset %s is reference data, with no records of subjects, so Repeating must be No.",
              "DD0135 DEFINE-260")
          .asHabit();
  private static final Fault TRIAL_DESIGN =
      Fault.of(
              "trial-design",
              "%s is a trial design dataset, so it must be marked as reference data.",
              "DEFINE-239")
          .asHabit();

  private static final Fault SUBJECTS =
      Fault.of("subjects", "Dataset %s has records of subjects, so it is no reference data.")
          .sometimes("DD0135 DEFINE-260")
          .asHabit();
  private static final Fault ONE_A_SUBJECT =
      Fault.of("one-a-subject", "%s has one record for each subject, so Repeating should be No.")
          .as(Severity.WARNING);
  private static final Fault SEVERAL_A_SUBJECT =
      Fault.of(
              "several-a-subject",
              "%s has several records for a subject, as its key %s shows, so Repeating should be"
                  + " Yes.")
          .as(Severity.WARNING)
          .asHabit();

  MetadataReferenceData() {
    super(
        "metadata-reference-data",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.DATASETS,
        REPEATING,
        TRIAL_DESIGN,
        SUBJECTS,
        ONE_A_SUBJECT,
        SEVERAL_A_SUBJECT);
  }

  @Override
  protected void check(Review review, Dataset dataset, Findings findings) {
    Field reference = dataset.field(Property.REFERENCE_DATA);
    Field repeating = dataset.field(Property.REPEATING);
    Optional<Profile> design =
        review.profile(dataset).filter(profile -> profile.datasetClass().equals("TRIAL DESIGN"));
    // By the guide, and not only by the class that the file gives it.
    boolean surelyDesign = design.flatMap(Profile::standard).isPresent();
    boolean ofSubjects =
        design.isEmpty()
            && review.metadata().has(dataset, "USUBJID")
            && !dataset.id().matches("RELREC|POOLDEF|DR");
    if (ofSubjects) {
      checkOfSubjects(review, dataset, findings);
    } else if (reference.isYes() && repeating.isYes()) {
      findings
          .report(REPEATING, repeating, dataset.id())
          .fix(
              repeating
                  .change("No", review.metadata().isDefine() && surelyDesign)
                  .manualIf(review.metadata().has(dataset, "USUBJID")));
    } else if (design.isPresent()
        && (reference.isNo() || (reference.isMissing() && review.isDefine21()))) {
      List<Edit> edits = new ArrayList<>(reference.set("Yes"));
      if (repeating.isYes()) {
        edits.addAll(repeating.set("No"));
      }
      findings
          .report(TRIAL_DESIGN, reference, dataset.id())
          .errorOnlyIf(review.isDefine21())
          .fix(new Fix("Mark it as reference data", surelyDesign, edits));
    }
  }

  private static void checkOfSubjects(Review review, Dataset dataset, Findings findings) {
    Field reference = dataset.field(Property.REFERENCE_DATA);
    Field repeating = dataset.field(Property.REPEATING);
    if (reference.isYes()) {
      findings
          .report(SUBJECTS, reference, dataset.id())
          .alsoIf(repeating.isYes(), "DD0135 DEFINE-260")
          .errorOnlyIf(repeating.isYes())
          .fix(reference.change("No", false));
    }
    if (repeating.isYes() && dataset.id().matches("DM|ADSL")) {
      findings.report(ONE_A_SUBJECT, repeating, dataset.id()).fix(repeating.change("No", false));
    } else if (repeating.isNo()
        && !reference.isYes()
        && review.profile(dataset).filter(Profile::hasSeveralRecordsASubject).isPresent()) {
      review.metadata().keys(dataset).orElse(List.of()).stream()
          .filter(key -> variesWithinASubject(review.metadata(), dataset, key))
          .findFirst()
          .ifPresent(
              key ->
                  findings
                      .report(SEVERAL_A_SUBJECT, repeating, dataset.id(), key)
                      .fix(repeating.change("Yes", false)));
    }
  }

  /** A test or a parameter does not if the study has only one. */
  private static boolean variesWithinASubject(Metadata metadata, Dataset dataset, String key) {
    return key.matches(".*(SEQ|DTC|DT|VISITNUM|VISITN|VISIT|TERM|TRT)")
        || (key.matches(".*TESTCD|PARAMCD|QNAM")
            && metadata
                .variable(dataset, key)
                .flatMap(each -> metadata.codelistOf(each.item()))
                .filter(list -> list.terms().size() > 1)
                .isPresent());
  }
}
