package org.definelsp.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.definelsp.Project;
import org.definelsp.report.Sheet;
import org.definelsp.report.Workbooks;

/** The ways in which people save a table. */
public enum SavedForm {
  PLAIN,
  SEMICOLONS,
  TABS,
  EXCEL_HINT,
  BYTE_ORDER_MARK,
  UTF_16,
  WINDOWS,
  ALL_QUOTED,
  TITLES,
  LOWER_CASE,
  EMPTY_ROWS,
  EXTRA_COLUMN,
  WORKBOOK;

  public byte[] save(List<List<String>> table) {
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : table) {
      List<String> cells = new ArrayList<>(row);
      if (this == LOWER_CASE && rows.isEmpty()) {
        cells.replaceAll(header -> header.toLowerCase(Locale.ROOT) + " ");
      }
      if (this == EXTRA_COLUMN) {
        cells.add(0, rows.isEmpty() ? "Checked by" : "two\r\nlines, \"quoted\"");
      }
      rows.add(cells);
      if (this == EMPTY_ROWS) {
        rows.add(rows.size() % 4 == 1 ? List.of("") : Collections.nCopies(row.size(), ""));
      }
    }
    if (this == TITLES) {
      rows.addAll(0, List.of(List.of("Study HTN-201"), List.of("Version", "2"), List.of("")));
    }
    if (this == WORKBOOK) {
      return Workbooks.of(
          List.of(new Sheet("Cover", List.of(List.of("HTN-201"))), new Sheet("Table", rows)));
    }
    char separator =
        this == SEMICOLONS || this == EXCEL_HINT
            ? ';'
            : this == TABS || this == UTF_16 ? '\t' : ',';
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                            .map(
                                cell ->
                                    CsvWriter.cell(
                                        cell, separator, this == ALL_QUOTED && !cell.isEmpty()))
                            .collect(Collectors.joining(String.valueOf(separator)))
                        + (this == WINDOWS ? "\r\n" : "\n"))
            .collect(Collectors.joining());
    return switch (this) {
      case EXCEL_HINT -> ("sep=;\n" + text).getBytes(UTF_8);
      case BYTE_ORDER_MARK -> ("\ufeff" + text).getBytes(UTF_8);
      case UTF_16 -> ("\ufeff" + text).getBytes(UTF_16LE);
      case WINDOWS -> text.getBytes(Charset.forName("windows-1252"));
      default -> text.getBytes(UTF_8);
    };
  }

  public static List<List<String>> rowsOf(Path csv) {
    return CsvReader.read(Project.read(csv), Integer.MAX_VALUE).rows().stream()
        .map(row -> row.entries().stream().map(Row.Entry::raw).toList())
        .toList();
  }
}
