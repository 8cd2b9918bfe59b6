package org.definelsp.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.definelsp.text.Edit;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Span;

/** The edits of a workbook's sheet. None touches a formula. */
final class SheetEdits {
  private SheetEdits() {}

  static List<Edit> set(Table sheet, Row row, Map<Integer, String> values) {
    List<Edit> edits = new ArrayList<>();
    new TreeMap<>(values)
        .forEach(
            (column, value) -> {
              if (column >= 0 && !row.raw(column).equals(value)) {
                edits.add(
                    row.isFormula(column) ? sheet.impossible() : write(sheet, row, column, value));
              }
            });
    return edits;
  }

  private static Edit write(Table sheet, Row row, int column, String value) {
    return new Edit(
        sheet.source(),
        sheet.location(row, column).span(),
        value,
        List.of(new SheetChange.Write(sheet.name(), row.index(), column, value)));
  }

  /** They go after the last column, since moving a workbook's columns could do harm. */
  static List<Edit> appendColumns(
      Table sheet, List<Row> affected, Function<Row, List<String>> values) {
    int width = sheet.rows().stream().mapToInt(Row::width).max().orElse(0);
    List<Edit> edits = new ArrayList<>();
    for (Row row : affected) {
      List<String> added = values.apply(row);
      for (int i = 0; i < added.size(); i++) {
        edits.addAll(set(sheet, row, Map.of(width + i, added.get(i))));
      }
    }
    return edits;
  }

  static Edit insertAfter(Table sheet, Row row, List<List<String>> added) {
    int first = row.index() + 1;
    List<SheetChange> changes = new ArrayList<>();
    changes.add(new SheetChange.Insert(sheet.name(), first, added.size()));
    for (int i = 0; i < added.size(); i++) {
      for (int column = 0; column < added.get(i).size(); column++) {
        String value = added.get(i).get(column);
        if (!value.isEmpty()) {
          changes.add(new SheetChange.Write(sheet.name(), first + i, column, value));
        }
      }
    }
    return new Edit(sheet.source(), Span.at(row.span().end()), added.toString(), changes);
  }

  static Edit remove(Table sheet, Row row) {
    return IntStream.range(0, row.width()).anyMatch(row::isFormula)
        ? sheet.impossible()
        : new Edit(
            sheet.source(),
            row.span(),
            "",
            List.of(new SheetChange.Delete(sheet.name(), row.index(), 1)));
  }
}
