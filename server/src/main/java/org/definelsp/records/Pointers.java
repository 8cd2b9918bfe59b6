package org.definelsp.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows the RDOMAIN, IDVAR and IDVARVAL of SUPP--, RELREC and CO to the records that they mean.
 */
final class Pointers {
  private final Tables tables;
  private final Map<String, Series> columns = new HashMap<>();
  private final Map<String, Optional<Table>> parents = new HashMap<>();
  private final Map<List<Object>, Grouping> indexes = new HashMap<>();

  Pointers(Frame children, Tables tables) {
    this.tables = tables;
    Stream.concat(
            Names.SUBJECTS.stream(), Stream.of("RDOMAIN", "IDVAR", "IDVARVAL", "RELID", "QNAM"))
        .forEach(name -> columns.put(name, children.get(name).orElse(Series.EMPTY)));
  }

  String text(String column, int row) {
    return columns.getOrDefault(column, Series.EMPTY).text(row).strip();
  }

  Optional<Table> parent(int row) {
    return parents.computeIfAbsent(text("RDOMAIN", row), tables::find);
  }

  /** In the {@link #parent}. With no IDVAR, all the records of the subject are meant. */
  IntStream records(int row) {
    return parent(row).map(table -> recordsIn(table, row)).orElseGet(IntStream::empty);
  }

  IntStream recordsIn(Table table, int row) {
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String subject : Names.SUBJECTS) {
      if (names.isEmpty() && !text(subject, row).isEmpty()) {
        names.add(subject);
        values.add(columns.getOrDefault(subject, Series.EMPTY).text(row));
      }
    }
    if (!text("IDVAR", row).isEmpty()) {
      names.add(text("IDVAR", row));
      values.add(text("IDVARVAL", row));
    }
    return having(table, names, values);
  }

  IntStream having(Table table, List<String> names, List<String> values) {
    if (!table.variables().containsAll(names)) {
      return IntStream.empty();
    }
    Grouping index =
        indexes.computeIfAbsent(List.of(table, names), first -> tables.grouped(table, names));
    return index.rowsOf(index.find(values));
  }
}
