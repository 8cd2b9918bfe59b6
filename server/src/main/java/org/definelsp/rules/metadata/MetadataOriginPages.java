package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A variable from the CRF does not give its pages, or one from elsewhere does. */
final class MetadataOriginPages extends PartRule<Review, Variable> {
  private static final Fault MISSING =
      Fault.of(
              "missing",
              "%s was collected on the CRF, so its origin must give the pages of the annotated"
                  + " CRF.",
              "DD0035 DEFINE-44")
          .sometimes("DEFINE-159")
          .asHabit();
  private static final Fault NOT_COLLECTED =
      Fault.of("not-collected", "The origin of %s gives pages of the CRF, but is %s.", "DD0111")
          .as(Severity.WARNING)
          .asHabit();

  private static final Fault OTHER_DOCUMENT =
      Fault.of(
              "other-document",
              "The origin of %s is %s and gives pages of a document, which validators expect only"
                  + " of the CRF. A comment can link to them.",
              "DD0111")
          .as(Severity.INFO)
          .asHabit();
  private static final Fault NO_SOURCE =
      Fault.of(
              "no-source",
              "%s was collected, but its origin has no Source that says by whom, so it is not known"
                  + " whether it needs pages of the CRF.")
          .as(Severity.WARNING)
          .asHabit();

  MetadataOriginPages() {
    super(
        "metadata-origin-pages",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 4.1.4.6",
        Walks.COLUMNS_AND_SLICES.where(
            review -> review.isSubmission() && review.isAfterDefine1() && review.is(Model.SDTM)),
        MISSING,
        NOT_COLLECTED,
        OTHER_DOCUMENT,
        NO_SOURCE);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    Metadata metadata = review.metadata();
    for (Origin origin : variable.item().origins()) {
      boolean paged = givesPages(metadata, origin);
      if (!paged
          && origin.isCrf()
          && origin.node().isWhole()
          && !leavesItToSlices(metadata, variable)) {
        Field where = metadata.isDefine() ? origin.type() : origin.field(Property.PAGES);
        Findings.Draft finding =
            findings
                .report(MISSING, where, variable.title())
                .alsoIf(origin.documents().isEmpty(), "DEFINE-159")
                .errorOnlyIf(metadata.isDefine());
        CrfPages.advise(finding, review, variable, origin);
      } else if (origin.kind() == Origin.Kind.COLLECTED
          && review.isDefine21()
          && origin.source().isMissing()) {
        findings
            .report(NO_SOURCE, origin.type(), variable.title())
            .fix(origin.source().change("Investigator", false).manualIf(true));
      } else if (paged
          && metadata.is(DefineVersion.V2_0)
          && !origin.isCrf()
          && origin.kind() != Origin.Kind.UNKNOWN) {
        findings.report(
            AnnotatedCrf.isLinkedFrom(origin, metadata) ? NOT_COLLECTED : OTHER_DOCUMENT,
            origin.type(),
            variable.title(),
            origin.type().quoted());
      }
    }
  }

  /**
   * A spec may write them into the origin, as in "CRF Page 3". In define.xml that has a finding.
   */
  private static boolean givesPages(Metadata metadata, Origin origin) {
    return origin.type().text().matches(".*[0-9].*")
        || (metadata.isDefine()
            ? origin.documents().stream().anyMatch(document -> !document.pages().isEmpty())
            : !origin.field(Property.PAGES).isMissing());
  }

  private static boolean leavesItToSlices(Metadata metadata, Variable variable) {
    return metadata.slices(variable).stream()
        .anyMatch(slice -> slice.item().origins().stream().anyMatch(Origin::isCrf));
  }
}
