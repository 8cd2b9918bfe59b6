package org.definelsp.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.definelsp.text.Cell;
import org.definelsp.text.Span;
import org.definelsp.text.Words;

/** The cells of a table that has no text, with a text that shows them, a row a line. */
record ShownRows(String text, PackedRows rows) {
  private static final String BETWEEN_CELLS = " | ";
  private static final int LONGEST_SHOWN = 80;
  private static final int LONGEST_SHOWN_OF_MANY = 12;
  private static final int MOST_SHOWN = 32 << 20;

  static ShownRows of(SortedMap<Integer, List<Row.Entry>> cells, Set<Integer> hiddenRows) {
    int rowCount = cells.isEmpty() ? 0 : cells.lastKey() + 1;
    int cellCount = cells.values().stream().mapToInt(List::size).sum();
    int longest =
        shownLength(cells, LONGEST_SHOWN) > MOST_SHOWN ? LONGEST_SHOWN_OF_MANY : LONGEST_SHOWN;
    StringBuilder shown = new StringBuilder(rowCount + (int) shownLength(cells, longest));
    int[] ends = new int[cellCount];
    int cell = 0;
    for (int index = 0; index < rowCount; index++) {
      String before = "";
      for (Row.Entry entry : cells.getOrDefault(index, List.of())) {
        shown.append(before).append(Words.oneLine(Words.shorten(entry.raw(), longest)));
        ends[cell++] = shown.length();
        before = BETWEEN_CELLS;
      }
      shown.append('\n');
    }
    String text = shown.toString();
    PackedRows rows = new PackedRows(text, rowCount, cellCount);
    cell = 0;
    int start = 0;
    for (int index = 0; index < rowCount; index++) {
      int from = start;
      int end = start;
      for (Row.Entry entry : cells.getOrDefault(index, List.of())) {
        end = ends[cell++];
        rows.addCell(entry.raw(), new Span(from, end), entry.traits());
        from = end + BETWEEN_CELLS.length();
      }
      rows.endRow(start, end, hiddenRows.contains(index));
      start = end + 1;
    }
    return new ShownRows(text, rows);
  }

  private static long shownLength(Map<Integer, List<Row.Entry>> cells, int longest) {
    return cells.values().stream()
        .flatMap(List::stream)
        .mapToLong(entry -> Math.min(entry.raw().length(), longest) + BETWEEN_CELLS.length())
        .sum();
  }

  /** Only the rows from the first changed one to the last are made anew. */
  ShownRows with(Map<Cell, String> texts) {
    IntSummaryStatistics changed = texts.keySet().stream().mapToInt(Cell::row).summaryStatistics();
    int from = Math.min(changed.getMin(), rows.size());
    int to = Math.min(changed.getMax() + 1, rows.size());
    // The table ends with its last filled row, so an edit there may move its end.
    while (to == rows.size() && from > 0 && rows.get(from - 1).width() == 0) {
      from--;
    }
    SortedMap<Integer, List<Row.Entry>> cells = new TreeMap<>();
    Set<Integer> hiddenRows = new HashSet<>();
    for (Row row : rows.subList(from, to)) {
      cells.put(row.index() - from, new ArrayList<>(row.entries()));
      if (row.hidden()) {
        hiddenRows.add(row.index() - from);
      }
    }
    for (Map.Entry<Cell, String> each : texts.entrySet()) {
      Cell cell = each.getKey();
      put(
          cells.computeIfAbsent(cell.row() - from, first -> new ArrayList<>()),
          cell.column(),
          each.getValue());
    }
    cells.values().forEach(ShownRows::trim);
    while (to == rows.size()
        && !cells.isEmpty()
        && cells.getOrDefault(cells.lastKey(), List.of()).isEmpty()) {
      cells.remove(cells.lastKey());
    }
    return spliced(from, to, of(cells, hiddenRows));
  }

  /** A cell keeps its font, and so stays struck out. */
  private static void put(List<Row.Entry> row, int column, String text) {
    while (row.size() <= column) {
      row.add(CellValues.EMPTY);
    }
    boolean struck = row.get(column).traits().contains(Row.Trait.STRUCK_OUT) && !text.isBlank();
    row.set(
        column, new Row.Entry(text, Span.at(0), struck ? Set.of(Row.Trait.STRUCK_OUT) : Set.of()));
  }

  /** As a reading of the file has it. */
  private static void trim(List<Row.Entry> row) {
    if (!WorkbookSheets.isFilled(row)) {
      row.clear();
    }
    while (!row.isEmpty()
        && row.get(row.size() - 1).raw().isEmpty()
        && row.get(row.size() - 1).traits().isEmpty()) {
      row.remove(row.size() - 1);
    }
  }

  private ShownRows spliced(int from, int to, ShownRows middle) {
    int start = startOf(from);
    int end = startOf(to);
    String whole =
        new StringBuilder(text.length() + middle.text.length())
            .append(text)
            .replace(start, end, middle.text)
            .toString();
    PackedRows all =
        new PackedRows(
            whole, rows.size() + middle.rows.size(), rows.cellCount() + middle.rows.cellCount());
    all.addRows(rows, 0, from, 0);
    all.addRows(middle.rows, 0, middle.rows.size(), start);
    all.addRows(rows, to, rows.size(), start + middle.text.length() - end);
    return new ShownRows(whole, all);
  }

  private int startOf(int row) {
    return row < rows.size() ? rows.get(row).span().start() : text.length();
  }
}
