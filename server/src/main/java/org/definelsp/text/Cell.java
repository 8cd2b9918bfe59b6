package org.definelsp.text;

/** A place in a table as a spreadsheet shows it. Rows and columns count from 0. */
public record Cell(int row, int column) {
  /** Such as {@code C7}. */
  public String address() {
    return columnName(column) + (row + 1);
  }

  public static String columnName(int column) {
    return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
