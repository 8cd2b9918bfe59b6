package org.definelsp.rules.terminology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.standards.Release;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Codelist;
import org.definelsp.study.Variable;

/**
 * A codelist beside the published one that it stands for.
 *
 * @param bound the codes that the guide gives the variables which use it
 * @param list empty for a sponsor's own codelist, and where the terminology does not have the code
 */
public record Match(
    Codelist codelist, List<String> bound, Terminology terminology, Optional<TermList> list) {
  private static final BiFunction<Review, Codelist, List<String>> BOUND = Match::bound;

  /** By the codelist's own NCI code or else by its variables, and never by its name. */
  public static Optional<Match> of(Review review, Codelist codelist) {
    List<Terminology> terminologies = review.terminologies(codelist);
    if (terminologies.isEmpty() || codelist.isExternal()) {
      return Optional.empty();
    }
    List<String> bound = review.derive(BOUND, codelist);
    List<Match> candidates = new ArrayList<>(1);
    for (String code : codelist.code().isSet() ? List.of(codelist.code().text().strip()) : bound) {
      for (Terminology terminology : terminologies) {
        Optional<TermList> list = terminology.list(code);
        if (list.isPresent()) {
          candidates.add(new Match(codelist, bound, terminology, list));
          break;
        }
      }
    }
    return Optional.of(
        candidates.isEmpty()
            ? new Match(
                codelist, bound, terminologies.get(terminologies.size() - 1), Optional.empty())
            : Collections.min(
                candidates,
                Comparator.comparingLong(
                    match ->
                        review.metadata().values(codelist).stream()
                            .filter(value -> match.list.orElseThrow().withValue(value).isEmpty())
                            .count())));
  }

  private static List<String> bound(Review review, Codelist codelist) {
    Set<String> codes = new LinkedHashSet<>();
    for (Variable user : review.metadata().users(codelist)) {
      if (!user.id().endsWith("STRESC")) {
        review
            .profile(user.dataset())
            .filter(Profile::followsGuide)
            .flatMap(profile -> profile.inGuide(user))
            .or(() -> review.copiedFrom(user))
            .ifPresent(known -> codes.addAll(known.codelists()));
      }
    }
    return List.copyOf(codes);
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
