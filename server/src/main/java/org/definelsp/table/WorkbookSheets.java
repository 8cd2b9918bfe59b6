package org.definelsp.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.definelsp.text.Cell;
import org.definelsp.text.Span;

/** Gathers the cells of a workbook into tables, a sheet at a time and within the limits. */
final class WorkbookSheets {
  private static final int ROWS_TO_TELL_BY = 500;
  private static final int CELLS_TO_TELL_BY = 100_000;
  private static final int ROWS_KEPT_OF_OTHERS = 40;
  private static final int LAST_ROW = 1_048_575;

  private final Path file;
  private final Predicate<Table> wanted;
  private final List<Table> tables = new ArrayList<>();
  private int cellsOfWanted;

  WorkbookSheets(Path file, Predicate<Table> wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  List<Table> tables() {
    return tables;
  }

  Sheet begin(String name, boolean hidden) {
    return new Sheet(name, hidden);
  }

  static boolean isFilled(List<Row.Entry> cells) {
    Row whole = new Row(0, Span.at(0), cells, false);
    for (int column = cells.size() - 1; column >= 0; column--) {
      if (!whole.text(column).isEmpty() || whole.has(column, Row.Trait.UNSAVED)) {
        return true;
      }
    }
    return false;
  }

  private enum Verdict {
    OPEN,
    WANTED,
    PASSED_OVER
  }

  /** A sheet that is being read. Its cells may come in any order. */
  final class Sheet {
    private final String name;
    private final boolean hidden;
    private final TreeMap<Integer, List<Row.Entry>> rows = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final Map<Cell, Cell> merged = new HashMap<>();
    private List<Row.Entry> row = new ArrayList<>();
    private int rowIndex = -1;
    private int cells;
    private Verdict verdict = Verdict.OPEN;

    private Sheet(String name, boolean hidden) {
      this.name = name;
      this.hidden = hidden;
    }

    /** Whether its top has shown that the rest is of no use. */
    boolean isPassedOver() {
      return verdict == Verdict.PASSED_OVER;
    }

    void hideRow(int index) {
      if (index >= 0 && index <= LAST_ROW) {
        hiddenRows.set(index);
      }
    }

    void add(int index, int column, Row.Entry entry) throws IOException {
      if ((entry.raw().isEmpty() && entry.traits().isEmpty()) || index < 0 || isPassedOver()) {
        return;
      }
      if (index != rowIndex) {
        endRow();
        rowIndex = index;
        List<Row.Entry> begun = rows.remove(index);
        row = begun == null ? new ArrayList<>() : new ArrayList<>(begun);
        cells -= row.size();
      }
      while (row.size() <= column) {
        row.add(CellValues.EMPTY);
      }
      row.set(column, entry);
    }

    private void endRow() throws IOException {
      if (isPassedOver() || !isFilled(row)) {
        return;
      }
      if (rowIndex > LAST_ROW) {
        throw new IOException(Table.TOO_MANY_ROWS);
      }
      rows.put(rowIndex, List.copyOf(row));
      cells += row.size();
      if (verdict == Verdict.OPEN
          && (rows.size() >= ROWS_TO_TELL_BY || cells >= CELLS_TO_TELL_BY)) {
        judge();
      }
      if (rows.size() > Table.MOST_ROWS) {
        throw new IOException(Table.TOO_MANY_ROWS);
      }
      if (verdict == Verdict.WANTED && cellsOfWanted + cells > Table.MOST_CELLS) {
        throw new IOException(Table.TOO_MANY_CELLS);
      }
    }

    private void judge() {
      verdict = wanted.test(table()) ? Verdict.WANTED : Verdict.PASSED_OVER;
      if (isPassedOver()) {
        rows.tailMap(ROWS_KEPT_OF_OTHERS).clear();
      }
    }

    /** Only the rows below count: a cell that is merged sideways has no value in other columns. */
    void merge(Cell first, int lastRow) throws IOException {
      int last = Math.min(lastRow, Math.max(rowIndex, rows.isEmpty() ? 0 : rows.lastKey()));
      for (int below = first.row() + 1; below <= last && !isPassedOver(); below++) {
        merged.put(new Cell(below, first.column()), first);
        if (merged.size() > Table.MOST_CELLS) {
          throw new IOException(Table.TOO_MANY_CELLS);
        }
      }
    }

    void end() throws IOException {
      endRow();
      if (verdict == Verdict.OPEN && !rows.isEmpty() && rows.lastKey() > Table.MOST_ROWS) {
        judge();
      }
      cellsOfWanted += verdict == Verdict.WANTED ? cells : 0;
      tables.add(table());
    }

    private Table table() {
      return Table.readOnly(
          file,
          name,
          rows,
          hiddenRows.stream().boxed().filter(rows::containsKey).collect(Collectors.toSet()),
          Map.copyOf(merged),
          hidden);
    }
  }
}
