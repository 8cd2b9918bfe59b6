package org.definelsp.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/**
 * A CSV file or one sheet of a workbook.
 *
 * @param merged for each cell that a merged range covers, the cell that holds the value
 */
public record Table(
    Source source, List<Row> rows, char separator, Map<Cell, Cell> merged, boolean hidden) {
  /** The sheet's name, or the file's without its extension. */
  public String name() {
    return source.sheet().orElseGet(() -> source.fileName().replaceFirst("\\.[^.]*$", ""));
  }

  /** A cell's value, inside any quotes. A cell past the row's end is placed at that end. */
  public Location location(Row row, int column) {
    Span span = column < row.width() ? row.entries().get(column).span() : Span.at(row.span().end());
    boolean inside = row.has(column, Row.Trait.QUOTED) && span.length() > 2;
    return new Location(
        source,
        inside ? new Span(span.start() + 1, span.end() - 1) : span,
        new Cell(row.index(), column));
  }

  public Location location(Row row) {
    return new Location(source, row.span(), new Cell(row.index(), 0));
  }

  /** Gives cells of one row new values, and keeps the way in which they are quoted. */
  public List<Edit> set(Row row, Map<Integer, String> values) {
    List<Edit> edits = new ArrayList<>();
    int last = values.keySet().stream().max(Integer::compare).orElse(0);
    for (int column = 0; column < row.width(); column++) {
      Span span = row.entries().get(column).span();
      String value = values.get(column);
      boolean quoted = row.has(column, Row.Trait.QUOTED);
      StringBuilder text =
          new StringBuilder(
              value == null
                  ? source.text(span)
                  : write(
                      value, quoted || (span.length() == 0 && !value.isEmpty() && quotesText())));
      // Cells that the row lacks are added as a change to its last one, so that two such fixes
      // collide.
      for (int added = row.width(); added <= last && column == row.width() - 1; added++) {
        text.append(separator).append(write(values.getOrDefault(added, ""), false));
      }
      if (!source.text(span).contentEquals(text)) {
        int start = span.length() == 0 && column > 0 ? span.start() - 1 : span.start();
        edits.add(
            new Edit(
                source,
                new Span(start, span.end()),
                source.text().substring(start, span.start()) + text));
      }
    }
    // An empty cell's edit takes in the separator before it, which no other cell's edit touches.
    return edits;
  }

  public Edit insertAfter(Row row, List<List<String>> added) {
    return Edit.insert(
        source,
        row.span().end(),
        added.stream()
            .map(
                cells ->
                    source.lineBreak()
                        + cells.stream()
                            .map(value -> write(value, quotesText() && !value.isEmpty()))
                            .collect(Collectors.joining(String.valueOf(separator))))
            .collect(Collectors.joining()));
  }

  public Edit remove(Row row) {
    int line = source.lines().lineOf(row.span().start());
    return Edit.delete(
        source, new Span(line == 0 ? 0 : source.lines().end(line - 1), row.span().end()));
  }

  /** Whether the file quotes its text even where it need not, as R and SAS do. */
  private boolean quotesText() {
    return rows.stream()
        .filter(row -> row.filled() > 1)
        .findFirst()
        .filter(row -> row.has(row.width() - 1, Row.Trait.QUOTED) && row.has(0, Row.Trait.QUOTED))
        .isPresent();
  }

  private String write(String value, boolean quote) {
    return CsvWriter.cell(value, separator, quote);
  }
}
