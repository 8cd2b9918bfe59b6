package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.StandardName;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.text.Words;

/** A guide or a terminology has a version that is not known. */
final class MetadataStandardVersion extends PartRule<Review, Standard> {
  private static final Fault EMPTY =
      Fault.of("empty", "The version of the standard is empty.", "DD0003");
  private static final Fault UNKNOWN =
      Fault.of(
          "unknown", "%s is not a known version of %s; those are %s.", "DD0022 DD0138 DEFINE-263");
  private static final Fault UNKNOWN_GUIDE =
      Fault.of(
          "unknown-guide",
          "%s is not a known version of %s; those are %s. The datasets were checked against what"
              + " all versions agree on.",
          "DD0022 DD0138 DEFINE-263");
  private static final Fault NOT_A_DATE =
      Fault.of(
          "not-a-date",
          "The version of a terminology is the date of its release, such as 2025-03-28, but here it"
              + " is %s.",
          "DD0138 DEFINE-263");
  private static final Fault UNKNOWN_RELEASE =
      Fault.of("unknown-release", "No %s terminology of %s is known.%s", "DD0138 DEFINE-263")
          .as(Severity.WARNING);

  MetadataStandardVersion() {
    super(
        "metadata-standard-version",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        DeclaredStandards.EACH.where(Review::isAfterDefine1),
        EMPTY,
        UNKNOWN,
        UNKNOWN_GUIDE,
        NOT_A_DATE,
        UNKNOWN_RELEASE);
  }

  @Override
  protected void check(Review review, Standard standard, Findings findings) {
    Field version = standard.version();
    if (version.isMissing() && review.metadata().is(DefineVersion.V2_0)) {
      findings.report(EMPTY, version);
    } else if (version.isSet() && standard.isTerminology()) {
      checkRelease(standard, findings);
    } else if (version.isSet()) {
      checkGuide(review, standard, findings);
    }
  }

  private static void checkGuide(Review review, Standard standard, Findings findings) {
    Field version = standard.version();
    Optional<GuideId> guide = Review.mainGuide(standard);
    List<String> known =
        guide
            .map(id -> review.expectations().guides().versions(id.model()))
            .or(() -> StandardName.of(standard.name().text()).map(StandardName::versions))
            .orElse(List.of());
    Optional<String> meant = guide.map(GuideId::version).filter(known::contains);
    // A spec may write "v3.4", and a define.xml may not.
    if (known.isEmpty()
        || known.contains(version.text())
        || (meant.isPresent() && !review.metadata().isDefine())) {
      return;
    }
    boolean older = guide.filter(id -> id.isBefore(known.get(known.size() - 1))).isPresent();
    findings
        .report(
            guide.isPresent() && meant.isEmpty() ? UNKNOWN_GUIDE : UNKNOWN,
            version,
            version.quoted(),
            guide.map(id -> id.model().guide()).orElse(standard.name().text()),
            Words.and(known))
        .errorOnlyIf(meant.isPresent() || older)
        .fix(meant.map(right -> version.change(right, true)));
  }

  private static void checkRelease(Standard standard, Findings findings) {
    Field version = standard.version();
    Optional<String> date = ReleaseId.dateIn(version.text());
    if (!date.equals(Optional.of(version.text()))) {
      findings
          .report(NOT_A_DATE, version, version.quoted())
          .fix(date.map(day -> version.change(day, true)));
      return;
    }
    ReleaseId.productIn(standard.field(Property.PUBLISHING_SET).text())
        .map(product -> new ReleaseId(product, version.text()))
        .filter(ReleaseId::isDoubtful)
        .ifPresent(
            id ->
                findings.report(
                    UNKNOWN_RELEASE, version, id.product(), version.text(), lastBefore(id)));
  }

  private static String lastBefore(ReleaseId id) {
    Optional<String> next =
        ReleaseId.knownDates(id.product()).stream()
            .filter(day -> day.compareTo(id.date()) > 0)
            .findFirst();
    return id.previousKnownDate()
        .map(
            day ->
                " The last release before it is of "
                    + day
                    + next.map(later -> ", and the next of " + later).orElse("")
                    + ".")
        .orElse("");
  }
}
