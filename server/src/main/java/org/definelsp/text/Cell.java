package org.definelsp.text;

import org.definelsp.Internal;

/** A place in a table as a spreadsheet shows it. Rows and columns count from 0. */
public record Cell(int row, int column) {
  /** The cell of an address, which must be one. */
  @Internal
  public static Cell at(String address) {
    int column = 0;
    int at = 0;
    while (at < 3 && Character.isLetter(address.charAt(at))) {
      column = column * 26 + Character.toUpperCase(address.charAt(at++)) - 'A' + 1;
    }
    int row = Integer.parseInt(address, at, address.length(), 10);
    if (row < 1 || column < 1) {
      throw new NumberFormatException(address);
    }
    return new Cell(row - 1, column - 1);
  }

  /** Such as {@code C7}. */
  public String address() {
    return columnName(column) + (row + 1);
  }

  public static String columnName(int column) {
    return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
