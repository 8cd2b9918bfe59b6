package org.definelsp.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The operations that work out a value from others of the same row. */
final class Calculations {
  private static final double SECONDS_A_DAY = 86_400;

  private Calculations() {}

  static void addTo(Operations all) {
    all.addOnRecords("dy", Calculations::studyDay);
    all.addOnRecords(
        "split_by",
        (evaluation, parameters) ->
            evaluation
                .require(parameters.text("name"))
                .map(
                    value ->
                        Value.of(
                            Stream.of(
                                    value.text().split(Pattern.quote(parameters.text("delimiter"))))
                                .map(String::strip)
                                .toList())));
    all.addOnRecords("map", Calculations::mapped);
    addFormula(all, "difference", (own, other) -> own - other);
    addFormula(all, "ratio", (own, other) -> own / other);
    addFormula(all, "percent_change", (own, other) -> (own - other) / other * 100);
    all.addOnRecords(
        "date_part",
        (evaluation, parameters) ->
            ofOne(evaluation, parameters, time -> Math.floor(time / SECONDS_A_DAY)));
    all.addOnRecords(
        "time_part",
        (evaluation, parameters) ->
            ofOne(
                evaluation,
                parameters,
                time -> time - SECONDS_A_DAY * Math.floor(time / SECONDS_A_DAY)));
  }

  /** Empty for what cannot be worked out. */
  static Value value(double number) {
    return Double.isFinite(number) ? new Value.Computed(number) : Value.EMPTY;
  }

  private static Series ofOne(
      Evaluation evaluation, Entry parameters, DoubleUnaryOperator formula) {
    return evaluation
        .require(parameters.text("name"))
        .map(own -> value(formula.applyAsDouble(TextOperators.number(own))))
        .asNumbers();
  }

  private static void addFormula(Operations all, String name, DoubleBinaryOperator formula) {
    all.addOnRecords(
        name,
        (evaluation, parameters) ->
            evaluation
                .require(parameters.text("name"))
                .with(
                    evaluation.require(parameters.text("value")),
                    evaluation.frame.size(),
                    (own, other) ->
                        value(
                            formula.applyAsDouble(
                                TextOperators.number(own), TextOperators.number(other))))
                .asNumbers());
  }

  private static Series studyDay(Evaluation evaluation, Entry parameters) {
    Series dates = evaluation.require(parameters.text("name"));
    int rows = evaluation.frame.size();
    Series references =
        evaluation
            .frame
            .get("RFSTDTC")
            .orElseGet(
                () ->
                    Joins.lookUp(
                        evaluation, evaluation.tables.require("DM"), "USUBJID", "RFSTDTC"));
    return dates.with(references, rows, Dates::studyDay).asNumbers();
  }

  private static Series mapped(Evaluation evaluation, Entry parameters) {
    List<Entry> entries = parameters.get("map").items();
    Map<String, Series> inputs = new HashMap<>();
    entries.stream()
        .flatMap(entry -> entry.fields().keySet().stream())
        .filter(name -> !name.equals("output"))
        .forEach(name -> inputs.computeIfAbsent(name, evaluation::require));
    return Series.byRow(
        evaluation.frame.size(),
        row ->
            entries.stream()
                .filter(
                    entry ->
                        inputs.entrySet().stream()
                            .allMatch(
                                input ->
                                    !entry.has(input.getKey())
                                        || entry
                                            .text(input.getKey())
                                            .equals(input.getValue().text(row))))
                .findFirst()
                .map(entry -> Value.of(entry.text("output")))
                .orElse(Value.EMPTY));
  }
}
