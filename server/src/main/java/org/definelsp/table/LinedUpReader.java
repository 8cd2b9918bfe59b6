package org.definelsp.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/** Reads a table whose columns are lined up with spaces, or with spaces and tabs. */
@Internal
public final class LinedUpReader {
  /** Stands in a table for the gaps between its cells. */
  static final char GAP = ' ';

  private static final int LONGEST_TEXT = 1 << 20;
  private static final int LINES_TO_TELL_BY = 20;
  private static final int FEWEST_COLUMNS = 3;
  private static final int TAB_WIDTH = 8;
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n?|\\n|$)");
  private static final Pattern CELL = Pattern.compile("[^ \\t]++(?: [^ \\t]++)*+");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|\"]");

  private final String text;

  private LinedUpReader(String text) {
    this.text = text;
  }

  /** Empty if the text is not lined up, and may thus be CSV. */
  public static Optional<Table> read(Source source) {
    String text = source.text();
    if (text.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    LinedUpReader reader = new LinedUpReader(text);
    return reader
        .header()
        .map(header -> new Table(source, reader.rows(header), GAP, Map.of(), false));
  }

  /** The first line with several cells, unless a separator parts it or a line above it. */
  private Optional<Span> header() {
    Matcher line = LINE.matcher(text);
    for (int i = 0; i < LINES_TO_TELL_BY && line.find(); i++) {
      String written = line.group(1);
      Span span = new Span(line.start(), line.end(1));
      if (SEPARATOR.matcher(written).results().count() >= FEWEST_COLUMNS - 1) {
        return Optional.empty();
      }
      int cells = cells(span).size();
      long tabs = written.chars().filter(c -> c == '\t').count();
      if (cells >= FEWEST_COLUMNS) {
        // A stray double space in a header does not undo its tabs.
        boolean padded = tabs == 0 || written.contains("\t  ") || written.contains("  \t");
        return Optional.of(span).filter(any -> padded && cells > tabs + 1);
      }
    }
    return Optional.empty();
  }

  private List<Span> cells(Span line) {
    List<Span> cells = new ArrayList<>();
    Matcher cell = CELL.matcher(text).region(line.start(), line.end());
    while (cell.find()) {
      cells.add(new Span(cell.start(), cell.end()));
    }
    return cells;
  }

  private List<Row> rows(Span header) {
    int[] stops = columnsOf(header, cells(header));
    PackedRows rows = new PackedRows(text, 0, 0);
    Matcher found = LINE.matcher(text);
    while (found.find() && found.start() < text.length()) {
      Span line = new Span(found.start(), found.end(1));
      placed(line, stops).forEach(cell -> rows.addPlainCell(cell.start(), cell.end()));
      rows.endRow(line.start(), line.end(), false);
    }
    return rows;
  }

  /** A line with fewer cells than the header has each under the header that begins nearest. */
  private List<Span> placed(Span line, int[] stops) {
    List<Span> cells = cells(line);
    if (cells.size() >= stops.length) {
      List<Span> all = new ArrayList<>(cells.subList(0, stops.length - 1));
      // The last cell is mostly prose, which may have two spaces in it.
      all.add(new Span(cells.get(stops.length - 1).start(), cells.get(cells.size() - 1).end()));
      return all;
    }
    int[] starts = columnsOf(line, cells);
    List<Span> all = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      while (stops.length - all.size() > starts.length - i
          && 2 * starts[i] > stops[all.size()] + stops[all.size() + 1]) {
        all.add(Span.at(cells.get(i).start()));
      }
      all.add(cells.get(i));
    }
    return all.isEmpty() ? List.of(Span.at(line.start())) : all;
  }

  /** Where each cell begins on a screen. */
  private int[] columnsOf(Span line, List<Span> cells) {
    int[] columns = new int[cells.size()];
    int column = 0;
    int at = line.start();
    for (int i = 0; i < columns.length; i++) {
      for (; at < cells.get(i).start(); at++) {
        column += text.charAt(at) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
      }
      columns[i] = column;
    }
    return columns;
  }
}
