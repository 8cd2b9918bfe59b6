package org.definelsp.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.definelsp.dataset.Groups;
import org.definelsp.dataset.Ints;
import org.definelsp.records.Obstacle.Cause;

/** The rows that an operation sums up, in their groups, and the group of each row that asks. */
final class Aggregation {
  final Frame source;
  final Groups groups;
  private final Evaluation evaluation;
  private final Entry parameters;
  private final Grouping grouping;
  private final Names names;
  private final List<String> askedBy = new ArrayList<>();
  private final boolean sameRows;

  Aggregation(Evaluation evaluation, Entry parameters) {
    this.evaluation = evaluation;
    this.parameters = parameters;
    String domain = Joins.datasetFor(parameters.text("domain"), evaluation.table);
    Table table =
        domain.isEmpty() || domain.equals(evaluation.table.domain())
            ? evaluation.table
            : evaluation.tables.require(domain);
    boolean own = table.equals(evaluation.table);
    boolean ofTheFrame =
        own
            && domain.isEmpty()
            && parameters.has("name")
            && !table.variables().contains(evaluation.names.of(parameters.text("name")))
            && evaluation.has(parameters.text("name"));
    names = own ? evaluation.names : new Names(table.prefix(), evaluation.names.letters());
    source = ofTheFrame ? evaluation.frame : table.records();
    sameRows =
        ofTheFrame
            || (own && evaluation.rule.kind.hasRecords() && evaluation.rule.matches().isEmpty());
    List<String> keys = keys();
    grouping = ofTheFrame ? evaluation.grouped(keys) : evaluation.tables.grouped(table, keys);
    groups = grouping.groups();
  }

  /** Those that both sides have. */
  private List<String> keys() {
    List<String> written = evaluation.namesIn(parameters.get("group").texts());
    List<String> aliases = parameters.get("group_aliases").texts();
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      String key = names.of(written.get(i));
      String asked = i < aliases.size() ? aliases.get(i) : written.get(i);
      if (source.has(key) && evaluation.frame.has(evaluation.names.of(asked))) {
        keys.add(key);
        askedBy.add(asked);
      } else if (evaluation.rule.dialect == Dialect.STRICT && !Names.isOptional(asked)) {
        throw Obstacle.stop(Cause.ABSENT_VARIABLE, key);
      }
    }
    return keys;
  }

  /** The variable that the operation names. */
  Series column() {
    String name = parameters.text("name");
    return source
        .get(names.of(name))
        .orElseGet(
            () -> {
              if (evaluation.rule.dialect != Dialect.SDTM && !Names.isOptional(name)) {
                throw Obstacle.stop(Cause.ABSENT_VARIABLE, name);
              }
              return Series.EMPTY;
            });
  }

  /** The rows that pass its filter. A value that ends in a wildcard is a start. */
  BitSet rows() {
    BitSet rows = RowSets.all(source.size());
    for (Map.Entry<String, Entry> filter : parameters.get("filter").fields().entrySet()) {
      List<String> wanted =
          filter.getValue().list().isEmpty()
              ? List.of(filter.getValue().text())
              : filter.getValue().texts();
      rows =
          source
              .get(names.of(filter.getKey()))
              .orElse(Series.EMPTY)
              .where(value -> wanted.stream().anyMatch(each -> fits(value.text(), each)), rows);
    }
    return rows;
  }

  private boolean fits(String value, String wanted) {
    return wanted.endsWith(evaluation.rule.dialect == Dialect.SEND ? "&" : "%")
        ? value.startsWith(wanted.substring(0, wanted.length() - 1))
        : value.equals(wanted);
  }

  /** As in sound data. Each row that asks then has its group's value already. */
  boolean hasOneValueInEachGroup(Series column) {
    return sameRows
        && !parameters.has("filter")
        && (column.size() == 1 || groups.determine(column.codes(), source.size()));
  }

  IntStream rowsOf(int group) {
    return grouping.rowsOf(group);
  }

  /** For each row that asks, the value of its group. */
  Series spread(IntFunction<Value> ofGroup, Value ofNone, boolean numeric) {
    if (groups.size() == 0) {
      return Series.of(ofNone);
    }
    if (askedBy.isEmpty() || sameRows) {
      return new Series(groups.ids(), groups.size(), ofGroup, numeric, null);
    }
    int rows = evaluation.frame.size();
    Ints found = grouping.find(askedBy.stream().map(evaluation::require).toList(), rows);
    int none = groups.size();
    for (int row = 0; row < rows; row++) {
      found.set(row, found.get(row) < 0 ? none : found.get(row));
    }
    return new Series(
        found, none + 1, group -> group == none ? ofNone : ofGroup.apply(group), numeric, null);
  }
}
