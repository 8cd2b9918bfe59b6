package org.definelsp.dataset;

import java.util.Arrays;

/** Some records in a row, grouped among themselves in the heap. */
final class Block {
  static final int MOST = 1 << 14;

  private final Ints[] keys;
  private final int[][] codes;
  private final int[] hashes;
  private final int[] slots;

  /** Each record's group. */
  final int[] ids;

  /** Counted from the block's start. */
  final int[] firsts;

  final int[] counts;

  Block(Ints[] keys, int records) {
    int size = Math.min(MOST, records);
    this.keys = keys;
    codes = new int[keys.length][size];
    hashes = new int[size];
    slots = new int[4 * Integer.highestOneBit(size)];
    ids = new int[size];
    firsts = new int[size];
    counts = new int[size];
  }

  /** Gives the number of groups. */
  int read(int from, int size) {
    Arrays.fill(hashes, 0);
    Arrays.fill(slots, 0);
    for (int key = 0; key < keys.length; key++) {
      int[] column = codes[key];
      keys[key].get(from, column, size);
      for (int record = 0; record < size; record++) {
        hashes[record] = hashes[record] * 1_000_003 + column[record];
      }
    }
    int groups = 0;
    for (int record = 0; record < size; record++) {
      int slot = Hashes.spread(hashes[record]) & (slots.length - 1);
      while (slots[slot] != 0 && !areAlike(firsts[slots[slot] - 1], record)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        firsts[groups] = record;
        counts[groups] = 0;
        slots[slot] = ++groups;
      }
      ids[record] = slots[slot] - 1;
      counts[ids[record]]++;
    }
    return groups;
  }

  private boolean areAlike(int record, int other) {
    for (int key = codes.length - 1; key >= 0; key--) {
      if (codes[key][record] != codes[key][other]) {
        return false;
      }
    }
    return true;
  }

  void codesOf(int group, int[] into) {
    for (int key = 0; key < codes.length; key++) {
      into[key] = codes[key][firsts[group]];
    }
  }
}
