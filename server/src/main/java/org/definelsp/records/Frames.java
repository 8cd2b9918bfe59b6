package org.definelsp.records;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the frames that a rule's type asks for. */
final class Frames {
  private static final String NAME = "variable_name";

  /**
   * @param variables gives a row the variable that it is about, or an empty text
   */
  record Made(Frame frame, IntFunction<String> variables) {}

  private Frames() {}

  static Stream<Made> of(Declaration rule, Table table, Tables tables) {
    DatasetFacts facts = new DatasetFacts(table, tables);
    return switch (rule.kind) {
      case RECORDS ->
          Stream.of(
              new Made(
                  records(rule, table, tables)
                      .with(facts, name -> DatasetFacts.has(name) || isTheDefine(name, tables)),
                  row -> ""));
      case DATASET ->
          Stream.of(
              new Made(
                  Frame.of(
                      List.of(facts),
                      name ->
                          DatasetFacts.has(name)
                              || (name.equals("DOMAIN") && table.variables().contains(name))),
                  row -> ""));
      case VARIABLES, DEFINE_VARIABLES -> Stream.of(variables(rule, facts));
      case VALUES -> table.variables().stream().map(variable -> values(variable, facts));
      case PRESENCE -> Stream.of(new Made(presence(tables), row -> ""));
      case DEFINE_DATASETS -> Stream.of(new Made(defineDatasets(tables), row -> ""));
    };
  }

  /** Where only the presence of variables matters, one row stands for all. */
  private static Frame records(Declaration rule, Table table, Tables tables) {
    boolean eachRecord =
        rule.sensitivity == Declaration.Sensitivity.RECORD && table.first().columns().isPresent();
    return rule.needsRecords || eachRecord
        ? Joins.of(rule, table, tables)
        : Frame.of(List.of(name -> Value.EMPTY), table.variables()::contains);
  }

  private static Made variables(Declaration rule, DatasetFacts dataset) {
    Table table = dataset.table();
    Set<String> names =
        new LinkedHashSet<>(rule.kind == Kind.VARIABLES ? table.variables() : Set.of());
    if (rule.kind == Kind.DEFINE_VARIABLES
        || rule.text("Rule Type").endsWith("XML and Library Metadata")) {
      table.described().ifPresent(described -> names.addAll(described.variableNames()));
    }
    List<String> all = List.copyOf(names);
    List<Facts> rows =
        all.stream()
            .<Facts>map(name -> new VariableFacts(table, name, dataset.tables().material.library()))
            .toList();
    return new Made(
        Frame.of(asksForSpelling(rule) ? asWritten(rows, all, table) : rows, VariableFacts::has)
            .with(dataset, DatasetFacts::has),
        all::get);
  }

  /** Names are compared in capitals, unless all that a rule does is to hold them to a pattern. */
  private static boolean asksForSpelling(Declaration rule) {
    return rule.dialect != Dialect.STRICT
        && rule.conditions.stream()
            .allMatch(each -> each.name().equals(NAME) && each.operator().endsWith("_regex"));
  }

  private static List<Facts> asWritten(List<Facts> rows, List<String> names, Table table) {
    return IntStream.range(0, rows.size())
        .<Facts>mapToObj(
            row ->
                fact ->
                    fact.equals(NAME)
                        ? Value.of(table.spelling(names.get(row)))
                        : rows.get(row).get(fact))
        .toList();
  }

  private static Made values(String variable, DatasetFacts dataset) {
    Frame records = dataset.table().records();
    Map<String, Supplier<Series>> own =
        Map.of(
            "variable_value", () -> records.get(variable).orElseThrow(),
            "variable_value_length",
                () ->
                    records
                        .get(variable)
                        .orElseThrow()
                        .map(value -> Value.of(value.text().length()))
                        .asNumbers(),
            "row_number",
                () -> Series.byRow(records.size(), row -> Value.of(row + 1L)).asNumbers());
    return new Made(
        records
            .with(name -> Optional.ofNullable(own.get(name)))
            .with(
                new VariableFacts(dataset.table(), variable, dataset.tables().material.library()),
                VariableFacts::has)
            .with(dataset, DatasetFacts::has),
        row -> variable);
  }

  private static Frame presence(Tables tables) {
    return Frame.of(
        List.of(name -> Value.of(tables.require(name).first().file())),
        name -> tables.find(name).isPresent() || isTheDefine(name, tables));
  }

  /** A rule asks for it as for a variable or a dataset of that name. */
  private static boolean isTheDefine(String name, Tables tables) {
    return name.equals("define.xml") && tables.material.define().isPresent();
  }

  private static Frame defineDatasets(Tables tables) {
    List<Facts> rows = new ArrayList<>();
    for (Described described : tables.material.define().orElse(List.of())) {
      Optional<Table> file = tables.find(described.name());
      rows.add(
          name ->
              name.startsWith(Described.DATASET)
                  ? described.fact(name)
                  : file.map(table -> new DatasetFacts(table, tables).get(name))
                      .orElse(Value.EMPTY));
    }
    return Frame.of(
        rows, name -> DatasetFacts.has(name) || name.equals("domain") || name.equals("filename"));
  }
}
