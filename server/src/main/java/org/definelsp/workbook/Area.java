package org.definelsp.workbook;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.text.Cell;

/**
 * A cell or a range as a formula writes it: {@code B2}, {@code $A$1:C9}, {@code A:C} or {@code
 * 2:5}.
 */
record Area(Corner from, Corner to) {
  static final int LAST_ROW = 1_048_575;
  static final int LAST_COLUMN = 16_383;
  private static final Pattern CORNER =
      Pattern.compile("(?:(\\$?)([A-Za-z]{1,3}))?(?:(\\$?)([0-9]{1,7}))?");

  /** A row or column of -1 stands for all of them. */
  record Corner(int row, int column, boolean fixedRow, boolean fixedColumn) {
    private static Corner of(String text) {
      Matcher parts = CORNER.matcher(text);
      if (!parts.matches()) {
        throw new NumberFormatException(text);
      }
      return new Corner(
          parts.group(4) == null ? -1 : Integer.parseInt(parts.group(4)) - 1,
          parts.group(2) == null ? -1 : Cell.at(parts.group(2) + "1").column(),
          "$".equals(parts.group(3)),
          "$".equals(parts.group(1)));
    }

    private Corner inRow(int other) {
      return new Corner(other, column, fixedRow, fixedColumn);
    }

    private Corner copied(int down, int right) {
      return new Corner(
          fixedRow || row < 0 ? row : Math.floorMod(row + down, LAST_ROW + 1),
          fixedColumn || column < 0 ? column : Math.floorMod(column + right, LAST_COLUMN + 1),
          fixedRow,
          fixedColumn);
    }

    @Override
    public String toString() {
      return (column < 0 ? "" : (fixedColumn ? "$" : "") + Cell.columnName(column))
          + (row < 0 ? "" : (fixedRow ? "$" : "") + (row + 1));
    }
  }

  static Area of(String text) {
    int colon = text.indexOf(':');
    return new Area(
        Corner.of(colon < 0 ? text : text.substring(0, colon)),
        Corner.of(text.substring(colon + 1)));
  }

  /** Those of a list with spaces between them. */
  static List<Area> allOf(String list) {
    return list.isBlank()
        ? List.of()
        : Stream.of(list.strip().split("\\s+")).map(Area::of).toList();
  }

  int top() {
    return Math.min(from.row, to.row);
  }

  int bottom() {
    return Math.max(from.row, to.row);
  }

  Area inRows(int top, int bottom) {
    return from.row <= to.row
        ? new Area(from.inRow(top), to.inRow(bottom))
        : new Area(from.inRow(bottom), to.inRow(top));
  }

  /** As it reads in a formula that is copied to another cell. */
  Area copied(int down, int right) {
    return new Area(from.copied(down, right), to.copied(down, right));
  }

  boolean contains(Cell cell) {
    return (top() < 0 || (top() <= cell.row() && cell.row() <= bottom()))
        && (from.column < 0
            || (Math.min(from.column, to.column) <= cell.column()
                && cell.column() <= Math.max(from.column, to.column)));
  }

  Area including(Cell cell) {
    return new Area(
        new Corner(Math.min(top(), cell.row()), Math.min(from.column, cell.column()), false, false),
        new Corner(
            Math.max(bottom(), cell.row()), Math.max(to.column, cell.column()), false, false));
  }

  Cell first() {
    return new Cell(Math.max(0, top()), Math.max(0, from.column));
  }

  @Override
  public String toString() {
    return from.equals(to) && from.row >= 0 && from.column >= 0 ? from.toString() : from + ":" + to;
  }
}
