package org.definelsp.records;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** Sets of rows. None is changed once it has been handed on. */
final class RowSets {
  private RowSets() {}

  static BitSet all(int rows) {
    BitSet all = new BitSet(rows);
    all.set(0, rows);
    return all;
  }

  static BitSet where(BitSet among, IntPredicate test) {
    long[] words = among.toLongArray();
    for (int word = 0; word < words.length; word++) {
      for (long left = words[word]; left != 0; left &= left - 1) {
        if (!test.test(word * Long.SIZE + Long.numberOfTrailingZeros(left))) {
          words[word] ^= left & -left;
        }
      }
    }
    return BitSet.valueOf(words);
  }

  static BitSet without(BitSet all, BitSet some) {
    BitSet rest = (BitSet) all.clone();
    rest.andNot(some);
    return rest;
  }

  static BitSet allIf(boolean holds, BitSet among) {
    return holds ? among : new BitSet();
  }
}
