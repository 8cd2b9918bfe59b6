package org.definelsp.dataset;

import java.util.List;
import java.util.Optional;
import org.definelsp.Internal;

/** Finds the records that have the same codes in some columns. */
@Internal
public final class Index {
  public static final int NONE = -1;

  private final Ints[] keys;
  private final Ints ids;
  private Ints firsts;
  private Ints counts;

  /** Each group plus 1, by the hash of its codes. Sorted records need it only for {@link #find}. */
  private volatile Ints slots = Ints.NONE;

  private int size;

  /**
   * @param keys the codes of each column that has more than one value
   */
  public Index(List<Ints> keys, int records) {
    this.keys = keys.toArray(Ints[]::new);
    ids = keys.isEmpty() ? Ints.NONE : Ints.scratch(records);
    firsts = Ints.scratch(16);
    counts = Ints.scratch(16);
    if (keys.isEmpty()) {
      size = Math.min(1, records);
      counts.set(0, records);
      return;
    }
    Block block = new Block(this.keys, records);
    // Where each subject's records stand together, no group reaches into another block.
    Optional<Ints> sorted = keys.stream().filter(key -> hasShortRuns(key, records)).findFirst();
    for (int from = 0; from < records; ) {
      int end = Math.min(records, from + Block.MOST);
      while (sorted.isPresent()
          && end < records
          && sorted.get().get(end) == sorted.get().get(end - 1)) {
        end--;
      }
      int groups = block.read(from, end - from);
      if (sorted.isPresent() || records <= Block.MOST) {
        append(block, groups, from, end);
      } else {
        merge(block, groups, from, end);
      }
      ids.set(from, block.ids, end - from);
      from = end;
    }
  }

  /** Whether its codes never fall, and none fills a block. */
  private static boolean hasShortRuns(Ints key, int records) {
    int[] codes = new int[Math.min(records, Block.MOST)];
    int last = 0;
    int run = 0;
    for (int from = 0; from < records; from += codes.length) {
      int count = Math.min(codes.length, records - from);
      key.get(from, codes, count);
      for (int i = 0; i < count; i++) {
        run = codes[i] == last ? run + 1 : 1;
        if (codes[i] < last || run >= Block.MOST) {
          return false;
        }
        last = codes[i];
      }
    }
    return true;
  }

  /** A block whose groups are all new. */
  private void append(Block block, int groups, int from, int end) {
    reserve(size + groups, end);
    for (int record = 0; record < end - from; record++) {
      block.ids[record] += size;
    }
    for (int group = 0; group < groups; group++) {
      block.firsts[group] += from;
    }
    firsts.set(size, block.firsts, groups);
    counts.set(size, block.counts, groups);
    size += groups;
  }

  private void merge(Block block, int groups, int from, int end) {
    if (reserve(size + groups, end) || slots.length() == 0) {
      slots = hashed();
    }
    int[] codes = new int[keys.length];
    int[] numbers = new int[groups];
    for (int own = 0; own < groups; own++) {
      block.codesOf(own, codes);
      int slot = slotOf(slots, codes);
      if (slots.get(slot) == 0) {
        firsts.set(size, from + block.firsts[own]);
        slots.set(slot, ++size);
      }
      numbers[own] = slots.get(slot) - 1;
      counts.set(numbers[own], counts.get(numbers[own]) + block.counts[own]);
    }
    for (int record = 0; record < end - from; record++) {
      block.ids[record] = numbers[block.ids[record]];
    }
  }

  /** If most records so far are groups, so will the rest be, and all get room at once. */
  private boolean reserve(int groups, int records) {
    if (groups <= firsts.length()) {
      return false;
    }
    int length = 2 * groups > records ? ids.length() : Math.min(ids.length(), 2 * groups);
    firsts = firsts.copiedTo(Ints.scratch(length));
    counts = counts.copiedTo(Ints.scratch(length));
    return true;
  }

  public Groups groups() {
    return new Groups(ids, size, firsts, counts);
  }

  /** The group with these codes, or {@link #NONE}. */
  public int find(int[] codes) {
    Ints table = slots.length() > 0 ? slots : hashedOnce();
    return table.get(slotOf(table, codes)) - 1;
  }

  private synchronized Ints hashedOnce() {
    if (slots.length() == 0) {
      slots = hashed();
    }
    return slots;
  }

  private Ints hashed() {
    Ints table = Ints.scratch(4 * Integer.highestOneBit(firsts.length() - 1));
    int[] codes = new int[keys.length];
    for (int group = 0; group < size; group++) {
      for (int key = 0; key < codes.length; key++) {
        codes[key] = keys[key].get(firsts.get(group));
      }
      table.set(slotOf(table, codes), group + 1);
    }
    return table;
  }

  private int slotOf(Ints table, int[] codes) {
    int mask = table.length() - 1;
    int slot = hash(codes) & mask;
    while (table.get(slot) != 0 && !has(firsts.get(table.get(slot) - 1), codes)) {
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
}
