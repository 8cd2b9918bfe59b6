package org.definelsp.records;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The operations about the study's datasets and their variables. */
final class StudyOperations {
  private StudyOperations() {}

  static void addTo(Operations all) {
    add(all, "dataset_names", (evaluation, parameters) -> listed(evaluation, Table::name));
    add(all, "study_domains", (evaluation, parameters) -> listed(evaluation, Table::domain));
    add(
        all,
        "absent_datasets",
        (evaluation, parameters) ->
            Value.of(
                evaluation.tables.absent().stream()
                    .filter(name -> name.startsWith(parameters.text("name")))
                    .toList()));
    add(all, "variable_count", StudyOperations::count);
    add(all, "variable_exists", StudyOperations::exists);
    add(
        all,
        "variable_is_null",
        (evaluation, parameters) -> {
          Frame records = evaluation.table.records();
          return Value.of(
              records
                  .get(evaluation.names.of(parameters.text("name")))
                  .orElse(Series.EMPTY)
                  .where(value -> !value.isEmpty(), RowSets.all(records.size()))
                  .isEmpty());
        });
    add(
        all,
        "extract_metadata",
        (evaluation, parameters) ->
            new DatasetFacts(evaluation.table, evaluation.tables).get(parameters.text("name")));
    all.addFact(
        "get_column_order_from_dataset",
        (evaluation, parameters) -> Value.of(evaluation.table.variables()));
    all.add("minus", StudyOperations::minus);
    all.addFact(
        "variables_like",
        (evaluation, parameters) -> {
          NamePattern pattern = new NamePattern(parameters.get("name"), List.of());
          return Value.of(
              evaluation.table.variables().stream()
                  .filter(name -> pattern.in(name).isPresent())
                  .toList());
        });
    all.addFact(
        "variable_metadata",
        (evaluation, parameters) ->
            new VariableFacts(
                    evaluation.table,
                    evaluation.names.of(parameters.text("name")),
                    evaluation.library())
                .get(parameters.text("attribute_name")));
    all.addFact(
        "define_variable_metadata",
        (evaluation, parameters) ->
            evaluation
                .table
                .described()
                .orElseThrow(() -> Obstacle.stop(Obstacle.Cause.NO_DEFINE, ""))
                .fact(
                    evaluation.names.of(parameters.text("name")),
                    parameters.text("attribute_name")));
  }

  private static void add(Operations all, String name, BiFunction<Evaluation, Entry, Value> fact) {
    all.addOnRecords(
        name, (evaluation, parameters) -> Series.of(fact.apply(evaluation, parameters)));
  }

  private static Value listed(Evaluation evaluation, Function<Table, String> name) {
    return Value.of(evaluation.tables.files.stream().map(name).distinct().toList());
  }

  private static Value count(Evaluation evaluation, Entry parameters) {
    return Value.of(
        evaluation.tables.domains.stream().filter(table -> has(table, parameters)).count());
  }

  private static Value exists(Evaluation evaluation, Entry parameters) {
    Optional<Table> table =
        parameters.has("domain")
            ? evaluation.tables.find(parameters.text("domain"))
            : Optional.of(evaluation.table);
    return Value.of(table.filter(each -> has(each, parameters)).isPresent());
  }

  private static boolean has(Table table, Entry parameters) {
    return table
        .variables()
        .contains(new Names(table.prefix(), Map.of()).of(parameters.text("name")));
  }

  private static Series list(Evaluation evaluation, Entry written) {
    return evaluation.rule.operations.containsKey(written.text())
        ? evaluation.require(written.text())
        : Series.of(Value.of(written.texts()));
  }

  private static Series minus(Evaluation evaluation, Entry parameters) {
    UnaryOperator<String> form =
        parameters.isFalse("case_sensitive") ? item -> item.toUpperCase(Locale.ROOT) : item -> item;
    Series all = list(evaluation, parameters.get("name"));
    Series some = list(evaluation, parameters.get("subtract"));
    BinaryOperator<Value> without =
        (own, others) -> {
          List<String> theirs = others.items().stream().map(form).toList();
          Predicate<String> removed =
              parameters.isFalse("order_insensitive")
                  ? inTheOrderOf(theirs)
                  : new HashSet<>(theirs)::contains;
          return Value.of(
              own.items().stream()
                  .filter(item -> !item.isEmpty() && !removed.test(form.apply(item)))
                  .toList());
        };
    return all.size() == 1 && some.size() == 1
        ? Series.of(without.apply(all.at(0), some.at(0)))
        : all.with(some, evaluation.frame.size(), without);
  }

  /** Picks each item that comes later in a list than the one that was picked before it. */
  private static Predicate<String> inTheOrderOf(List<String> order) {
    int[] next = {0};
    return item -> {
      int place = order.subList(next[0], order.size()).indexOf(item);
      next[0] += place + 1;
      return place >= 0;
    };
  }
}
