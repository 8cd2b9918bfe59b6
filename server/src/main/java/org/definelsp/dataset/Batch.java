package org.definelsp.dataset;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some records of a dataset, column by column. A loop down a column is several times faster than a
 * call for each value. Only a transport file gives more than one record at a time.
 */
final class Batch {
  private final Rows rows;
  private final @Nullable TransportRows transport;
  private final long[][] hashes;
  private final boolean[] hashed;
  private final long[] ofRecord;
  private final int[] codes;

  private int size;

  Batch(Rows rows) {
    this.rows = rows;
    transport = rows instanceof TransportRows blocks ? blocks : null;
    int width = rows.header().columns().size();
    hashes = new long[width][capacity()];
    hashed = new boolean[width];
    ofRecord = new long[width];
    codes = new int[capacity()];
  }

  private int capacity() {
    return transport == null ? 1 : transport.recordsInABlock();
  }

  int size() {
    return size;
  }

  boolean next() throws IOException {
    size = transport != null ? transport.nextBlock() : rows.next() ? 1 : 0;
    if (transport == null && size > 0) {
      rows.hash(ofRecord);
    }
    Arrays.fill(hashed, false);
    return size > 0;
  }

  /** For each record, a number that is the same only for the same value. */
  long[] hashes(int column) {
    if (transport == null) {
      hashes[column][0] = ofRecord[column];
    } else if (!hashed[column]) {
      transport.hash(column, size, hashes[column]);
      hashed[column] = true;
    }
    return hashes[column];
  }

  /** Room for a code for each record, which the columns use in turn. */
  int[] codes() {
    return codes;
  }

  String text(int record, int column) {
    return transport == null ? rows.text(column) : transport.text(record, column);
  }
}
