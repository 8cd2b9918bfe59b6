package org.definelsp.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.definelsp.Internal;

/** A fixed number of whole numbers, at first 0, in the heap or in a temporary file. */
@Internal
public final class Ints {
  /** The most that one mapping of a file holds. */
  public static final int MOST = Integer.MAX_VALUE / Integer.BYTES;

  private static final IntBuffer NOT_MAPPED = IntBuffer.allocate(0);
  private static final long LONGEST_SCRATCH = Runtime.getRuntime().maxMemory() / 128;
  public static final Ints NONE = inHeap(0);

  private final int[] array;
  private final IntBuffer mapped;

  private Ints(int[] array, IntBuffer mapped) {
    this.array = array;
    this.mapped = mapped;
  }

  /** For one step of work. What is kept longer comes from a {@link Room}. */
  public static Ints scratch(int length) {
    return length <= LONGEST_SCRATCH ? inHeap(length) : onDisk(length);
  }

  static Ints inHeap(int length) {
    return new Ints(new int[length], NOT_MAPPED);
  }

  static Ints onDisk(int length) {
    long size = (long) length * Integer.BYTES;
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("define-lsp-", ".records"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      // A full disk is an exception here; in a mapped page it would be a crash.
      ByteBuffer zeros = ByteBuffer.allocate((int) Math.min(size, 1 << 18));
      while (file.position() < size) {
        file.write(zeros.clear());
      }
      return new Ints(
          new int[0],
          file.map(FileChannel.MapMode.READ_WRITE, 0, size)
              .order(ByteOrder.nativeOrder())
              .asIntBuffer());
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException(
              "its records need room in the folder "
                  + System.getProperty("java.io.tmpdir")
                  + ", which cannot take them ("
                  + e.getMessage()
                  + ")",
              e));
    }
  }

  public int length() {
    return array.length + mapped.capacity();
  }

  public int get(int index) {
    return index < array.length ? array[index] : mapped.get(index);
  }

  public void set(int index, int value) {
    if (index < array.length) {
      array[index] = value;
    } else {
      mapped.put(index, value);
    }
  }

  /** Many at once, which in a file is several times faster. */
  public void get(int index, int[] into, int count) {
    buffer().get(index, into, 0, count);
  }

  public void set(int index, int[] values, int count) {
    buffer().put(index, values, 0, count);
  }

  boolean isInHeap() {
    return array.length > 0;
  }

  /** Fills the start of a longer one with these, and returns that. */
  Ints copiedTo(Ints longer) {
    longer.buffer().put(0, buffer(), 0, length());
    return longer;
  }

  private IntBuffer buffer() {
    return isInHeap() ? IntBuffer.wrap(array) : mapped;
  }
}
