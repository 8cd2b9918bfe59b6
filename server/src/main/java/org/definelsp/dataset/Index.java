package org.definelsp.dataset;

import java.util.List;
import java.util.function.IntFunction;
import org.definelsp.Internal;

/** Finds the records that have the same codes in some columns. */
@Internal
public final class Index {
  public static final int NONE = -1;

  private final Ints[] keys;
  private final IntFunction<Ints> space;
  private final Ints ids;
  private Ints firsts;
  private Ints counts;

  /** Each group plus 1, by the hash of its codes. */
  private Ints slots;

  private int size;

  /**
   * @param keys the codes of each column that has more than one value
   * @param space gives the numbers that it needs
   */
  public Index(List<Ints> keys, int records, IntFunction<Ints> space) {
    this.keys = keys.toArray(Ints[]::new);
    this.space = space;
    ids = space.apply(records);
    firsts = space.apply(16);
    counts = space.apply(16);
    slots = space.apply(32);
    int[] codes = new int[this.keys.length];
    int group = NONE;
    for (int record = 0; record < records; record++) {
      if (load(record, codes) || group == NONE) {
        group = groupFor(codes, record);
      }
      ids.set(record, group);
      counts.set(group, counts.get(group) + 1);
    }
  }

  public Groups groups() {
    return new Groups(ids, size, firsts, counts);
  }

  /** The group with these codes, or {@link #NONE}. */
  public int find(int[] codes) {
    return slots.get(slotOf(codes)) - 1;
  }

  /** Whether the record's codes differ from those that were there. */
  private boolean load(int record, int[] codes) {
    int changes = 0;
    for (int key = 0; key < codes.length; key++) {
      int code = keys[key].get(record);
      changes |= code ^ codes[key];
      codes[key] = code;
    }
    return changes != 0;
  }

  private int groupFor(int[] codes, int record) {
    int slot = slotOf(codes);
    if (slots.get(slot) != 0) {
      return slots.get(slot) - 1;
    }
    firsts.set(size, record);
    slots.set(slot, ++size);
    if (size == firsts.length()) {
      grow();
    }
    return size - 1;
  }

  private int slotOf(int[] codes) {
    int mask = slots.length() - 1;
    int slot = hash(codes) & mask;
    while (slots.get(slot) != 0 && !has(firsts.get(slots.get(slot) - 1), codes)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int hash(int[] codes) {
    long hash = 0;
    for (int code : codes) {
      hash = hash * 1_000_003 + code;
    }
    return Hashes.spread(hash);
  }

  private boolean has(int record, int[] codes) {
    for (int key = codes.length - 1; key >= 0; key--) {
      if (keys[key].get(record) != codes[key]) {
        return false;
      }
    }
    return true;
  }

  /** If nearly every record so far is a group, so will the rest be, and all get room at once. */
  private void grow() {
    boolean mostlyAlone = size >= 1 << 10 && firsts.get(size - 1) < 2 * size;
    int length = mostlyAlone ? 2 * Integer.highestOneBit(ids.length()) : 2 * size;
    firsts = firsts.copiedTo(space.apply(length));
    counts = counts.copiedTo(space.apply(length));
    slots = space.apply(2 * length);
    int[] codes = new int[keys.length];
    for (int group = 0; group < size; group++) {
      boolean unused = load(firsts.get(group), codes);
      slots.set(slotOf(codes), group + 1);
    }
  }
}
