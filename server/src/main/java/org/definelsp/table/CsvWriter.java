package org.definelsp.table;

import java.util.List;
import java.util.stream.Collectors;

/** Writes cells as CSV. */
public final class CsvWriter {
  private CsvWriter() {}

  /** A whole file. A value that a spreadsheet would take for a formula gets an apostrophe first. */
  public static String file(List<List<String>> rows) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(value -> cell(looksLikeFormula(value) ? "'" + value : value, ',', false))
                    .collect(Collectors.joining(",", "", "\r\n")))
        .collect(Collectors.joining());
  }

  static String cell(String value, char separator, boolean quote) {
    boolean needed =
        value.chars().anyMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r');
    return quote || needed ? '"' + value.replace("\"", "\"\"") + '"' : value;
  }

  static boolean looksLikeFormula(String value) {
    return value.matches("(?s)'*[-=+@\\t\\r].*") && !value.matches("[-+][0-9.]+");
  }
}
