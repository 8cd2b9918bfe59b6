package org.definelsp.records;

import java.util.stream.IntStream;

/** What a rule can ask of one variable: from its file, from define.xml and from the guide. */
record VariableFacts(Table table, String variable, Library library) implements Facts {
  static boolean has(String name) {
    return name.startsWith("variable_")
        || name.startsWith(Described.VARIABLE)
        || name.startsWith(Library.VARIABLE);
  }

  @Override
  public Value get(String name) {
    if (name.startsWith(Library.VARIABLE)) {
      return library.fact(table, variable, name);
    }
    if (name.startsWith(Described.VARIABLE)) {
      return table.described().map(each -> each.fact(variable, name)).orElse(Value.EMPTY);
    }
    int index = table.indexOf(variable);
    if (index < 0) {
      return Value.EMPTY;
    }
    Input.Variable own = table.first().variables().get(index);
    return switch (name) {
      case "variable_name" -> Value.of(variable);
      case "variable_label" -> Value.of(own.label());
      case "variable_order_number" -> Value.of(index + 1L);
      case "variable_size", "variable_length" ->
          own.length() == 0 ? Value.EMPTY : Value.of(own.length());
      case "variable_data_type" -> Value.of(own.type());
      case "variable_format" ->
          Value.of(table.first().columns().map(all -> all.format(index)).orElse(""));
      case "variable_is_empty" -> Value.of(longest() == 0);
      case "variable_max_size" -> Value.of(longest());
      default -> Value.EMPTY;
    };
  }

  private int longest() {
    Series column = table.records().get(variable).orElse(Series.EMPTY);
    return IntStream.range(0, column.size())
        .map(code -> column.values().apply(code).text().length())
        .max()
        .orElse(0);
  }
}
