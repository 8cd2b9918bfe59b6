package org.definelsp.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.definelsp.text.Cell;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Words;

/**
 * What some changes come to in one sheet: how its rows move, and the texts in the rows as they end.
 */
final class SheetPlan {
  final String sheet;
  final TreeMap<Integer, TreeMap<Integer, String>> texts = new TreeMap<>();
  private final List<Move> moves = new ArrayList<>();

  /** A negative count deletes. */
  private record Move(int row, int count) {
    /** A deleted row gives the first that is left below it. */
    int top(int old) {
      return old < row ? old : Math.max(row, old + count);
    }

    int bottom(int old) {
      return old < row ? old : Math.max(row - 1, old + count);
    }
  }

  SheetPlan(String sheet) {
    this.sheet = sheet;
  }

  /** By the name of each sheet that changes. */
  static Map<String, SheetPlan> of(List<? extends SheetChange> changes) {
    Map<String, SheetPlan> plans = new LinkedHashMap<>();
    changes.forEach(change -> plans.computeIfAbsent(change.sheet(), SheetPlan::new).add(change));
    return plans;
  }

  private void add(SheetChange change) {
    if (change instanceof SheetChange.Write write) {
      texts
          .computeIfAbsent(write.row(), first -> new TreeMap<>())
          .put(write.column(), write.text());
    } else if (change instanceof SheetChange.Insert insert) {
      move(new Move(insert.row(), insert.count()));
    } else if (change instanceof SheetChange.Delete delete) {
      move(new Move(delete.row(), -delete.count()));
    }
  }

  private void move(Move move) {
    moves.add(move);
    Map<Integer, TreeMap<Integer, String>> below = new HashMap<>(texts.tailMap(move.row));
    texts.tailMap(move.row).clear();
    below.forEach(
        (row, cells) -> {
          if (row + move.count >= move.row) {
            texts.put(row + move.count, cells);
          }
        });
  }

  boolean movesRows() {
    return !moves.isEmpty();
  }

  Map<Cell, String> cells() {
    Map<Cell, String> cells = new LinkedHashMap<>();
    texts.forEach(
        (row, its) -> its.forEach((column, text) -> cells.put(new Cell(row, column), text)));
    return cells;
  }

  /** Where a row ends up; -1 if it is deleted. */
  int after(int old) {
    int row = old;
    for (Move move : moves) {
      if (move.bottom(row) < move.top(row)) {
        return -1;
      }
      row = move.top(row);
    }
    return row;
  }

  /** As {@link #after}, but a deleted row gives the next that is left. */
  int atOrBelow(int old) {
    int row = old;
    for (Move move : moves) {
      row = move.top(row);
    }
    return row;
  }

  /** The inserted rows, by their numbers in the end. */
  NavigableSet<Integer> inserted() {
    NavigableSet<Integer> rows = new TreeSet<>();
    for (Move move : moves) {
      List<Integer> below = List.copyOf(rows.tailSet(move.row, true));
      rows.tailSet(move.row, true).clear();
      below.stream().map(row -> row + move.count).filter(row -> row >= move.row).forEach(rows::add);
      IntStream.range(0, move.count).forEach(i -> rows.add(move.row + i));
    }
    return rows;
  }

  /**
   * Empty if all its rows are deleted.
   *
   * @param grows a range of several rows takes in those that are inserted right below it
   */
  Optional<Area> after(Area area, boolean grows) {
    int top = area.top();
    int bottom = area.bottom();
    for (Move move : top < 0 ? List.<Move>of() : moves) {
      boolean extended = grows && top < bottom && move.count > 0 && move.row == bottom + 1;
      top = Math.min(Area.LAST_ROW, move.top(top));
      bottom =
          bottom == Area.LAST_ROW
              ? bottom
              : Math.min(Area.LAST_ROW, extended ? bottom + move.count : move.bottom(bottom));
      if (bottom < top) {
        return Optional.empty();
      }
    }
    return Optional.of(area.inRows(top, bottom));
  }

  RefusedException refusal(String cause) {
    boolean deletes = moves.stream().anyMatch(move -> move.count < 0);
    return new RefusedException(
        "No row of the sheet %s was %s: %s. Do it in Excel."
            .formatted(Words.quote(sheet), deletes ? "deleted" : "inserted", cause));
  }
}
