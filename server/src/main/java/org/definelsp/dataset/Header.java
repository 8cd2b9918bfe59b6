package org.definelsp.dataset;

import java.util.List;

/** What a dataset says of itself. */
public record Header(String name, String label, List<Column> columns, boolean transport) {
  /** The length is 0 where the file gives none. */
  public record Column(String name, String label, boolean numeric, int length) {}

  /** The index of a column, or -1. */
  public int indexOf(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name.equalsIgnoreCase(column)) {
        return i;
      }
    }
    return -1;
  }
}
