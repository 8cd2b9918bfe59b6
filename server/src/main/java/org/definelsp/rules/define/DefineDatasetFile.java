package org.definelsp.rules.define;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Property;

/** A dataset of a submission does not name its file. */
final class DefineDatasetFile extends PartRule<Review, Dataset> {
  private static final Fault MISSING =
      Fault.of(
              "missing",
              "Dataset %s needs def:ArchiveLocationID to name its file%s.",
              "DD0056 DEFINE-119 DEFINE-125")
          .asHabit();

  DefineDatasetFile() {
    super(
        "define-dataset-file",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.DATASETS.where(review -> review.isDefine2() && review.isSubmission()),
        MISSING);
  }

  @Override
  protected void check(Review review, Dataset dataset, Findings findings) {
    Field archive = dataset.field(Property.ARCHIVE);
    if (!archive.isMissing()
        || isWrittenEmpty(archive, dataset)
        || dataset.field(Property.NO_DATA).isYes()) {
      return;
    }
    findings
        .report(
            MISSING,
            dataset.name(),
            dataset.id(),
            review.isDefine21() ? ", or def:HasNoData=\"Yes\" if it has no records" : "")
        .fix(
            dataset.leaves().stream()
                .findFirst()
                .filter(leaf -> leaf.oid().isSet())
                .map(leaf -> archive.change(leaf.oid().text(), true)));
  }

  /** An absent attribute stands at the element's name, and an empty one is longer than that. */
  private static boolean isWrittenEmpty(Field archive, Dataset dataset) {
    return archive.location().span().length() > dataset.location().span().length();
  }
}
