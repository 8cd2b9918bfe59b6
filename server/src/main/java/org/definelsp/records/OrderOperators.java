package org.definelsp.records;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The operators about the order of the rows in a group. */
final class OrderOperators {
  /** Numbers by their size, before texts by their characters. */
  static final Comparator<Value> ORDER =
      (own, other) -> {
        int bySize = Double.compare(TextOperators.number(own), TextOperators.number(other));
        return bySize != 0 ? bySize : own.text().compareTo(other.text());
      };

  private OrderOperators() {}

  private interface Judge {
    /** Marks some of the rows of one group. */
    void judge(List<Integer> rows, BitSet marked);
  }

  static void addTo(Operators all) {
    all.addWithValue(
        "empty_within_except_last_row non_empty_within_except_last_row",
        OrderOperators::emptyBeforeTheLast);
    all.addWithValue(
        "does_not_have_next_corresponding_record has_next_corresponding_record",
        OrderOperators::unlikeTheNext);
    all.addWithValue("target_is_not_sorted_by target_is_sorted_by", OrderOperators::outOfOrder);
    all.add(
        "is_not_ordered_set is_ordered_set",
        (operands, among) -> notAscending(operands, "value", among));
    all.add(
        "is_not_ordered_by is_ordered_by", (operands, among) -> notAscending(operands, "", among));
  }

  private static BitSet byGroup(Operands operands, String key, BitSet among, Judge judge) {
    Grouping grouping = operands.evaluation().grouped(operands.names(key));
    BitSet marked = new BitSet();
    for (int group = 0; group < grouping.groups().size(); group++) {
      judge.judge(grouping.rowsOf(group).boxed().toList(), marked);
    }
    marked.and(among);
    return marked;
  }

  private static Comparator<Integer> by(Series column, boolean descending, boolean emptyFirst) {
    Comparator<Integer> byEmptiness =
        Comparator.comparing(row -> column.at(row).isEmpty() != emptyFirst);
    Comparator<Value> order = column.numeric() ? ORDER : Comparator.comparing(Value::text);
    return byEmptiness.thenComparing(column::at, descending ? order.reversed() : order);
  }

  private static Comparator<Integer> ordering(Operands operands) {
    return operands.parameters().has("ordering")
        ? by(operands.evaluation().require(operands.parameters().text("ordering")), false, false)
        : Comparator.naturalOrder();
  }

  private static List<Integer> sorted(List<Integer> rows, Comparator<Integer> order) {
    return rows.stream().sorted(order).toList();
  }

  private static BitSet emptyBeforeTheLast(Operands operands, BitSet among) {
    Series target = operands.target();
    Comparator<Integer> order = ordering(operands);
    return byGroup(
        operands,
        "value",
        among,
        (rows, marked) ->
            sorted(rows, order)
                .subList(0, rows.size() - 1)
                .forEach(row -> marked.set(row, target.at(row).isEmpty())));
  }

  private static BitSet unlikeTheNext(Operands operands, BitSet among) {
    Series target = operands.target();
    Series next = operands.evaluation().require(operands.parameters().text("value"));
    Comparator<Integer> order = ordering(operands);
    return byGroup(
        operands,
        "within",
        among,
        (rows, marked) -> {
          List<Integer> sorted = sorted(rows, order);
          for (int i = 1; i < sorted.size(); i++) {
            marked.set(
                sorted.get(i - 1),
                !target.text(sorted.get(i - 1)).equals(next.text(sorted.get(i))));
          }
        });
  }

  private static BitSet notAscending(Operands operands, String key, BitSet among) {
    Comparator<Integer> order =
        by(operands.target(), operands.parameters().text("order").matches("de?sc"), false);
    return byGroup(
        operands,
        key,
        among,
        (rows, marked) -> {
          List<Integer> sorted = sorted(rows, order);
          for (int i = 0; i < rows.size(); i++) {
            marked.set(rows.get(i), order.compare(rows.get(i), sorted.get(i)) != 0);
          }
        });
  }

  /**
   * A row whose place by the target is not its place by the keys, or whose date leaves that open.
   */
  private static BitSet outOfOrder(Operands operands, BitSet among) {
    Series target = operands.narrowed(operands.target()).asNumbers();
    Comparator<Integer> byTarget = by(target, false, false);
    List<Entry> keys = operands.parameters().get("value").items();
    List<Series> columns =
        keys.stream().map(key -> operands.evaluation().require(key.text("name"))).toList();
    Comparator<Integer> byKeys =
        IntStream.range(0, keys.size())
            .mapToObj(
                i ->
                    by(
                        columns.get(i),
                        keys.get(i).text("sort_order").matches("(?i)de?sc"),
                        keys.get(i).text("null_position").equals("first")))
            .reduce(Comparator::thenComparing)
            .orElse(byTarget);
    boolean counting = operands.parameters().isTrue("strict_incremental_ordering");
    return byGroup(
        operands,
        "within",
        among,
        (rows, marked) -> {
          List<Integer> actual = sorted(rows, byTarget);
          List<Integer> wanted = sorted(actual, byKeys);
          for (int i = 0; i < rows.size(); i++) {
            int row = wanted.get(i);
            if (counting
                ? TextOperators.number(target.at(row)) != i + 1
                : byTarget.compare(row, actual.get(i)) != 0) {
              marked.set(row);
            }
            if (i > 0
                && !columns.isEmpty()
                && overlap(columns.get(0).text(wanted.get(i - 1)), columns.get(0).text(row))) {
              marked.set(wanted.get(i - 1));
              marked.set(row);
            }
          }
        });
  }

  private static boolean overlap(String first, String second) {
    return Dates.precision(first) != Dates.precision(second)
        && Dates.compare(first, second).equals(OptionalInt.of(0));
  }
}
