package org.definelsp.assist;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.terminology.Match;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Guides;
import org.definelsp.standards.TermList;
import org.definelsp.study.Codelist;
import org.jspecify.annotations.Nullable;

/** What the study's guide and terminology offer, for completion in define.xml and specs. */
final class StandardNames {
  private StandardNames() {}

  static Stream<Domain> domains(Review review) {
    Guides guides = review.expectations().guides();
    return guide(review).stream()
        .flatMap(
            guide ->
                guides.domainNames(guide).stream()
                    .flatMap(name -> guides.domain(guide, name).stream()))
        .filter(domain -> !domain.labels().isEmpty());
  }

  static Stream<GuideVariable> variables(Review review, String dataset) {
    return review
        .metadata()
        .dataset(dataset)
        .flatMap(review::profile)
        .flatMap(Profile::standard)
        .or(
            () ->
                guide(review)
                    .flatMap(guide -> review.expectations().guides().domain(guide, dataset)))
        .stream()
        .flatMap(domain -> domain.variables().stream())
        .filter(known -> !known.isPattern());
  }

  /** The published terms that a codelist does not have yet, besides the one being typed over. */
  static Stream<TermList.Term> terms(Review review, Codelist codelist, @Nullable String current) {
    Set<String> present = review.metadata().values(codelist);
    return Match.of(review, codelist).flatMap(Match::list).stream()
        .flatMap(StandardNames::sortedTerms)
        .filter(term -> term.value().equals(current) || !present.contains(term.value()));
  }

  static Stream<TermList> codelists(Review review) {
    return review.guide().stream()
        .map(guide -> review.terminology(guide.model()).release())
        .flatMap(
            release ->
                release.codes().stream().sorted().flatMap(code -> release.list(code).stream()));
  }

  private static Optional<GuideId> guide(Review review) {
    return review
        .guide()
        .map(
            guide ->
                review.expectations().guides().has(guide) ? guide : new GuideId(guide.model(), ""));
  }

  /** An editor breaks a tie by this order, so ORAL must come before ORAL GAVAGE. */
  static Stream<TermList.Term> sortedTerms(TermList list) {
    return list.currentTerms().stream()
        .sorted(Comparator.comparing(TermList.Term::value, String.CASE_INSENSITIVE_ORDER));
  }
}
