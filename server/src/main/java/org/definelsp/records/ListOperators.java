package org.definelsp.records;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.dataset.Numbers;

/** The operators for which one side is a list. */
final class ListOperators {
  private ListOperators() {}

  static void addTo(Operators all) {
    all.addComparison("contains does_not_contain", ListOperators::contains);
    all.addComparison(
        "contains_case_insensitive does_not_contain_case_insensitive",
        (own, other) -> contains(upper(own), upper(other)));
    all.addWithValue(
        "is_contained_by is_not_contained_by",
        (operands, among) -> contained(operands.target(), list(operands), among));
    all.addWithValue(
        "is_contained_by_case_insensitive is_not_contained_by_case_insensitive",
        (operands, among) ->
            contained(
                operands.target().map(ListOperators::upper),
                list(operands).map(ListOperators::upper),
                among));
    for (String part : List.of("prefix", "suffix")) {
      all.addWithValue(
          part + "_is_contained_by " + part + "_is_not_contained_by",
          (operands, among) ->
              contained(TextOperators.partOf(operands, part), list(operands), among));
    }
    all.addWithValue(
        "contains_all not_contains_all",
        (operands, among) ->
            whole(operands.target(), operands)
                .where(
                    list(operands), (own, other) -> own.items().containsAll(other.items()), among));
    all.addComparison(
        "shares_at_least_one_element_with shares_no_elements_with",
        (own, other) -> shared(own, other) > 0);
    all.addComparison("shares_exactly_one_element_with", (own, other) -> shared(own, other) == 1);
    all.addComparison("is_ordered_subset_of is_not_ordered_subset_of", ListOperators::isInOrder);
    all.add("inconsistent_enumerated_columns", ListOperators::withAGap);
    all.addWithValue("in_enumerated_columns not_in_enumerated_columns", ListOperators::inAnyColumn);
  }

  private static boolean contains(Value own, Value other) {
    return own instanceof Value.Items
        ? own.items().contains(other.text())
        : !other.isEmpty() && own.text().contains(other.text());
  }

  private static Value upper(Value value) {
    return value instanceof Value.Items
        ? Value.of(
            value.items().stream()
                .map(item -> item.toUpperCase(Locale.ROOT))
                .collect(Collectors.<String>toSet()))
        : Value.of(value.text().toUpperCase(Locale.ROOT));
  }

  private static BitSet contained(Series target, Series list, BitSet among) {
    return target.where(
        list,
        (own, other) ->
            other.items().containsAll(own.items())
                || (target.numeric()
                    && other.items().size() < 100
                    && other.items().stream()
                        .anyMatch(item -> Numbers.plain(item).equals(own.text()))),
        among);
  }

  private static Series list(Operands operands) {
    return operands.valueIsColumn() ? whole(operands.value(), operands) : operands.value();
  }

  /** A column of lists as it is, and a column of single values as one list. */
  private static Series whole(Series column, Operands operands) {
    if (column.size() == 1
        || IntStream.range(0, Math.min(column.size(), 1000))
            .anyMatch(code -> column.values().apply(code) instanceof Value.Items)) {
      return column;
    }
    Series canonical = column.canonical(operands.rows());
    BitSet present = new BitSet();
    for (int row = 0; row < operands.rows(); row++) {
      present.set(canonical.code(row));
    }
    return Series.of(Value.of(canonical.valuesWith(present)));
  }

  private static long shared(Value own, Value other) {
    return own.items().stream().distinct().filter(other.items()::contains).count();
  }

  private static boolean isInOrder(Value own, Value other) {
    List<String> order = List.copyOf(other.items());
    int last = -1;
    for (String item : own.items()) {
      int place = order.indexOf(item);
      if (place <= last) {
        return false;
      }
      last = place;
    }
    return true;
  }

  /** TSVAL, TSVAL1, TSVAL2 and so on. */
  private static List<Series> enumerated(Operands operands) {
    Frame frame = operands.evaluation().frame;
    String stem = operands.evaluation().names.of(operands.condition().name());
    return Stream.concat(
            Stream.of(operands.target()),
            IntStream.rangeClosed(1, 99)
                .mapToObj(number -> frame.get(stem + number))
                .flatMap(Optional::stream))
        .toList();
  }

  private static BitSet withAGap(Operands operands, BitSet among) {
    List<Series> columns = enumerated(operands);
    BitSet found = new BitSet();
    for (int i = 1; i < columns.size(); i++) {
      found.or(
          columns
              .get(i)
              .where(value -> !value.isEmpty(), columns.get(i - 1).where(Value::isEmpty, among)));
    }
    return found;
  }

  private static BitSet inAnyColumn(Operands operands, BitSet among) {
    BitSet found = new BitSet();
    enumerated(operands)
        .forEach(
            column ->
                found.or(
                    column.where(
                        operands.value(), (own, other) -> own.text().equals(other.text()), among)));
    return found;
  }
}
