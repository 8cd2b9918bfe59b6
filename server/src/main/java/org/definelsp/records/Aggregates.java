package org.definelsp.records;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.definelsp.dataset.Ints;

/** The operations that sum up the records of a dataset, or of each group in it. */
final class Aggregates {
  private static final int SETS_REMEMBERED = 64;

  private Aggregates() {}

  static void addTo(Operations all) {
    all.addOnRecords(
        "record_count", (evaluation, parameters) -> count(new Aggregation(evaluation, parameters)));
    all.addOnRecords(
        "distinct",
        (evaluation, parameters) ->
            parameters.isTrue("value_is_reference")
                ? Parents.variables(evaluation)
                : distinct(new Aggregation(evaluation, parameters)));
    Predicate<Value> any = value -> !value.isEmpty();
    Predicate<Value> date = value -> Dates.precision(value.text()) > 0;
    Comparator<Value> byText = Comparator.comparing(Value::text);
    addBest(all, "max", any, OrderOperators.ORDER);
    addBest(all, "min", any, OrderOperators.ORDER.reversed());
    addBest(all, "max_date", date, byText);
    addBest(all, "min_date", date, byText.reversed());
    addBest(all, "first_value", any, Comparator.comparing(Value::isEmpty));
    all.addOnRecords(
        "mean", (evaluation, parameters) -> mean(new Aggregation(evaluation, parameters)));
    all.addOnRecords(
        "most_common",
        (evaluation, parameters) -> mostCommon(new Aggregation(evaluation, parameters)));
    all.addOnRecords(
        "earlier_record",
        (evaluation, parameters) -> earlier(evaluation, new Aggregation(evaluation, parameters)));
  }

  private static Series count(Aggregation all) {
    BitSet rows = all.rows();
    Ints counts = rows.cardinality() == all.source.size() ? all.groups.counts() : tally(all, rows);
    return all.spread(group -> Value.of(counts.get(group)), Value.of(0), true);
  }

  private static Ints tally(Aggregation all, BitSet rows) {
    Ints counts = Ints.scratch(all.groups.size());
    rows.stream().map(all.groups::of).forEach(group -> counts.set(group, counts.get(group) + 1));
    return counts;
  }

  private static Series distinct(Aggregation all) {
    Series column = all.column().canonical(all.source.size());
    BitSet rows = column.where(value -> !value.isEmpty(), all.rows());
    Value[] sets = new Value[SETS_REMEMBERED];
    int[] owners = new int[SETS_REMEMBERED];
    IntFunction<Value> ofGroup =
        group -> {
          int slot = group % SETS_REMEMBERED;
          if (owners[slot] != group + 1) {
            BitSet present = new BitSet();
            all.rowsOf(group).filter(rows::get).forEach(row -> present.set(column.code(row)));
            sets[slot] = Value.of(column.valuesWith(present));
            owners[slot] = group + 1;
          }
          return sets[slot];
        };
    return all.spread(ofGroup, Value.of(List.of()), false);
  }

  /** Of equally good values, the first stands. */
  private static void addBest(
      Operations operations, String name, Predicate<Value> counts, Comparator<Value> order) {
    operations.addOnRecords(
        name,
        (evaluation, parameters) -> {
          Aggregation all = new Aggregation(evaluation, parameters);
          Series column = all.column();
          Ints best = Ints.scratch(all.groups.size());
          column.where(counts, all.rows()).stream()
              .forEach(
                  row -> {
                    int group = all.groups.of(row);
                    int code = column.code(row);
                    int known = best.get(group) - 1;
                    if (known < 0
                        || (known != code
                            && order.compare(
                                    column.values().apply(code), column.values().apply(known))
                                > 0)) {
                      best.set(group, code + 1);
                    }
                  });
          return valuesOf(best, column, all);
        });
  }

  /** For each group a code plus 1, or 0 for none. */
  private static Series valuesOf(Ints codes, Series column, Aggregation all) {
    IntFunction<Value> values = column.values();
    return all.spread(
        group -> codes.get(group) == 0 ? Value.EMPTY : values.apply(codes.get(group) - 1),
        Value.EMPTY,
        column.numeric());
  }

  /** Of equally common values, the first stands. */
  private static Series mostCommon(Aggregation all) {
    Series column = all.column();
    if (all.hasOneValueInEachGroup(column)) {
      return column;
    }
    BitSet filled = column.where(value -> !value.isEmpty(), all.rows());
    Ints best = Ints.scratch(all.groups.size());
    BitSet unlikeTheFirst =
        RowSets.where(
            filled,
            row -> {
              int group = all.groups.of(row);
              if (best.get(group) == 0) {
                best.set(group, column.code(row) + 1);
              }
              return best.get(group) != column.code(row) + 1;
            });
    unlikeTheFirst.stream()
        .map(all.groups::of)
        .collect(BitSet::new, BitSet::set, BitSet::or)
        .stream()
        .forEach(
            group -> {
              Map<Integer, Integer> counts = new LinkedHashMap<>();
              all.rowsOf(group)
                  .filter(filled::get)
                  .forEach(row -> counts.merge(column.code(row), 1, Integer::sum));
              best.set(
                  group,
                  Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey() + 1);
            });
    return valuesOf(best, column, all);
  }

  private static Series mean(Aggregation all) {
    Series column = all.column();
    BitSet rows = column.where(value -> !Double.isNaN(TextOperators.number(value)), all.rows());
    Map<Integer, Value> known = new HashMap<>();
    return all.spread(
        group ->
            known.computeIfAbsent(
                group,
                first ->
                    Calculations.value(
                        all.rowsOf(group)
                            .filter(rows::get)
                            .mapToDouble(row -> TextOperators.number(column.at(row)))
                            .average()
                            .orElse(Double.NaN))),
        Value.EMPTY,
        true);
  }

  /**
   * The number of the first record of the group that passes the filter, for each later one that
   * does.
   */
  private static Series earlier(Evaluation evaluation, Aggregation all) {
    if (all.groups.size() == all.source.size()) {
      return Series.EMPTY;
    }
    Ints firsts = Ints.scratch(all.groups.size());
    Ints earlier = Ints.scratch(all.source.size());
    all.rows().stream()
        .forEach(
            row -> {
              int group = all.groups.of(row);
              earlier.set(row, firsts.get(group));
              if (firsts.get(group) == 0) {
                firsts.set(group, row + 1);
              }
            });
    Table table = evaluation.table;
    Series series =
        new Series(
            earlier,
            all.source.size() + 1,
            number -> number == 0 ? Value.EMPTY : Value.of(table.nameOf(number - 1)),
            false,
            null);
    if (evaluation.rule.matches().isEmpty()) {
      return series;
    }
    Frame frame = evaluation.frame;
    return Series.byRow(frame.size(), row -> series.at(frame.records().applyAsInt(row)));
  }
}
