package org.definelsp.rules.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.dataset.Numbers;
import org.definelsp.rules.CodelistSharing;
import org.definelsp.rules.Review;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.standards.TermList;
import org.definelsp.study.Codelist;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Fix;
import org.definelsp.text.Invisible;
import org.definelsp.text.Words;
import org.definelsp.write.NewTerm;

/** Compares values with a codelist, and advises on those that it lacks. */
final class CodelistValues {
  private static final int MOST_ADDED = 50;

  private CodelistValues() {}

  /** The terms as the data would hold them; none for a dictionary or a list that is not whole. */
  static Set<String> terms(Pair pair, Variable variable) {
    boolean numeric = pair.data().column(variable.column().id()).numeric();
    return pair
        .metadata()
        .codelistOf(variable.item())
        .filter(
            list ->
                list.node().isWhole()
                    && list.terms().stream().allMatch(term -> term.value().isKnown()))
        .stream()
        .flatMap(list -> list.terms().stream())
        .map(term -> term.value().text())
        // An invisible character has its own finding.
        .flatMap(
            term ->
                numeric
                    ? Stream.of(Numbers.plain(term))
                    : Stream.of(term.stripTrailing(), Invisible.removed(term).stripTrailing()))
        .collect(Collectors.toSet());
  }

  private static boolean holdsDecodes(Codelist list, List<String> values) {
    Set<String> decodes =
        list.terms().stream()
            .map(term -> term.field(Property.DECODE).text().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return values.stream().anyMatch(value -> decodes.contains(value.toUpperCase(Locale.ROOT)));
  }

  static String decodesHint(Codelist list, List<String> values) {
    boolean numbers = list.field(Property.DATA_TYPE).text().matches("integer|float");
    if (holdsDecodes(list, values)) {
      return " The data holds decodes, where the codelist has " + (numbers ? "numbers." : "codes.");
    }
    return numbers && !values.stream().allMatch(Numbers::isNumber)
        ? " The data holds text, such as decodes, where the codelist has numbers."
        : "";
  }

  static Optional<Fix> addTerms(Review review, Variable variable, List<String> values) {
    Codelist list = review.metadata().codelistOf(variable.item()).orElseThrow();
    if (!(list.node() instanceof XmlNode)
        || values.size() > MOST_ADDED
        || list.terms().stream()
            .anyMatch(term -> values.contains(term.field(Property.DECODE).text()))
        // Values that another codelist has are a sign that the variable has the wrong one.
        || (values.size() > 1
            && review.metadata().parts().codelists().stream()
                .anyMatch(other -> review.metadata().values(other).containsAll(values)))
        || !CodelistSharing.isOwn(review.metadata(), list, variable)
        || !values.stream().allMatch(value -> CodelistSharing.admits(review, list, value))) {
      return Optional.empty();
    }
    List<NewTerm> terms = values.stream().map(value -> term(review, list, value)).toList();
    String what = values.size() == 1 ? Words.quote(values.get(0)) : "them";
    return Optional.of(
        Fix.unsafe(
            "Add " + what + " to the codelist",
            NewTerm.addTo(list, NewTerm.lastOrder(list), terms)));
  }

  /** With its code if CDISC has published it, and as an extension if CDISC's list lacks it. */
  private static NewTerm term(Review review, Codelist list, String value) {
    Optional<List<TermList.Term>> published =
        CodelistSharing.published(review, list).map(terms -> terms.withValue(value));
    String code =
        published.filter(found -> found.size() == 1).map(found -> found.get(0).code()).orElse("");
    // With no release at hand, a term that has no code can only be written as an extension.
    boolean extended =
        review.isDefine2() && list.code().isSet() && published.orElse(List.of()).isEmpty();
    return new NewTerm(value, "", review.isDefine2() ? code : "", extended);
  }
}
