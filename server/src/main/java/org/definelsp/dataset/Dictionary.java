package org.definelsp.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The different values of a column, numbered in the order in which they came. */
final class Dictionary {
  private static final int ALWAYS_IN_HEAP = 1 << 9;
  private static final int BYTES_OF_A_STRING = 48;

  private final Room room;
  private final List<String> inHeap = new ArrayList<>();

  /** The later values, each as its length and then two characters to a number. */
  private Ints packed = Ints.NONE;

  private Ints starts = Ints.NONE;
  private int packedEnd;
  private Ints hashes = Ints.NONE;

  /** Each code plus 1, by its value's hash. */
  private Ints slots = Ints.inHeap(16);

  private int size;

  Dictionary(Room room) {
    this.room = room;
  }

  int size() {
    return size;
  }

  String text(int code) {
    if (code < inHeap.size()) {
      return inHeap.get(code);
    }
    int start = starts.get(code - inHeap.size());
    char[] characters = new char[packed.get(start)];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (char) (packed.get(start + 1 + i / 2) >>> (i % 2 * Character.SIZE));
    }
    return new String(characters);
  }

  /** -1 for a value that is not there. */
  int codeOf(String text) {
    return slots.get(slotOf(text)) - 1;
  }

  int add(String text) {
    int slot = slotOf(text);
    if (slots.get(slot) != 0) {
      return slots.get(slot) - 1;
    }
    if (size == inHeap.size()
        && (size < ALWAYS_IN_HEAP || room.take(BYTES_OF_A_STRING + text.length()))) {
      inHeap.add(text);
    } else {
      pack(text);
    }
    hashes = room.reaching(hashes, size);
    hashes.set(size, text.hashCode());
    slots.set(slot, ++size);
    if (2 * size > slots.length()) {
      grow();
    }
    return size - 1;
  }

  private void pack(String text) {
    int index = size - inHeap.size();
    long end = packedEnd + 1L + (text.length() + 1) / 2;
    if (end >= Ints.MOST) {
      throw new UncheckedIOException(
          new IOException(
              "one of its variables has more than a billion characters of different values"));
    }
    starts = room.reaching(starts, index);
    starts.set(index, packedEnd);
    packed = room.reaching(packed, (int) end);
    packed.set(packedEnd, text.length());
    for (int i = 0; i < text.length(); i++) {
      int at = packedEnd + 1 + i / 2;
      packed.set(at, packed.get(at) | text.charAt(i) << (i % 2 * Character.SIZE));
    }
    packedEnd = (int) end;
  }

  private int slotOf(String text) {
    int hash = text.hashCode();
    int mask = slots.length() - 1;
    int slot = Hashes.spread(hash) & mask;
    for (int code = slots.get(slot) - 1; code >= 0; code = slots.get(slot) - 1) {
      if (hashes.get(code) == hash && text(code).equals(text)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    room.giveBack(slots);
    slots = room.ints(2 * slots.length());
    int mask = slots.length() - 1;
    for (int code = 0; code < size; code++) {
      int slot = Hashes.spread(hashes.get(code)) & mask;
      while (slots.get(slot) != 0) {
        slot = (slot + 1) & mask;
      }
      slots.set(slot, code + 1);
    }
  }
}
