package org.definelsp.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.Internal;
import org.definelsp.query.Prints;
import org.definelsp.query.Reads;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or one sheet of a workbook.
 *
 * @param merged for each cell that a merged range covers, the cell that holds the value
 */
public record Table(
    Source source, List<Row> rows, char separator, Map<Cell, Cell> merged, boolean hidden) {
  public static final int MOST_ROWS = 500_000;
  public static final int MOST_CELLS = 2_000_000;
  public static final int LONGEST_CELL = 100_000;
  static final String TOO_MANY_ROWS = "it has more than " + MOST_ROWS + " rows";
  static final String TOO_MANY_CELLS = "it has more than " + MOST_CELLS + " cells";
  static final String CELL_TOO_LONG = "a cell has more than " + LONGEST_CELL + " characters";

  /**
   * A table that has no text of its own gets one with a row a line, so that findings can show it.
   */
  public static Table readOnly(
      Path file,
      @Nullable String sheet,
      SortedMap<Integer, List<Row.Entry>> cells,
      Set<Integer> hiddenRows,
      Map<Cell, Cell> merged,
      boolean hidden) {
    ShownRows shown = ShownRows.of(cells, hiddenRows);
    return new Table(Source.readOnly(file, sheet, shown.text()), shown.rows(), '|', merged, hidden);
  }

  /** The same sheet of a workbook with other texts in some cells. */
  @Internal
  public Table with(Map<Cell, String> texts) {
    return showing(new ShownRows(source.text(), (PackedRows) rows).with(texts));
  }

  /** The same sheet, as one whose cells can be written. */
  Table writable() {
    return showing(new ShownRows(source.text(), (PackedRows) rows));
  }

  private Table showing(ShownRows shown) {
    return new Table(
        Source.ofWritableSheet(source.path(), name(), shown.text()),
        shown.rows(),
        separator,
        merged,
        hidden);
  }

  @Override
  public List<Row> rows() {
    source.noteRead();
    return rows;
  }

  /** The same cells, with a row for each column of its first rows. */
  @Internal
  public Table turned(int height) {
    return new Table(source, new TurnedRows(this, height), separator, Map.of(), hidden);
  }

  /** Whether its rows are the file's columns. They can be changed, but not added or removed. */
  @Internal
  public boolean isTurned() {
    return rows instanceof TurnedRows;
  }

  /** Whether gaps part its cells. An edit would move the others, so it takes none. */
  private boolean isLinedUp() {
    return separator == LinedUpReader.GAP;
  }

  /** The table as the file has it, which is this one unless it is turned. */
  @Internal
  public Table asWritten() {
    return rows instanceof TurnedRows turned ? turned.written() : this;
  }

  /** The row and column in this table of a cell of the file. */
  @Internal
  public Cell own(Cell written) {
    return isTurned()
        ? new Cell(/* row= */ written.column(), /* column= */ written.row())
        : written;
  }

  /** Whether a place lies in one of its rows. */
  @Internal
  public boolean isIn(Row row, Location place) {
    return isTurned()
        ? place.cell() != null && place.cell().column() == row.index()
        : row.span().contains(place.span());
  }

  /** Adds all that a row holds to a print, but not where it stands. */
  @Internal
  public long printOf(Row row, long before) {
    if (!source.isEditable()) {
      return source.sheet().isPresent()
          ? printOfCells(row, before)
          : Prints.with(before, row.index());
    }
    String text = Reads.ignoring(source::text);
    if (isTurned()) {
      // A slip in any cell can move all those after it to other columns.
      return Prints.with(Prints.with(before, text), row.index());
    }
    long print = Prints.with(before, text, row.span().start(), row.span().end());
    // Where a quote is not closed, the other rows decide where its cell ends.
    for (int column = 0; column < row.width(); column++) {
      print =
          row.has(column, Row.Trait.UNCLOSED)
              ? Prints.with(print, row.span(column).length())
              : print;
    }
    return print;
  }

  private static long printOfCells(Row row, long before) {
    long print = Prints.with(before, row.hidden());
    if (row.entries() instanceof PackedRows.Entries packed) {
      return Prints.with(print, packed.print());
    }
    for (Row.Entry entry : row.entries()) {
      print = Prints.with(Prints.with(print, entry.raw()), entry.traits().hashCode());
    }
    return print;
  }

  /** Of what its merged cells lend to other rows. */
  @Internal
  public long printOfMerged() {
    return merged.entrySet().stream()
        .filter(each -> each.getValue().row() < rows.size())
        .mapToLong(each -> printOfCells(rows.get(each.getValue().row()), each.getKey().hashCode()))
        .sum();
  }

  /** The row and column at an offset of the text. */
  public Optional<Cell> cellAt(int offset) {
    if (isTurned()) {
      return asWritten().cellAt(offset).map(this::own).filter(cell -> cell.row() < rows.size());
    }
    return rows.stream()
        .filter(row -> row.span().touches(offset))
        .findFirst()
        .map(
            row ->
                new Cell(
                    row.index(),
                    IntStream.range(0, row.width())
                        .filter(column -> offset <= row.entries().get(column).span().end())
                        .findFirst()
                        .orElse(Math.max(0, row.width() - 1))));
  }

  /** Puts new columns after one, with the values that the function gives for each row. */
  public List<Edit> insertColumns(
      List<Row> affected, int after, Function<Row, List<String>> values) {
    if (isLinedUp()) {
      return List.of(impossible());
    }
    if (source.takesCells()) {
      return SheetEdits.appendColumns(this, affected, values);
    }
    return affected.stream()
        .filter(row -> after < row.width())
        .map(
            row ->
                Edit.insert(
                    source,
                    row.entries().get(after).span().end(),
                    values.apply(row).stream()
                        .map(value -> separator + write(value, quotesText() && !value.isEmpty()))
                        .collect(Collectors.joining())))
        .toList();
  }

  /** The sheet's name, or the file's without its extension. */
  public String name() {
    return source.sheet().orElseGet(() -> source.fileName().replaceFirst("\\.[^.]*$", ""));
  }

  /** A cell's value, inside any quotes. A cell past the row's end is placed at that end. */
  public Location location(Row row, int column) {
    if (isTurned()) {
      return column < 0 || column >= row.width()
          ? location(row)
          : asWritten().location(asWritten().rows.get(column), row.index());
    }
    Span span = column >= 0 && column < row.width() ? row.span(column) : Span.at(row.span().end());
    boolean inside = row.has(column, Row.Trait.QUOTED) && span.length() > 2;
    return new Location(
        source,
        inside ? new Span(span.start() + 1, span.end() - 1) : span,
        new Cell(row.index(), column));
  }

  public Location location(Row row) {
    return isTurned()
        ? location(row, TurnedRows.firstFilled(row.entries()))
        : new Location(source, row.span(), new Cell(row.index(), 0));
  }

  /** Gives cells of one row new values, and keeps the way in which they are quoted. */
  public List<Edit> set(Row row, Map<Integer, String> values) {
    List<Edit> edits = new ArrayList<>();
    if (isTurned()) {
      Table written = asWritten();
      values.forEach(
          (line, value) ->
              edits.addAll(written.set(written.rows.get(line), Map.of(row.index(), value))));
      return edits;
    }
    if (isLinedUp()) {
      return List.of(impossible());
    }
    if (source.takesCells()) {
      return SheetEdits.set(this, row, values);
    }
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
    if (isTurned() || isLinedUp()) {
      return impossible();
    }
    if (source.takesCells()) {
      return SheetEdits.insertAfter(this, row, added);
    }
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
    if (isTurned()) {
      return impossible();
    }
    if (source.takesCells()) {
      return SheetEdits.remove(this, row);
    }
    int line = source.lines().lineOf(row.span().start());
    return Edit.delete(
        source, new Span(line == 0 ? 0 : source.lines().end(line - 1), row.span().end()));
  }

  /** An edit to no file, which keeps its fix from being offered. */
  Edit impossible() {
    return Edit.insert(Source.readOnly(source.path(), null, ""), 0, "");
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
    // Text from another file must not become a formula; the reader takes the apostrophe off again.
    return CsvWriter.cell(
        CsvWriter.looksLikeFormula(value) ? "'" + value : value, separator, quote);
  }

  /** Whether the rows are the records of a dataset, under a header that the file does not have. */
  public boolean isDataset() {
    return source.isDataset();
  }
}
