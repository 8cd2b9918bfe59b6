package org.definelsp.rules.terminology;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.standards.Model;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** The release that a file uses is not named or not installed, so another stood in for it. */
final class TerminologyNotChecked extends SubjectRule<Matches> {
  private static final Fault GUESSED =
      Fault.of("guessed", "Terms were checked against %s, as a stand-in. %s");
  private static final Fault BUILT_IN =
      Fault.of(
          "built-in",
          "Terms were checked against the built-in codelists, which span several releases. %s");
  private static final Fault SKIPPED =
      Fault.of("skipped", "The terms of %s were not checked (%s). %s");

  private static final List<Property> NAMING_A_RELEASE =
      List.of(Property.TYPE, Property.PUBLISHING_SET, Property.STANDARD_VERSION);

  private static final Function<Review, List<StandIn>> SKIPPED_BY_RELEASE =
      TerminologyNotChecked::ofAll;
  private static final BiFunction<Review, Codelist, Optional<StandIn>> OF_A_CODELIST =
      TerminologyNotChecked::of;

  /**
   * @param skipped the names of the codelists whose published terms are not at hand
   */
  private record StandIn(Terminology terminology, List<String> skipped) {}

  TerminologyNotChecked() {
    super(
        "terminology-not-checked",
        Severity.INFO,
        "Define LSP",
        TerminologyWalks.ALL,
        GUESSED,
        BUILT_IN,
        SKIPPED);
  }

  @Override
  protected void check(Matches matches, Findings findings) {
    Review review = matches.review();
    if (review.metadata().parts().standards().stream().anyMatch(TerminologyNotChecked::isDamaged)) {
      return;
    }
    review
        .derive(SKIPPED_BY_RELEASE)
        .forEach(each -> report(review, each.terminology(), each.skipped(), findings));
  }

  private static List<StandIn> ofAll(Review review) {
    Map<Terminology, Set<String>> skipped = new LinkedHashMap<>();
    for (Codelist codelist : review.metadata().parts().codelists()) {
      review
          .derive(OF_A_CODELIST, codelist)
          .ifPresent(
              its ->
                  skipped
                      .computeIfAbsent(its.terminology(), first -> new LinkedHashSet<>())
                      .addAll(its.skipped()));
    }
    return skipped.entrySet().stream()
        .map(each -> new StandIn(each.getKey(), List.copyOf(each.getValue())))
        .toList();
  }

  private static Optional<StandIn> of(Review review, Codelist codelist) {
    // A codelist whose releases are all at hand need not be looked up.
    if (codelist.terms().isEmpty()
        || review.terminologies(codelist).stream().allMatch(Terminology::isExact)) {
      return Optional.empty();
    }
    return Match.of(review, codelist)
        .filter(match -> !match.terminology().isExact())
        .filter(match -> codelist.code().isSet() || match.list().isPresent())
        .map(match -> new StandIn(match.terminology(), skipped(match)));
  }

  private static boolean isDamaged(Standard standard) {
    return !standard.node().isWhole()
        || NAMING_A_RELEASE.stream()
            .anyMatch(property -> standard.field(property).state() == Field.State.BROKEN);
  }

  private static List<String> skipped(Match match) {
    return match.list().filter(TermList::hasTerms).isPresent()
        ? List.of()
        : List.of(match.list().map(TermList::shortName).orElse(match.codelist().code().text()));
  }

  private static void report(
      Review review, Terminology terminology, List<String> skipped, Findings findings) {
    if (skipped.isEmpty() && terminology.model() == Model.ADAM) {
      return;
    }
    Location at =
        terminology
            .wanted()
            .flatMap(wanted -> whereNamed(wanted, review))
            .orElse(review.location());
    String release =
        terminology.model().title()
            + terminology.wanted().map(wanted -> " " + wanted.date()).orElse("");
    String advice = terminology.advice(review.expectations().shelf());
    if (!terminology.release().isBuiltIn()) {
      findings.report(GUESSED, at, terminology.title(), advice).about(release);
    } else if (skipped.isEmpty()) {
      findings.report(BUILT_IN, at, advice).about(release);
    } else {
      findings
          .report(SKIPPED, at, Words.count(skipped.size(), "codelist"), Words.and(skipped), advice)
          .about(release);
    }
  }

  private static Optional<Location> whereNamed(ReleaseId release, Review review) {
    return review.metadata().parts().standards().stream()
        .filter(
            standard ->
                standard.isTerminology()
                    && standard.version().is(release.date())
                    && standard
                        .field(Property.PUBLISHING_SET)
                        .text()
                        .equalsIgnoreCase(release.product()))
        .findFirst()
        .map(standard -> standard.version().location());
  }
}
