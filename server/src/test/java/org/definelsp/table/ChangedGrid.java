package org.definelsp.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.text.Cell;
import org.definelsp.text.SheetChange;

/** Rows of texts under random changes: what a file is to hold after the same ones. */
public final class ChangedGrid {
  private static final List<String> TEXTS =
      List.of(
          "",
          "AGE",
          " x ",
          "=A1",
          "007",
          "2025-03-28",
          "a,b",
          "a;b",
          "\"q\"",
          "<&>",
          "two\nlines",
          "_x0041_",
          "µ\uD83D\uDE00",
          "TRUE");

  private final List<Map<Integer, String>> rows = new ArrayList<>();

  public ChangedGrid(Table table) {
    for (Row row : table.rows()) {
      for (int column = 0; column < row.width(); column++) {
        row(row.index()).put(column, row.raw(column));
      }
    }
  }

  private Map<Integer, String> row(int index) {
    while (rows.size() <= index) {
      rows.add(new HashMap<>());
    }
    return rows.get(index);
  }

  /** The first row stays, as it tells a CSV file's separator. */
  public static List<SheetChange> someChanges(Random random, String sheet) {
    return Stream.<SheetChange>generate(
            () -> {
              int row = 1 + random.nextInt(14);
              return switch (random.nextInt(5)) {
                case 0 -> new SheetChange.Insert(sheet, row, 1 + random.nextInt(3));
                case 1 -> new SheetChange.Delete(sheet, row, 1 + random.nextInt(2));
                default ->
                    new SheetChange.Write(
                        sheet, row, random.nextInt(5), TEXTS.get(random.nextInt(TEXTS.size())));
              };
            })
        .limit(1 + random.nextInt(4))
        .toList();
  }

  public void take(List<SheetChange> changes) {
    for (SheetChange change : changes) {
      if (change instanceof SheetChange.Write write) {
        row(write.row()).put(write.column(), write.text());
      } else if (change instanceof SheetChange.Insert insert) {
        row(insert.row());
        IntStream.range(0, insert.count()).forEach(i -> rows.add(insert.row(), new HashMap<>()));
      } else if (change instanceof SheetChange.Delete delete) {
        row(delete.row() + delete.count());
        rows.subList(delete.row(), delete.row() + delete.count()).clear();
      }
    }
  }

  /** The filled cells, by their addresses after a prefix. */
  public Map<String, String> cells(String prefix) {
    Map<String, String> cells = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      int row = i;
      rows.get(row)
          .forEach((column, text) -> cells.put(prefix + new Cell(row, column).address(), text));
    }
    cells.values().removeIf(String::isEmpty);
    return cells;
  }
}
