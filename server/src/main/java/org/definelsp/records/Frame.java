package org.definelsp.records;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.definelsp.dataset.Columns;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Ints;

/**
 * The rows that a rule's conditions are about, such as a dataset's records joined with DM.
 *
 * @param records gives a row its record, counted from 0
 */
record Frame(int size, Finder finder, IntUnaryOperator records) {
  /** Finds a column, which is not worked out before it is needed. */
  interface Finder {
    Optional<Supplier<Series>> find(String name);
  }

  static Frame of(Columns columns) {
    Map<String, Supplier<Series>> byName = new HashMap<>();
    List<Header.Column> described = columns.header().columns();
    for (int i = 0; i < described.size(); i++) {
      Series series = Series.of(columns.column(i), described.get(i).numeric());
      byName.putIfAbsent(described.get(i).name().toUpperCase(Locale.ROOT), () -> series);
    }
    return new Frame(columns.records(), name -> Optional.ofNullable(byName.get(name)), row -> row);
  }

  /** One row for each set of facts. A fact that a row lacks is empty there. */
  static Frame of(List<Facts> rows, Predicate<String> has) {
    return new Frame(
        rows.size(),
        name ->
            has.test(name)
                ? Optional.of(() -> Series.byRow(rows.size(), row -> rows.get(row).get(name)))
                : Optional.empty(),
        row -> row);
  }

  boolean has(String name) {
    return finder.find(name).isPresent();
  }

  Optional<Series> get(String name) {
    return finder.find(name).map(Supplier::get);
  }

  /** With further columns, where it has none of that name. */
  Frame with(Finder more) {
    return new Frame(size, name -> finder.find(name).or(() -> more.find(name)), records);
  }

  /** With facts that are the same in every row. */
  Frame with(Facts facts, Predicate<String> has) {
    return with(
        name -> has.test(name) ? Optional.of(() -> Series.of(facts.get(name))) : Optional.empty());
  }

  /** With some of its rows, perhaps more than once. */
  Frame through(Ints rows, int count) {
    return new Frame(
        count,
        name -> finder.find(name).map(column -> () -> column.get().through(rows, count)),
        row -> records.applyAsInt(rows.get(row)));
  }
}
