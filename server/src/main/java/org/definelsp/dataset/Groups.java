package org.definelsp.dataset;

import org.definelsp.Internal;

/**
 * Records sorted into groups, which are numbered in the order of their first records. All count
 * from 0.
 *
 * @param ids each record's group; not there if there is only one
 */
@Internal
public record Groups(Ints ids, int size, Ints firsts, Ints counts) {
  public int of(int record) {
    return size == 1 ? 0 : ids.get(record);
  }

  public int first(int group) {
    return firsts.get(group);
  }

  public int count(int group) {
    return counts.get(group);
  }

  /** Whether the records of each group all have one code. */
  public boolean determine(Ints codes, int records) {
    Ints known = Ints.scratch(size);
    for (int group = 0; group < size; group++) {
      known.set(group, codes.get(first(group)));
    }
    int[] own = new int[Math.min(records, Block.MOST)];
    int[] theirs = new int[own.length];
    for (int from = 0; from < records; from += own.length) {
      int count = Math.min(own.length, records - from);
      if (size > 1) {
        ids.get(from, own, count);
      }
      codes.get(from, theirs, count);
      for (int i = 0; i < count; i++) {
        if (known.get(own[i]) != theirs[i]) {
          return false;
        }
      }
    }
    return true;
  }
}
