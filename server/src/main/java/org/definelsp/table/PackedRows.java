package org.definelsp.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.query.Prints;
import org.definelsp.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table as offsets into its text. Objects for two million cells would take 200 MB, so
 * rows and entries are made when they are asked for.
 */
final class PackedRows extends AbstractList<Row> implements RandomAccess {
  private static final List<Set<Row.Trait>> TRAITS =
      IntStream.range(0, 1 << Row.Trait.values().length)
          .mapToObj(
              bits ->
                  Arrays.stream(Row.Trait.values())
                      .filter(trait -> (bits & bit(trait)) != 0)
                      .collect(Collectors.toUnmodifiableSet()))
          .toList();

  private static final int UNKNOWN = bit(Row.Trait.UNCLOSED) | bit(Row.Trait.UNSAVED);
  private static final int MOST_KEPT = 50_000;

  private final String text;
  private final BitSet hidden = new BitSet();
  private int[] rowStarts;
  private int[] rowEnds;
  private int[] cellsUpTo;
  private int[] starts;
  private int[] ends;
  private byte[] traits;

  /** The values that are not simply the text of their span, inside any quotes. */
  private @Nullable String[] values = new String[0];

  /** The first cells' values, as far as they were asked for. A race only makes one twice. */
  private @Nullable String[] texts = new String[0];

  private int rowCount;
  private int cellCount;

  /** It has room for so many rows and cells, and grows past that. */
  PackedRows(String text, int rows, int cells) {
    this.text = text;
    rowStarts = new int[rows];
    rowEnds = new int[rows];
    cellsUpTo = new int[rows];
    starts = new int[cells];
    ends = new int[cells];
    traits = new byte[cells];
  }

  private static int bit(Row.Trait trait) {
    return 1 << trait.ordinal();
  }

  /** Adds a cell to the row that is not yet ended. */
  void addCell(String raw, Span span, Set<Row.Trait> its) {
    addPlainCell(span.start(), span.end());
    int cell = cellCount - 1;
    for (Row.Trait trait : its) {
      traits[cell] = (byte) (traits[cell] | bit(trait));
    }
    int quote = quoteLength(cell);
    if (raw.length() != span.length() - 2 * quote || !text.startsWith(raw, span.start() + quote)) {
      values = values.length > cell ? values : Arrays.copyOf(values, starts.length);
      values[cell] = raw;
    }
  }

  /** Adds one whose value is just its text. */
  void addPlainCell(int start, int end) {
    if (cellCount == starts.length) {
      starts = Arrays.copyOf(starts, grown(cellCount));
      ends = Arrays.copyOf(ends, starts.length);
      traits = Arrays.copyOf(traits, starts.length);
    }
    starts[cellCount] = start;
    ends[cellCount++] = end;
  }

  void endRow(int start, int end, boolean isHidden) {
    if (rowCount == rowStarts.length) {
      rowStarts = Arrays.copyOf(rowStarts, grown(rowCount));
      rowEnds = Arrays.copyOf(rowEnds, rowStarts.length);
      cellsUpTo = Arrays.copyOf(cellsUpTo, rowStarts.length);
    }
    rowStarts[rowCount] = start;
    rowEnds[rowCount] = end;
    cellsUpTo[rowCount] = cellCount;
    hidden.set(rowCount++, isHidden);
  }

  /** Adds rows of another table, whose text stands some characters further on here. */
  void addRows(PackedRows other, int from, int to, int shift) {
    int first = other.firstCellOf(from);
    int count = other.firstCellOf(to) - first;
    for (int i = 0; i < count; i++) {
      starts[cellCount + i] = other.starts[first + i] + shift;
      ends[cellCount + i] = other.ends[first + i] + shift;
    }
    System.arraycopy(other.traits, first, traits, cellCount, count);
    if (first < other.values.length) {
      values = values.length == starts.length ? values : Arrays.copyOf(values, starts.length);
      System.arraycopy(
          other.values, first, values, cellCount, Math.min(count, other.values.length - first));
    }
    for (int row = from; row < to; row++) {
      cellCount += other.cellsUpTo[row] - other.firstCellOf(row);
      endRow(other.rowStarts[row] + shift, other.rowEnds[row] + shift, other.hidden.get(row));
    }
  }

  private int firstCellOf(int row) {
    return row == 0 ? 0 : cellsUpTo[row - 1];
  }

  int cellCount() {
    return cellCount;
  }

  private static int grown(int length) {
    return length + length / 4 + 64;
  }

  private int quoteLength(int cell) {
    return (traits[cell] & bit(Row.Trait.QUOTED)) == 0 ? 0 : 1;
  }

  @Override
  public Row get(int index) {
    Objects.checkIndex(index, rowCount);
    int first = firstCellOf(index);
    return new Row(
        index,
        new Span(rowStarts[index], rowEnds[index]),
        new Entries(first, cellsUpTo[index] - first),
        hidden.get(index));
  }

  @Override
  public int size() {
    return rowCount;
  }

  /** The cells of one row. It gives each part of an entry without making the others. */
  final class Entries extends AbstractList<Row.Entry> implements RandomAccess {
    private final int first;
    private final int size;

    private Entries(int first, int size) {
      this.first = first;
      this.size = size;
    }

    String raw(int column) {
      int cell = first + column;
      String value = cell < values.length ? values[cell] : null;
      int quote = quoteLength(cell);
      return value != null ? value : text.substring(starts[cell] + quote, ends[cell] - quote);
    }

    /** As {@link Row#text}. Rules ask for the same cell again and again. */
    String text(int column) {
      int cell = first + column;
      if (cell >= MOST_KEPT) {
        return Row.trimmed(raw(column));
      }
      @Nullable String[] kept = texts;
      if (kept.length <= cell) {
        kept = new String[Math.min(cellCount, MOST_KEPT)];
        texts = kept;
      }
      String known = kept[cell];
      if (known == null) {
        known = Row.trimmed(raw(column));
        kept[cell] = known;
      }
      return known;
    }

    long print() {
      long print = size;
      for (int cell = first; cell < first + size; cell++) {
        String value = cell < values.length ? values[cell] : null;
        print =
            value != null
                ? Prints.with(print + traits[cell], value)
                : Prints.with(print + traits[cell], text, starts[cell], ends[cell]);
      }
      return print;
    }

    Span span(int column) {
      return new Span(starts[first + column], ends[first + column]);
    }

    boolean isUnknown(int column) {
      return (traits[first + column] & UNKNOWN) != 0;
    }

    boolean has(int column, Row.Trait trait) {
      return (traits[first + column] & bit(trait)) != 0;
    }

    @Override
    public Row.Entry get(int column) {
      Objects.checkIndex(column, size);
      return new Row.Entry(raw(column), span(column), TRAITS.get(traits[first + column]));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
