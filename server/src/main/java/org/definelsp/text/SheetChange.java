package org.definelsp.text;

import org.definelsp.Internal;

/** A change to one sheet. Rows and columns count from 0, as the changes before it left them. */
@Internal
public sealed interface SheetChange {
  String sheet();

  int row();

  /** Gives a cell a text. The empty one clears it. */
  record Write(String sheet, int row, int column, String text) implements SheetChange {
    public Cell cell() {
      return new Cell(row, column);
    }
  }

  /** Puts empty rows before a row. */
  record Insert(String sheet, int row, int count) implements SheetChange {}

  record Delete(String sheet, int row, int count) implements SheetChange {}
}
