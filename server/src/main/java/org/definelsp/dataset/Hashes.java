package org.definelsp.dataset;

/** A set of 64-bit hashes with a number for each, and no object for any. */
final class Hashes {
  static final int ABSENT = -1;
  private static final int SMALL = 1 << 15;
  private static final long ODD = 0x9e3779b97f4a7c15L;
  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  static long mix(long hash, long word) {
    long mixed = (hash + word + 1) * ODD;
    return mixed ^ (mixed >>> 32);
  }

  int size() {
    return size;
  }

  int get(long hash) {
    return values[slot(hash)] - 1;
  }

  /** For a hash that is absent. */
  void put(long hash, int value) {
    // A table that is mostly empty is searched faster, and a small one can afford that.
    if ((keys.length < SMALL ? 8 : 2) * ++size > keys.length) {
      long[] oldKeys = keys;
      int[] oldValues = values;
      keys = new long[2 * oldKeys.length];
      values = new int[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldValues[i] != 0) {
          set(oldKeys[i], oldValues[i]);
        }
      }
    }
    set(hash, value + 1);
  }

  void clear() {
    keys = new long[Math.min(keys.length, SMALL)];
    values = new int[keys.length];
    size = 0;
  }

  private void set(long hash, int stored) {
    int slot = slot(hash);
    keys[slot] = hash;
    values[slot] = stored;
  }

  private int slot(long hash) {
    int mask = keys.length - 1;
    int slot = (int) (hash >>> 40) & mask;
    while (values[slot] != 0 && keys[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
