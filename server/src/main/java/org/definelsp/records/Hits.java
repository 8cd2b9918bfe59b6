package org.definelsp.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.definelsp.dataset.Column;
import org.definelsp.dataset.Groups;
import org.definelsp.dataset.Ints;
import org.definelsp.dataset.Room;

/** Turns the rows that break a rule into hits, which keep only what their messages need. */
final class Hits {
  private final Evaluation evaluation;
  private final Declaration rule;
  private final Frames.Made made;
  private final List<String> shown;
  private final Map<String, Series> columns = new LinkedHashMap<>();

  private Hits(Evaluation evaluation, Frames.Made made) {
    this.evaluation = evaluation;
    this.rule = evaluation.rule;
    this.made = made;
    List<String> outputs = rule.entry.get("Outcome").get("Output Variables").texts();
    List<String> wanted = rule.entry.get("Outcome").has("Output Variables") ? outputs : named(rule);
    Stream.concat(wanted.stream(), Hit.namesIn(rule)).forEach(this::keep);
    boolean hasValues = rule.needsRecords || rule.kind != Kind.RECORDS;
    this.shown =
        wanted.stream()
            .distinct()
            .filter(columns::containsKey)
            .filter(name -> hasValues || name.startsWith("$"))
            .toList();
  }

  static List<Hit> of(Evaluation evaluation, Frames.Made made, BitSet rows) {
    return rows.isEmpty() ? List.of() : new Hits(evaluation, made).all(rows);
  }

  private static List<String> named(Declaration rule) {
    return rule.conditions.stream()
        .filter(condition -> !condition.isAboutPresence())
        .flatMap(
            condition ->
                Stream.concat(
                    Stream.of(condition.name()),
                    condition.parameters().isTrue("value_is_literal")
                        ? Stream.empty()
                        : Stream.of(condition.parameters().text("value"))))
        .filter(name -> !name.isEmpty() && !name.startsWith("$"))
        .toList();
  }

  /**
   * An operation that only the message names may not be possible, and the hit stands without it.
   */
  private void keep(String name) {
    try {
      evaluation.column(name).ifPresent(column -> columns.put(name, column));
    } catch (Obstacle.Stop e) {
      columns.remove(name);
    }
  }

  private List<Hit> all(BitSet rows) {
    boolean each =
        rule.sensitivity == Declaration.Sensitivity.RECORD
            || rule.sensitivity == Declaration.Sensitivity.GROUP;
    BitSet counted =
        rule.sensitivity == Declaration.Sensitivity.GROUP ? firstOfEachGroup(rows) : rows;
    boolean byVariable =
        rule.kind == Kind.VALUES
            && rule.entry.get("Grouping Variables").texts().equals(List.of("variable_name"));
    if (rule.kind.hasRecords()
        && each
        && !byVariable
        && evaluation.table.first().columns().isPresent()) {
      return ofRecords(counted);
    }
    boolean aboutVariables = rule.kind == Kind.VARIABLES || rule.kind == Kind.DEFINE_VARIABLES;
    boolean ofTheWhole =
        aboutVariables
            && rule.conditions.stream()
                .allMatch(
                    condition ->
                        condition.name().startsWith("$")
                            || condition.operator().endsWith("contains_all"));
    return counted.stream()
        .limit(
            !ofTheWhole && (aboutVariables || (each && rule.kind == Kind.DEFINE_DATASETS))
                ? Integer.MAX_VALUE
                : 1)
        .mapToObj(row -> ofOne(row, ofTheWhole))
        .toList();
  }

  private BitSet firstOfEachGroup(BitSet rows) {
    Groups groups = evaluation.grouped(rule.entry.get("Grouping Variables").texts()).groups();
    BitSet seen = new BitSet();
    return RowSets.where(
        rows,
        row -> {
          boolean first = !seen.get(groups.of(row));
          seen.set(groups.of(row));
          return first;
        });
  }

  private Hit ofOne(int row, boolean ofTheWhole) {
    Map<String, Series> values = new HashMap<>();
    columns.forEach(
        (name, column) ->
            values.put(
                name,
                new Series(
                    Ints.NONE, 1, Series.of(column.at(row)).values(), column.numeric(), null)));
    List<String> those =
        ofTheWhole ? shown.stream().filter(name -> !VariableFacts.has(name)).toList() : shown;
    return new Hit(
        rule,
        evaluation.names,
        evaluation.table.first(),
        ofTheWhole ? "" : variable(row),
        Ints.NONE,
        values,
        those);
  }

  /** A record that is in several rows of a join counts once. */
  private List<Hit> ofRecords(BitSet rows) {
    Ints rowOf = Ints.scratch(evaluation.table.records().size());
    BitSet records = new BitSet();
    for (int row = rows.length() - 1; row >= 0; row = rows.previousSetBit(row - 1)) {
      int record = evaluation.frame.records().applyAsInt(row);
      records.set(record);
      rowOf.set(record, row);
    }
    List<Hit> hits = new ArrayList<>();
    int start = 0;
    for (Input part : evaluation.table.parts) {
      int end = start + part.columns().orElseThrow().records();
      BitSet own = records.get(start, end);
      if (!own.isEmpty()) {
        hits.add(inFile(part, own, start, rowOf));
      }
      start = end;
    }
    return hits;
  }

  private Hit inFile(Input part, BitSet own, int start, Ints rowOf) {
    Room room = evaluation.tables.room;
    Ints numbers = room.ints(own.cardinality());
    int count = 0;
    for (int record = own.nextSetBit(0); record >= 0; record = own.nextSetBit(record + 1)) {
      numbers.set(count++, record + 1);
    }
    Map<String, Series> values = new HashMap<>();
    columns.forEach(
        (name, column) -> {
          IntUnaryOperator row = index -> rowOf.get(start + numbers.get(index) - 1);
          Column copy = Column.of(numbers.length(), index -> column.text(row.applyAsInt(index)));
          values.put(name, Series.of(copy, column.numeric()));
        });
    String variable = variable(0);
    // A record's place is in one of its file's columns.
    boolean there = part.variables().stream().anyMatch(each -> each.name().equals(variable));
    return new Hit(
        rule,
        evaluation.names,
        part,
        there ? variable : part.variables().get(0).name(),
        numbers,
        values,
        shown);
  }

  /** The row's own, or else the first of the dataset that the rule shows or names. */
  private String variable(int row) {
    String own = made.variables().apply(row);
    return !own.isEmpty()
        ? own
        : Stream.concat(shown.stream(), rule.conditions.stream().map(Clause.Condition::name))
            .map(evaluation.names::of)
            .filter(
                name -> !rule.kind.isAboutTheStudy() && evaluation.table.variables().contains(name))
            .min(
                Comparator.comparing(
                    name ->
                        rule.dialect != Dialect.STRICT && name.matches("STUDYID|DOMAIN|USUBJID")))
            .orElse("");
  }
}
