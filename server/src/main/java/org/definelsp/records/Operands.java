package org.definelsp.records;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What one condition is about. */
record Operands(Evaluation evaluation, Clause.Condition condition) {
  Entry parameters() {
    return condition.parameters();
  }

  int rows() {
    return evaluation.frame.size();
  }

  Series target() {
    return evaluation.require(condition.name());
  }

  /** Whether the value names a column. */
  boolean valueIsColumn() {
    String value = parameters().text("value");
    // A qualifier's name is also that of the column which a join makes of it.
    boolean qualifier =
        condition.name().equals("QNAM")
            && !value.startsWith("$")
            && evaluation.rule.dialect != Dialect.STRICT;
    return !parameters().isTrue("value_is_literal")
        && !qualifier
        && !value.isEmpty()
        && evaluation.has(value);
  }

  /** A column if there is one of that name, and else the text or list as it is written. */
  Series value() {
    Entry value = parameters().get("value");
    if (valueIsColumn()) {
      Series column = evaluation.require(value.text());
      return parameters().isTrue("value_is_reference") ? referredToBy(column) : column;
    }
    if (!value.list().isEmpty()) {
      List<String> items = value.texts();
      return items.size() == 1 && evaluation.rule.operations.containsKey(items.get(0))
          ? evaluation.require(items.get(0))
          : Series.of(Value.of(new LinkedHashSet<>(items)));
    }
    boolean truth = value.text().equals("True") || value.text().equals("False");
    return Series.of(Value.of(truth ? value.text().toLowerCase(Locale.ROOT) : value.text()));
  }

  /** In each row, the value of the variable that a column names there. */
  private Series referredToBy(Series names) {
    Map<String, Series> columns = new HashMap<>();
    return Series.byRow(
        rows(),
        row ->
            columns
                .computeIfAbsent(
                    names.text(row).strip(),
                    name -> evaluation.frame.get(name).orElse(Series.EMPTY))
                .at(row));
  }

  /** The names under a key. */
  List<String> names(String key) {
    return evaluation.namesIn(parameters().get(key).texts());
  }

  int number(String key, int otherwise) {
    String text = parameters().text(key);
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : otherwise;
  }

  /** The part of each value that the condition's pattern picks, where it picks any. */
  Series narrowed(Series column) {
    if (!parameters().has("regex")) {
      return column;
    }
    Regex regex = Regex.of(parameters().text("regex"));
    return column.map(value -> regex.partOf(value.text()).map(Value::of).orElse(value));
  }
}
