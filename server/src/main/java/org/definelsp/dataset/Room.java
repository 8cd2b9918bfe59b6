package org.definelsp.dataset;

import java.lang.ref.Cleaner;
import java.util.concurrent.atomic.AtomicLong;
import org.definelsp.Internal;

/**
 * A share of the heap that records may take. What does not fit goes to temporary files. The share
 * is given back when nothing refers to the room any more.
 */
@Internal
public final class Room {
  private static final long FOR_ALL = Math.min(Runtime.getRuntime().maxMemory() / 4, 256 << 20);
  private static final int NOT_WORTH_A_FILE = 1 << 12;
  private static final AtomicLong TAKEN_BY_ALL = new AtomicLong();
  private static final Cleaner CLEANER = Cleaner.create();

  private final AtomicLong taken = new AtomicLong();
  private final long limit;

  public Room() {
    this(FOR_ALL);
  }

  Room(long limit) {
    this.limit = limit;
    AtomicLong share = taken;
    CLEANER.register(this, () -> TAKEN_BY_ALL.addAndGet(-share.get()));
  }

  public Ints ints(int length) {
    return length <= NOT_WORTH_A_FILE || take((long) length * Integer.BYTES)
        ? Ints.inHeap(length)
        : Ints.onDisk(length);
  }

  /** The same numbers, with a place for this index. */
  public Ints reaching(Ints ints, int index) {
    if (index < ints.length()) {
      return ints;
    }
    giveBack(ints);
    return ints.copiedTo(ints((int) Math.min(Ints.MOST, Math.max(16, 2L * index))));
  }

  void giveBack(Ints ints) {
    if (ints.isInHeap() && ints.length() > NOT_WORTH_A_FILE) {
      add(-(long) ints.length() * Integer.BYTES);
    }
  }

  boolean take(long bytes) {
    if (TAKEN_BY_ALL.get() + bytes > limit) {
      return false;
    }
    add(bytes);
    return true;
  }

  private void add(long bytes) {
    taken.addAndGet(bytes);
    TAKEN_BY_ALL.addAndGet(bytes);
  }
}
