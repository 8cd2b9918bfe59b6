package org.definelsp.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.definelsp.dataset.Ints;
import org.definelsp.dataset.Room;

/**
 * The rows of a join as it is made: for each, a row of the left and one of some table on the right.
 */
final class Pairs {
  /** A join by too few keys would else fill the disk. */
  private static final int MOST = 1 << 26;

  private final Room room;
  private final List<Table> tables = new ArrayList<>();
  private Ints left = Ints.NONE;
  private Ints right = Ints.NONE;
  private Ints owners = Ints.NONE;
  private int size;
  private boolean oneEach = true;

  Pairs(Room room) {
    this.room = room;
  }

  /** A row on the right may be -1, for none. */
  void add(int leftRow, Table table, int rightRow) {
    if (size == MOST) {
      throw Obstacle.stop(Obstacle.Cause.TOO_LARGE, table.name());
    }
    if (!tables.contains(table)) {
      tables.add(table);
    }
    oneEach &= leftRow == size;
    left = room.reaching(left, size);
    right = room.reaching(right, size);
    left.set(size, leftRow);
    right.set(size, rightRow);
    if (tables.size() > 1) {
      owners = room.reaching(owners, size);
      owners.set(size, tables.indexOf(table));
    }
    size++;
  }

  Frame left(Frame frame) {
    return oneEach && size == frame.size() ? frame : frame.through(left, size);
  }

  /** The column that each table on the right has under some name. */
  Optional<Supplier<Series>> right(Function<Table, String> name) {
    if (tables.stream().noneMatch(table -> table.variables().contains(name.apply(table)))) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          List<Series> columns =
              tables.stream()
                  .map(table -> table.records().get(name.apply(table)).orElse(Series.EMPTY))
                  .toList();
          return columns.size() == 1
              ? columns.get(0).through(right, size)
              : Series.byRow(
                  size,
                  row ->
                      right.get(row) < 0
                          ? Value.EMPTY
                          : columns.get(owners.get(row)).at(right.get(row)));
        });
  }
}
