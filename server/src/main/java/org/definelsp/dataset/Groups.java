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
}
