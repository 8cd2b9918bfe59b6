package org.definelsp.rules.metadata;

import java.time.LocalDate;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.Walks;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.Support;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Standard;

/** The agency does not accept a version for a study that started when this one did. */
final class MetadataUnsupportedVersion extends SubjectRule<Review> {
  private static final Fault PMDA =
      Fault.of("pmda-define-1", "PMDA accepts Define-XML 2.0 and 2.1, but not 1.0.", "DD0020B")
          .as(Severity.ERROR);
  private static final Fault START_UNKNOWN =
      Fault.of(
          "start-unknown",
          "FDA supports %s only for studies that started by %s, and this study's start is not"
              + " known.%s");
  private static final Fault STARTED_LATER =
      Fault.of(
          "started-later",
          "FDA supports %s only for studies that started by %s, and this one started on %s.%s");

  MetadataUnsupportedVersion() {
    super(
        "metadata-unsupported-version",
        Severity.WARNING,
        "Agencies' data standards catalogs; TCG 4.1.4.4",
        Walks.METADATA.where(Review::isSubmission),
        PMDA,
        START_UNKNOWN,
        STARTED_LATER);
  }

  @Override
  protected void check(Review review, Findings findings) {
    Optional<Field> define1 =
        review
            .file()
            .filter(file -> review.metadata().is(DefineVersion.V1_0))
            .flatMap(DefineFile::content)
            .map(content -> content.version().field("@def:DefineVersion"));
    if (!review.expectations().isFda()) {
      define1.ifPresent(version -> findings.report(PMDA, version));
      return;
    }
    define1.ifPresent(version -> checkSupport(review, "Define-XML 1.0", version, findings));
    for (Standard standard : review.metadata().parts().standards()) {
      Review.mainGuide(standard)
          // A template's SDTM-IG, left in a spec of ADaM, says nothing of the study.
          .filter(id -> review.metadata().isDefine() || review.is(id.model()))
          .ifPresent(id -> checkSupport(review, id.title(), standard.version(), findings));
    }
  }

  private static void checkSupport(Review review, String title, Field version, Findings findings) {
    Support support = Support.of(title).orElse(null);
    if (support == null
        || (review.expectations().asOf2019() && support.ended().isAfter(Support.TCG_4_3))) {
      return;
    }
    Optional<LocalDate> start = review.scope().studyStart();
    String doubt = support.confirmed() ? "" : " Confirm the day in FDA's Data Standards Catalog.";
    if (start.isEmpty()) {
      boolean madeBefore =
          !review.created().isEmpty()
              && review.created().compareTo(support.ended().toString()) <= 0;
      findings
          .report(START_UNKNOWN, version, title, support.ended(), doubt)
          .about(title)
          .hint(
              () ->
                  madeBefore || review.created().isEmpty()
                      ? ""
                      : " The file was made after that day.")
          .severity(madeBefore ? Severity.INFO : Severity.WARNING);
    } else if (start.get().isAfter(support.ended())) {
      findings
          .report(STARTED_LATER, version, title, support.ended(), start.get(), doubt)
          .about(title)
          .errorOnlyIf(support.confirmed());
    }
  }
}
