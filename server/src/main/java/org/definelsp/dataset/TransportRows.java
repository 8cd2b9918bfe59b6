package org.definelsp.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.definelsp.text.Ascii;

/**
 * SAS XPORT version 5: cards of 80 bytes, a description of each column, and then records of one
 * length.
 */
final class TransportRows implements Rows {
  private static final int CARD = 80;
  private static final int FIRST_COLUMN = 8 * CARD;
  private static final int BLOCK = 1 << 18;
  private static final int MOST_IN_A_BLOCK = 1 << 10;
  private static final int LONGEST_RECORD = 4 << 20;
  private static final byte[] MEMBER = "HEADER RECORD*******MEMBER  HEADER RECORD".getBytes(UTF_8);
  private static final String CUT_SHORT = "it is truncated; copy or write it again";

  private final Optional<Charset> encoding;
  private final FileChannel channel;
  private final Header header;
  private final List<String> formats = new ArrayList<>();
  private final int[] offsets;
  private final int[] lengths;
  private final int recordLength;
  private final long end;
  private final byte[] block;
  private final long[] words;
  private long blockStart;
  private int filled;
  private int at;

  TransportRows(Path file, Optional<Charset> encoding) throws IOException {
    this.encoding = encoding;
    channel = FileChannel.open(file);
    try {
      byte[] top = read(0, FIRST_COLUMN);
      int size = number(top, 3 * CARD + 74);
      int count = number(top, 7 * CARD + 54);
      ByteBuffer described = ByteBuffer.wrap(read(FIRST_COLUMN, count * size));
      offsets = new int[count];
      lengths = new int[count];
      List<Header.Column> columns = new ArrayList<>();
      for (int i = 0; i < count && size >= 88; i++) {
        lengths[i] = described.getShort(i * size + 4);
        offsets[i] = described.getInt(i * size + 84);
        formats.add(decode(described.array(), i * size + 56, 8));
        columns.add(
            new Header.Column(
                decode(described.array(), i * size + 8, 8),
                decode(described.array(), i * size + 16, 40),
                described.getShort(i * size) == 1,
                lengths[i]));
      }
      recordLength = IntStream.of(lengths).sum();
      blockStart = FIRST_COLUMN + (count * size + CARD - 1L) / CARD * CARD + CARD;
      if (count == 0
          || recordLength > LONGEST_RECORD
          || !decode(read(blockStart - CARD, CARD), 20, 3).equals("OBS")
          || IntStream.range(0, count)
              .anyMatch(
                  i ->
                      lengths[i] < 1
                          || offsets[i] < 0
                          || offsets[i] > recordLength - lengths[i]
                          || (columns.get(i).numeric() && lengths[i] > 8))) {
        throw new IOException("its description of the variables is damaged");
      }
      header =
          new Header(decode(top, 5 * CARD + 8, 8), decode(top, 6 * CARD + 32, 40), columns, true);
      // The slack lets a column be read in whole words, and a member's header be seen across
      // blocks.
      block =
          new byte
              [Math.max(1, Math.min(MOST_IN_A_BLOCK, BLOCK / recordLength)) * recordLength + CARD];
      words = new long[block.length / Long.BYTES];
      end = endOfRecords();
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** The last card is filled with spaces, which may look like records. */
  private long endOfRecords() throws IOException {
    long size = channel.size();
    long last = size - (size - blockStart) % recordLength;
    if (!isBlank(last, (int) (size - last))
        || size - last >= CARD
        || (size % CARD != 0 && size != last)) {
      for (long from = blockStart; from < size; from += BLOCK) {
        byte[] bytes = read(from, (int) Math.min(BLOCK + CARD, size - from));
        refuseAnotherMember(bytes, from, bytes.length);
      }
      throw new IOException(CUT_SHORT);
    }
    while (last > blockStart
        && size - last + recordLength < CARD
        && isBlank(last - recordLength, recordLength)) {
      last -= recordLength;
    }
    return last;
  }

  private static void refuseAnotherMember(byte[] bytes, long start, int length) throws IOException {
    for (int i = Math.floorMod(-start, CARD); i + MEMBER.length <= length; i += CARD) {
      if (bytes[i] == 'H'
          && bytes[i + 13] == '*'
          && Arrays.equals(bytes, i, i + MEMBER.length, MEMBER, 0, MEMBER.length)) {
        throw new IOException("it has several datasets, and FDA takes one in each file");
      }
    }
  }

  private boolean isBlank(long start, int length) throws IOException {
    return new String(read(start, length), StandardCharsets.ISO_8859_1).trim().isEmpty();
  }

  private byte[] read(long start, int length) throws IOException {
    byte[] bytes = new byte[length];
    fill(bytes, start, length);
    return bytes;
  }

  private void fill(byte[] bytes, long start, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, start + buffer.position()) < 0) {
        throw new IOException(CUT_SHORT);
      }
    }
  }

  private int number(byte[] bytes, int start) throws IOException {
    String digits = decode(bytes, start, 4);
    if (!digits.matches("[0-9]{4}")) {
      throw new IOException("its header is damaged");
    }
    return Integer.parseInt(digits);
  }

  /** The format does not say its encoding; what is not UTF-8 is mostly Windows-1252. */
  private String decode(byte[] bytes, int start, int width) {
    int length = width;
    while (length > 0 && (bytes[start + length - 1] == ' ' || bytes[start + length - 1] == 0)) {
      length--;
    }
    String text = new String(bytes, start, length, UTF_8);
    if (encoding.isPresent() && Ascii.firstOther(text) >= 0) {
      return new String(bytes, start, length, encoding.get());
    }
    return text.indexOf('\ufffd') < 0
        ? text
        : new String(bytes, start, length, Charset.forName("windows-1252"));
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public boolean next() throws IOException {
    at += recordLength;
    if (at >= filled) {
      blockStart += filled;
      filled = (int) Math.min(block.length - CARD, end - blockStart);
      at = 0;
      int seen = (int) Math.min(block.length, end - blockStart);
      fill(block, blockStart, seen);
      refuseAnotherMember(block, blockStart, seen);
      ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
    }
    return filled > 0;
  }

  /** Before the first is read. */
  long recordsInAll() {
    return (end - blockStart) / recordLength;
  }

  @Override
  public List<String> formats() {
    return formats;
  }

  int recordsInABlock() {
    return (block.length - CARD) / recordLength;
  }

  /** Moves to the first record of the next block, and returns how many that has. */
  int nextBlock() throws IOException {
    at = filled;
    return next() ? filled / recordLength : 0;
  }

  @Override
  public String text(int column) {
    return text(0, column);
  }

  /** Of a record so many after the current one. */
  String text(int further, int column) {
    return header.columns().get(column).numeric()
        ? Numbers.ofIbm(stored(further, column))
        : decode(block, at + further * recordLength + offsets[column], lengths[column]);
  }

  private long stored(int further, int column) {
    return ByteBuffer.wrap(block).getLong(at + further * recordLength + offsets[column])
        & (-1L << (64 - 8 * lengths[column]));
  }

  @Override
  public void hash(long[] hashes) {
    long[] one = new long[1];
    for (int column = 0; column < hashes.length; column++) {
      if (header.columns().get(column).numeric()) {
        hashes[column] = Hashes.mix(0, Numbers.keyOfIbm(stored(0, column)));
      } else {
        hash(column, 1, one);
        hashes[column] = one[0];
      }
    }
  }

  /**
   * The bytes of one column, from the current record on. A number may be stored in several ways.
   */
  void hash(int column, int count, long[] hashes) {
    long[] all = words;
    int step = recordLength;
    Arrays.fill(hashes, 0, count, 0);
    // Whole words are several times faster than bytes; a column need not begin at one.
    for (int done = 0; done < lengths[column]; done += Long.BYTES) {
      int left = lengths[column] - done;
      long mask = left < Long.BYTES ? (1L << (left << 3)) - 1 : -1;
      int start = at + offsets[column] + done;
      for (int record = 0; record < count; record++, start += step) {
        int word = start >>> 3;
        int shift = (start & 7) << 3;
        hashes[record] =
            Hashes.mix(
                hashes[record],
                ((all[word] >>> shift) | (all[word + 1] << 1 << (63 - shift))) & mask);
      }
    }
  }

  @Override
  public long position() {
    return blockStart;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
