package org.definelsp.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.definelsp.Internal;
import org.definelsp.text.Workers;

/** All the records of a dataset, column by column, in bounded memory. */
@Internal
public final class Columns {
  /** More would outgrow the tables of an {@link Index}. */
  public static final int MOST_RECORDS = (1 << 27) - 1;

  private static final int RECORDS_A_STEP = 1 << 14;

  /** From this many records on, several readers share a file. */
  static final int WORTH_SHARING = 1 << 16;

  private final Header header;
  private final List<String> formats;
  private final List<Column> columns;
  private final int records;

  private Columns(Header header, List<String> formats, List<Column> columns, int records) {
    this.header = header;
    this.formats = formats;
    this.columns = columns;
    this.records = records;
    columns.forEach(Column::finish);
  }

  /** Opens the file once more. */
  interface Opener {
    Rows open() throws IOException;
  }

  /**
   * Coding the values takes longer than reading them, so several readers of a long transport file
   * each take some of its columns.
   *
   * @param progress is told how many bytes have been read, and may throw to cancel
   */
  static Columns read(Opener file, Room room, LongConsumer progress) throws IOException {
    try (Rows rows = file.open()) {
      int expected = withinLimit(rows instanceof TransportRows known ? known.recordsInAll() : 0);
      List<Column> columns =
          rows.header().columns().stream().map(each -> new Column(room, expected)).toList();
      if (expected < WORTH_SHARING) {
        int records = fill(rows, columns, 0, 1, progress);
        return new Columns(rows.header(), rows.formats(), columns, records);
      }
      int readers = Workers.count();
      AtomicLongArray positions = new AtomicLongArray(readers);
      Workers.each(
          IntStream.range(0, readers).boxed().toList(),
          reader -> {
            LongConsumer together =
                position -> {
                  positions.set(reader, position);
                  progress.accept(
                      IntStream.range(0, readers).mapToLong(positions::get).sum() / readers);
                };
            try (Rows own = file.open()) {
              if (!own.header().equals(rows.header())
                  || fill(own, columns, reader, readers, together) != expected) {
                throw new IOException("it changed while it was read");
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      return new Columns(rows.header(), rows.formats(), columns, expected);
    }
  }

  /** Fills every so many columns from the first, and gives the number of records. */
  private static int fill(
      Rows rows, List<Column> columns, int first, int step, LongConsumer progress)
      throws IOException {
    Batch batch = new Batch(rows);
    int records = 0;
    int told = 0;
    while (batch.next()) {
      for (int column = first; column < columns.size(); column += step) {
        columns.get(column).add(batch, column);
      }
      records = withinLimit(records + (long) batch.size());
      if (records - told > RECORDS_A_STEP) {
        told = records;
        progress.accept(rows.position());
      }
    }
    return records;
  }

  private static int withinLimit(long records) {
    if (records > MOST_RECORDS) {
      throw new UncheckedIOException(
          new IOException("it has more than " + MOST_RECORDS + " records"));
    }
    return (int) records;
  }

  /** The parts of a split dataset, one after the other. A part is empty where it lacks a column. */
  public static Columns joined(List<Columns> parts) {
    Map<String, Header.Column> described = new LinkedHashMap<>();
    parts.stream()
        .flatMap(part -> part.header.columns().stream())
        .forEach(column -> described.putIfAbsent(column.name().toUpperCase(Locale.ROOT), column));
    int records = withinLimit(parts.stream().mapToLong(Columns::records).sum());
    Room room = new Room();
    List<Column> columns = new ArrayList<>();
    for (String name : described.keySet()) {
      Column whole = new Column(room, records);
      for (Columns part : parts) {
        Optional<Column> its = part.column(name);
        for (int record = 0; record < part.records; record++) {
          whole.add(its.isPresent() ? its.get().textAt(record) : "");
        }
      }
      columns.add(whole);
    }
    Header first = parts.get(0).header;
    return new Columns(
        new Header(first.name(), first.label(), List.copyOf(described.values()), first.transport()),
        Collections.nCopies(columns.size(), ""),
        columns,
        records);
  }

  public Header header() {
    return header;
  }

  public int records() {
    return records;
  }

  public Column column(int index) {
    return columns.get(index);
  }

  public Optional<Column> column(String name) {
    int index = header.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
  }

  /** As {@link Rows#formats}. */
  public String format(int index) {
    return formats.get(index);
  }

  /** By those of these columns that it has. */
  Groups groupedBy(List<String> names) {
    List<Groups> keys =
        names.stream()
            .flatMap(name -> column(name).stream())
            .map(Column::groups)
            .filter(groups -> groups.size() > 1)
            .toList();
    return keys.size() == 1
        ? keys.get(0)
        : new Index(keys.stream().map(Groups::ids).toList(), records).groups();
  }
}
