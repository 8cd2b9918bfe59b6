package org.definelsp.assist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Span;

/** The cell of a table that an offset is in. */
record Cursor(Table table, Row row, int column, String columnName) {
  /** Empty above the first row of data. On an empty line, it is in a row of one empty cell. */
  static Optional<Cursor> at(Table table, Row header, Map<String, Integer> columns, int offset) {
    Optional<Cell> cell = table.cellAt(offset);
    Row row =
        cell.map(found -> table.rows().get(found.row()))
            .filter(found -> found.width() > 0)
            .orElseGet(
                () ->
                    new Row(
                        table.rows().size(),
                        Span.at(offset),
                        List.of(new Row.Entry("", Span.at(offset), Set.of())),
                        false));
    int column = cell.map(Cell::column).orElse(0);
    return offset < header.span().start()
        ? Optional.empty()
        : columns.entrySet().stream()
            .filter(each -> each.getValue() == column)
            .findFirst()
            .map(each -> new Cursor(table, row, column, each.getKey()));
  }

  Span span() {
    return row.entries().get(column).span();
  }

  String text() {
    return row.text(column);
  }

  /** A value for this cell, with values for other columns of its row. */
  Suggestion suggest(String value, String detail, Map<Integer, String> others) {
    Map<Integer, String> values = new HashMap<>(others);
    values.remove(-1);
    values.put(column, value);
    String written = table.source().text(span());
    List<Edit> also = new ArrayList<>();
    for (Edit edit : table.set(row, values)) {
      // The edit of an empty cell begins with the separator before it, which an editor would take
      // for typed text.
      boolean empty =
          edit.span().length() == 1
              && table.source().text().charAt(edit.span().start()) == table.separator();
      Edit own =
          empty
              ? new Edit(edit.source(), Span.at(edit.span().end()), edit.text().substring(1))
              : edit;
      if (own.span().equals(span())) {
        written = own.text();
      } else {
        also.add(own);
      }
    }
    return new Suggestion(value, detail, Suggestion.Kind.VALUE, span(), written, also);
  }

  Suggestion suggest(String value, String detail) {
    return suggest(value, detail, Map.of());
  }
}
