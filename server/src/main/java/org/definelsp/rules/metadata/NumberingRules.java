package org.definelsp.rules.metadata;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.study.Field;
import org.definelsp.study.Part;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;

/** Order numbers and ranks, which a list has for all of its entries or for none. */
final class NumberingRules {
  static final List<Check<Review>> CHECKS =
      List.of(Checks.inDefine2(new Check<>("define-partial-numbering", NumberingRules::numbering)));

  private NumberingRules() {}

  private static void numbering(Review review, Findings findings) {
    Parts parts = review.metadata().parts();
    review
        .revisit()
        .datasets(
            findings,
            dataset ->
                allOrNone(
                    dataset.refs(),
                    Property.ORDER,
                    () -> "dataset " + dataset.id(),
                    () -> "DEFINE-238",
                    findings));
    parts
        .valueLists()
        .forEach(
            list ->
                allOrNone(
                    list.refs(),
                    Property.ORDER,
                    () -> "the value list " + list.oid().quoted(),
                    () -> "DEFINE-238",
                    findings));
    review
        .revisit()
        .codelists(
            findings,
            codelist -> {
              allOrNone(
                  codelist.terms(),
                  Property.ORDER,
                  codelist::title,
                  () -> codelist.hasDecodes() ? "DD0077 DEFINE-196" : "DD0077 DEFINE-185",
                  findings);
              allOrNone(
                  codelist.terms(),
                  Property.RANK,
                  codelist::title,
                  () -> codelist.hasDecodes() ? "DD0076 DEFINE-194" : "DD0076 DEFINE-183",
                  findings);
            });
  }

  private static void allOrNone(
      List<? extends Part> entries,
      Property property,
      Supplier<String> owner,
      Supplier<String> aliases,
      Findings findings) {
    List<Field> numbers = entries.stream().map(entry -> entry.field(property)).toList();
    List<Field> missing = numbers.stream().filter(Field::isMissing).toList();
    if (!missing.isEmpty() && numbers.stream().anyMatch(Field::isSet)) {
      boolean byPosition =
          IntStream.range(0, numbers.size())
              .allMatch(
                  i -> numbers.get(i).isMissing() || numbers.get(i).is(String.valueOf(i + 1)));
      List<Edit> edits =
          IntStream.range(0, numbers.size())
              .filter(i -> numbers.get(i).isMissing())
              .mapToObj(i -> numbers.get(i).set(String.valueOf(i + 1)))
              .flatMap(List::stream)
              .toList();
      findings
          .at(
              missing.get(0),
              "In %s, %d of %d entries have no %s; give it to all or to none.",
              owner.get(),
              missing.size(),
              numbers.size(),
              property == Property.RANK ? "Rank" : "OrderNumber")
          .aliases(aliases.get())
          .cause(property.name())
          .fix(
              byPosition
                  ? new Fix("Number them by their position", property == Property.ORDER, edits)
                  : null);
    }
  }
}
