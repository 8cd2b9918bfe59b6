package org.definelsp.dataset;

import java.util.function.IntFunction;
import org.definelsp.Internal;

/** One variable of a dataset: a code for each record, and a text for each code. */
@Internal
public final class Column {
  private static final int MOST_RECENT = 1 << 16;

  private final Room room;
  private final Dictionary dictionary;
  private final int expected;

  /** Not there until a second value comes. */
  private Ints codes = Ints.NONE;

  private Ints firsts = Ints.NONE;
  private Ints counts = Ints.NONE;
  private int records;

  /** While it is read, a value is known by its hash, and is made into text only when it is new. */
  private long[] recentHashes = new long[1 << 6];

  private int[] recentCodes = new int[recentHashes.length];

  /**
   * @param expected how many records there will be, or 0 if that is not known
   */
  Column(Room room, int expected) {
    this.room = room;
    this.dictionary = new Dictionary(room);
    this.expected = expected;
  }

  /** Of values that were worked out. */
  public static Column of(int records, IntFunction<String> texts) {
    Column column = new Column(new Room(), records);
    for (int record = 0; record < records; record++) {
      column.add(texts.apply(record), 1);
    }
    column.finish();
    return column;
  }

  /** The number of different values. */
  public int size() {
    return dictionary.size();
  }

  public String text(int code) {
    return dictionary.text(code);
  }

  /** -1 for a value that no record has. */
  public int codeOf(String text) {
    return dictionary.codeOf(text);
  }

  /** Records count from 0. */
  public String textAt(int record) {
    return text(size() == 1 ? 0 : codes.get(record));
  }

  /** The records by their values; a group's number is its value's code. */
  public Groups groups() {
    return new Groups(codes, size(), firsts, counts);
  }

  void add(Batch batch, int column) {
    long[] hashes = batch.hashes(column);
    int count = batch.size();
    int start = 0;
    while (start < count) {
      long hash = hashes[start];
      int end = start + 1;
      while (end < count && hashes[end] == hash) {
        end++;
      }
      int slot = (int) (hash >>> 40) & (recentCodes.length - 1);
      int code = recentCodes[slot] - 1;
      if (code < 0 || recentHashes[slot] != hash) {
        code = dictionary.add(batch.text(start, column));
        remember(slot, hash, code);
      }
      add(code, end - start);
      start = end;
    }
  }

  void add(String text, int times) {
    add(dictionary.add(text), times);
  }

  private void add(int code, int times) {
    if (code >= counts.length()) {
      counts = room.reaching(counts, code);
      firsts = room.reaching(firsts, code);
    }
    int before = counts.get(code);
    if (before == 0) {
      firsts.set(code, records);
    }
    counts.set(code, before + times);
    int end = records + times;
    if (end > codes.length() && dictionary.size() > 1) {
      codes =
          codes.length() == 0 && end <= expected ? room.ints(expected) : room.reaching(codes, end);
    }
    for (int record = code == 0 ? end : records; record < end; record++) {
      codes.set(record, code);
    }
    records = end;
  }

  private void remember(int slot, long hash, int code) {
    recentHashes[slot] = hash;
    recentCodes[slot] = code + 1;
    if (8 * code > recentCodes.length && recentCodes.length < MOST_RECENT) {
      recentHashes = new long[4 * recentCodes.length];
      recentCodes = new int[recentHashes.length];
    }
  }

  void finish() {
    recentHashes = new long[0];
    recentCodes = new int[0];
  }
}
