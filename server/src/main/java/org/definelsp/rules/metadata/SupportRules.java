package org.definelsp.rules.metadata;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.Support;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Standard;

/** Whether the agency accepts the versions that the metadata declares. */
final class SupportRules {
  static final List<Check<Review>> CHECKS =
      List.of(
          new Check<>("metadata-mixed-versions", SupportRules::mixed),
          Checks.inSubmission(
              new Check<>("metadata-unsupported-version", SupportRules::unsupported)));

  private SupportRules() {}

  private static void mixed(Review review, Findings findings) {
    Map<String, Standard> first = new HashMap<>();
    for (Standard standard : review.metadata().parts().standards()) {
      Standard other =
          Review.mainGuide(standard).filter(id -> id.model().isTabulation()).isEmpty()
              ? null
              : first.putIfAbsent(standard.name().text(), standard);
      if (other != null && standard.version().isOtherThan(other.version().text())) {
        findings
            .at(
                standard.version(),
                "The study uses both %s %s and %s; FDA asks that versions not be mixed within a"
                    + " study.",
                standard.name().text(),
                other.version().text(),
                standard.version().text())
            .related(other.version().location(), "The other version");
      }
    }
  }

  private static void unsupported(Review review, Findings findings) {
    review
        .file()
        .flatMap(DefineFile::content)
        .filter(content -> review.metadata().is(DefineVersion.V1_0))
        .ifPresent(
            content -> {
              Field version = content.version().field("@def:DefineVersion");
              if (review.expectations().isFda()) {
                ended(review, "Define-XML 1.0", version, findings);
              } else {
                findings
                    .at(version, "PMDA accepts Define-XML 2.0 and 2.1, but not 1.0.")
                    .aliases("DD0020B")
                    .severity(Severity.ERROR);
              }
            });
    if (review.expectations().isFda()) {
      review
          .metadata()
          .parts()
          .standards()
          .forEach(
              standard ->
                  Review.mainGuide(standard)
                      .ifPresent(id -> ended(review, id.title(), standard.version(), findings)));
    }
  }

  private static void ended(Review review, String title, Field field, Findings findings) {
    Support.of(title)
        .filter(
            support ->
                !review.expectations().asOf2019() || !support.ended().isAfter(Support.TCG_4_3))
        .ifPresent(
            support -> {
              Optional<LocalDate> start = review.scope().studyStart();
              String doubt =
                  support.confirmed() ? "" : " Confirm the day in FDA's Data Standards Catalog.";
              if (start.isEmpty()) {
                boolean madeBefore =
                    !review.created().isEmpty()
                        && review.created().compareTo(support.ended().toString()) <= 0;
                findings
                    .at(
                        field,
                        "FDA supports %s only for studies that started by %s, and this study's"
                            + " start is not known.%s",
                        title,
                        support.ended(),
                        doubt)
                    .aliases("")
                    .severity(madeBefore ? Severity.INFO : Severity.WARNING);
              } else if (start.get().isAfter(support.ended())) {
                findings
                    .at(
                        field,
                        "FDA supports %s only for studies that started by %s, and this one started"
                            + " on %s.%s",
                        title,
                        support.ended(),
                        start.get(),
                        doubt)
                    .aliases("")
                    .errorOnlyIf(support.confirmed());
              }
            });
  }
}
