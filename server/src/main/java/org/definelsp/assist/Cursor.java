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
    return offset < header.span().start() ? Optional.empty() : in(table, row, columns, column);
  }

  /** A cell of the file. One past the last row is in a row that has no cells yet. */
  static Optional<Cursor> at(Table table, Row header, Map<String, Integer> columns, Cell written) {
    Cell cell = table.own(written);
    Row row =
        cell.row() < table.rows().size()
            ? table.rows().get(cell.row())
            : new Row(cell.row(), Span.at(table.source().text().length()), List.of(), false);
    return cell.row() < header.index() ? Optional.empty() : in(table, row, columns, cell.column());
  }

  private static Optional<Cursor> in(
      Table table, Row row, Map<String, Integer> columns, int column) {
    return columns.entrySet().stream()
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

  /** As edits of the table's text. */
  Suggestion suggestion(Offer offer) {
    Map<Integer, String> values = new HashMap<>(offer.others());
    values.put(column, offer.value());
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
    return new Suggestion(
        offer.value(), offer.detail(), Suggestion.Kind.VALUE, span(), written, also);
  }
}
