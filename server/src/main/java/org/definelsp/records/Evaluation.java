package org.definelsp.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.records.Obstacle.Cause;

/** One rule on one frame. */
final class Evaluation {
  private static final Pattern NAME = Pattern.compile("(\\w+\\.)?[A-Z][A-Z0-9_]{1,31}");

  final Declaration rule;
  final Tables tables;
  final Table table;
  final Frame frame;
  final Names names;
  private final Map<String, Series> results = new HashMap<>();

  Evaluation(Declaration rule, Tables tables, Table table, Frame frame, Names names) {
    this.rule = rule;
    this.tables = tables;
    this.table = table;
    this.frame = frame;
    this.names = names;
  }

  Library library() {
    return tables.material.library();
  }

  /** The rows that break the rule. */
  BitSet breaches() {
    return select(rule.check, RowSets.all(frame.size()));
  }

  BitSet select(Clause clause, BitSet among) {
    if (among.isEmpty() || isImpossible(clause)) {
      return new BitSet();
    }
    if (clause instanceof Clause.All all) {
      BitSet left = among;
      for (Clause each : all.clauses()) {
        left = select(each, left);
      }
      return left;
    }
    if (clause instanceof Clause.Any any) {
      BitSet found = new BitSet();
      any.clauses().forEach(each -> found.or(select(each, RowSets.without(among, found))));
      return found;
    }
    if (clause instanceof Clause.Not not) {
      if (rule.dialect == Dialect.SEND) {
        not.conditions()
            .filter(each -> !each.isAboutPresence())
            .forEach(each -> require(each.name()));
      }
      return RowSets.without(among, select(not.clause(), among));
    }
    Clause.Condition condition = (Clause.Condition) clause;
    return condition.isAboutPresence()
        ? among
        : Operators.select(new Operands(this, condition), among);
  }

  /** Whether the variables that are there or absent already say that no row meets it. */
  private boolean isImpossible(Clause clause) {
    if (clause instanceof Clause.Condition condition) {
      return condition.operator().equals("not_exists")
          ? has(condition.name())
          : !has(condition.name()) || lacksValue(condition);
    }
    if (clause instanceof Clause.All all) {
      for (Clause each : all.clauses()) {
        if (isImpossible(each)) {
          return true;
        }
      }
    }
    return clause instanceof Clause.Any any && any.clauses().stream().allMatch(this::isImpossible);
  }

  /** In CDISC's dialects, only a "--" shows that a value is meant as a variable. */
  private boolean lacksValue(Clause.Condition condition) {
    String value = condition.parameters().text("value");
    return !value.isEmpty()
        && !condition.parameters().isTrue("value_is_literal")
        && !condition.operator().endsWith("_regex")
        && (rule.dialect == Dialect.STRICT || value.startsWith("--"))
        && NAME.matcher(names.of(value)).matches()
        && !has(value);
  }

  boolean has(String written) {
    return rule.operations.containsKey(written)
        || Names.isOptional(written)
        || frame.has(names.of(written));
  }

  /** A variable, a fact, or the result of an operation. */
  Optional<Series> column(String written) {
    if (written.equals(DatasetFacts.UNIQUE_KEYS) && rule.kind == Kind.RECORDS) {
      return Optional.of(new DatasetFacts(table, tables).uniqueKeys(frame));
    }
    Entry operation = rule.operations.get(written);
    if (operation == null) {
      Optional<Series> found = frame.get(names.of(written));
      return found.isEmpty() && Names.isOptional(written) ? Optional.of(Series.EMPTY) : found;
    }
    Series result = results.get(written);
    if (result == null) {
      result = Operations.result(this, operation);
      results.put(written, result);
    }
    return Optional.of(result);
  }

  /** Stops the rule if the column is absent. */
  Series require(String written) {
    return column(written).orElseThrow(() -> Obstacle.stop(Cause.ABSENT_VARIABLE, written));
  }

  /** The names that a list gives, with those that an operation or a fact lists in its place. */
  List<String> namesIn(List<String> written) {
    List<String> all = new ArrayList<>();
    for (String name : written) {
      boolean lists = rule.operations.containsKey(name) || name.startsWith(Described.DATASET);
      Optional<Value> listed =
          lists
              ? column(name).filter(each -> each.size() == 1).map(each -> each.at(0))
              : Optional.empty();
      all.addAll(
          listed.filter(Value.Items.class::isInstance).map(Value::items).orElse(List.of(name)));
    }
    return all;
  }

  /** The frame's rows by some columns. */
  Grouping grouped(List<String> written) {
    List<String> present = written.stream().filter(this::isKey).toList();
    return rule.kind == Kind.RECORDS
            && rule.matches().isEmpty()
            && present.stream()
                .allMatch(
                    name -> Names.isOptional(name) || table.variables().contains(names.of(name)))
        ? tables.grouped(
            table,
            present.stream().map(names::of).filter(table.variables()::contains).sorted().toList())
        : new Grouping(present.stream().map(this::require).toList(), frame.size());
  }

  private boolean isKey(String written) {
    if (!has(written) && rule.dialect == Dialect.STRICT) {
      throw Obstacle.stop(Cause.ABSENT_VARIABLE, written);
    }
    return has(written);
  }
}
