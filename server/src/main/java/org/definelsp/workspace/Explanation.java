package org.definelsp.workspace;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Selector;
import org.definelsp.study.Place;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/**
 * An entry of the configuration that lets findings stand. What it leaves empty fits anything.
 *
 * @param location where its rule is named
 * @param extent the whole entry
 */
record Explanation(
    Selector rule,
    Place place,
    Optional<Glob> file,
    String contains,
    String reason,
    Location location,
    Location extent) {
  static final String PLACEHOLDER = "TODO";

  boolean covers(Finding finding, Supplier<List<Place>> places) {
    BiPredicate<String, String> fits =
        (wanted, actual) -> wanted.isEmpty() || wanted.equalsIgnoreCase(actual);
    return rule.matches(finding)
        && isQuotedFrom(finding)
        && file.map(glob -> glob.matches(finding.location().path())).orElse(true)
        && (place.equals(Place.NOWHERE)
            || places.get().stream()
                .anyMatch(
                    at ->
                        fits.test(place.dataset(), at.dataset())
                            && fits.test(place.variable(), at.variable())
                            && fits.test(place.codelist(), at.codelist()))
            // A finding about what is missing has no place of its own, and names the thing instead.
            || (place.codelist().isEmpty() && isNamedBy(finding, places.get())));
  }

  /** The entry may be older than the present wording. */
  private boolean isQuotedFrom(Finding finding) {
    String quoted = Words.revealed(contains);
    return Words.revealed(finding.message()).contains(quoted)
        || ReleasedWordings.BUILT_IN
            .get()
            .statementOf(finding)
            .filter(old -> Words.revealed(old + finding.hint()).contains(quoted))
            .isPresent();
  }

  private boolean isNamedBy(Finding finding, List<Place> places) {
    Predicate<String> named =
        name ->
            Pattern.compile("(?i)\\b" + Pattern.quote(name) + "\\b")
                .matcher(finding.message())
                .find();
    return places.isEmpty()
        ? place.variable().isEmpty() && named.test(place.dataset())
        : !place.variable().isEmpty()
            && places.stream()
                .anyMatch(
                    at -> at.variable().isEmpty() && at.dataset().equalsIgnoreCase(place.dataset()))
            && named.test(place.variable());
  }
}
