package org.definelsp.rules.terminology;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.standards.Release;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Codelist;

/**
 * A codelist beside the published one that it stands for.
 *
 * @param bound the codes that the guide gives the variables which use it
 * @param list empty for a sponsor's own codelist, and where the terminology does not have the code
 */
public record Match(
    Codelist codelist, List<String> bound, Terminology terminology, Optional<TermList> list) {
  /** By the codelist's own NCI code or else by its variables, and never by its name. */
  public static Optional<Match> of(Review review, Codelist codelist) {
    List<Terminology> terminologies = review.terminologies(codelist);
    if (terminologies.isEmpty() || codelist.isExternal()) {
      return Optional.empty();
    }
    List<String> bound =
        review.metadata().users(codelist).stream()
            .filter(
                user ->
                    !user.id().endsWith("STRESC")
                        && review.profile(user.dataset()).filter(Profile::followsGuide).isPresent())
            .flatMap(user -> review.inGuide(user).stream())
            .flatMap(known -> known.codelists().stream())
            .distinct()
            .toList();
    Set<String> values = review.metadata().values(codelist);
    return (codelist.code().isSet() ? Stream.of(codelist.code().text().strip()) : bound.stream())
        .flatMap(
            code ->
                terminologies.stream()
                    .flatMap(
                        terminology ->
                            terminology.list(code).stream()
                                .map(
                                    list ->
                                        new Match(codelist, bound, terminology, Optional.of(list))))
                    .limit(1))
        .min(
            Comparator.comparingLong(
                match ->
                    values.stream()
                        .filter(value -> match.list.orElseThrow().withValue(value).isEmpty())
                        .count()))
        .or(
            () ->
                Optional.of(
                    new Match(
                        codelist,
                        bound,
                        terminologies.get(terminologies.size() - 1),
                        Optional.empty())));
  }

  /** Whether what the list lacks is surely no term of the release that the study uses. */
  boolean isCertain() {
    return terminology.isExact()
        || (terminology.isWithinBuiltIn()
            && list.filter(known -> !known.isExtensible())
                .flatMap(known -> Release.builtIn(terminology.model()).list(known.code()))
                .filter(TermList::hasTerms)
                .isPresent());
  }
}
