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
      column.add(texts.apply(record));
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
    int[] found = batch.codes();
    int start = 0;
    while (start < count) {
      long hash = hashes[start];
      int end = start + 1;
      while (end < count && hashes[end] == hash) {
        end++;
      }
      // Either of two slots may have it, so that two common values do not push each other out.
      int slot = (int) (hash >>> 40) & (recentCodes.length - 1);
      slot = recentHashes[slot] == hash || recentCodes[slot] == 0 ? slot : slot ^ 1;
      int code = recentCodes[slot] - 1;
      if (code < 0 || recentHashes[slot] != hash) {
        code = dictionary.add(batch.text(start, column));
        remember(slot, hash, code);
      }
      tally(code, records + start, end - start);
      for (; start < end; start++) {
        found[start] = code;
      }
    }
    if (extend(count)) {
      codes.set(records - count, found, count);
    }
  }

  void add(String text) {
    int code = dictionary.add(text);
    tally(code, records, 1);
    if (extend(1)) {
      codes.set(records - 1, code);
    }
  }

  private void tally(int code, int record, int times) {
    if (code >= counts.length()) {
      counts = room.reaching(counts, code);
      firsts = room.reaching(firsts, code);
    }
    int before = counts.get(code);
    if (before == 0) {
      firsts.set(code, record);
    }
    counts.set(code, before + times);
  }

  /** Whether the further records need codes. */
  private boolean extend(int count) {
    records += count;
    if (records > codes.length() && dictionary.size() > 1) {
      codes =
          codes.length() == 0 && records <= expected
              ? room.ints(expected)
              : room.reaching(codes, records);
    }
    return dictionary.size() > 1;
  }

  private void remember(int slot, long hash, int code) {
    recentHashes[slot] = hash;
    recentCodes[slot] = code + 1;
    if (16 * code > recentCodes.length && recentCodes.length < MOST_RECENT) {
      recentHashes = new long[4 * recentCodes.length];
      recentCodes = new int[recentHashes.length];
    }
  }

  void finish() {
    recentHashes = new long[0];
    recentCodes = new int[0];
  }
}
