package org.definelsp.workspace;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.ts.Summary;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Property;

/** What the head of a report says of a study: its names, and what it was checked against. */
@Internal
public record StudyHead(List<String> names, List<String> standards, List<String> terminology) {
  static final StudyHead NONE = new StudyHead(List.of(), List.of(), List.of());

  static StudyHead of(Scope scope) {
    List<Review> reviews = scope.reviews();
    List<Summary> summaries = scope.summaries().stream().map(ts -> new Summary(ts, scope)).toList();
    List<String> names =
        listed(
            reviews.stream()
                .map(
                    review -> review.metadata().parts().study().field(Property.STUDY_NAME).text()));
    List<String> guides = listed(reviews.stream().flatMap(StudyHead::standardsOf));
    return new StudyHead(
        names.isEmpty() ? listed(summaries.stream().map(summary -> summary.ts().studyId())) : names,
        guides.isEmpty()
            ? listed(
                Stream.concat(
                        scope.expectations().standard().stream(),
                        summaries.stream().map(Summary::guide))
                    .map(GuideId::title))
            : guides,
        listed(
            Stream.concat(
                    reviews.stream()
                        .flatMap(
                            review ->
                                review
                                    .guide()
                                    .map(guide -> review.terminology(guide.model()))
                                    .stream()),
                    summaries.stream().map(Summary::terminology))
                .map(StudyHead::describe)));
  }

  private static Stream<String> standardsOf(Review review) {
    return Stream.concat(
        review.guide().map(GuideId::title).stream(),
        review.metadata().version().map(version -> "Define-XML " + version.number()).stream());
  }

  private static String describe(Terminology terminology) {
    String used =
        terminology.release().isBuiltIn()
            ? "the built-in codelists of " + terminology.title()
            : terminology.title();
    return terminology
        .wanted()
        .filter(wanted -> !terminology.isExact())
        .map(wanted -> used + ", in place of " + wanted.date())
        .orElse(used);
  }

  private static List<String> listed(Stream<String> texts) {
    return texts.filter(text -> !text.isBlank()).distinct().toList();
  }
}
