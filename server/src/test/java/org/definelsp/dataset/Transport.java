package org.definelsp.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Writes SAS transport files for tests and the benchmark. */
public final class Transport {
  private Transport() {}

  public static byte[] header(Header header) {
    ByteBuffer bytes = ByteBuffer.allocate(800 + 140 * header.columns().size());
    bytes.put(
        (title("LIBRARY", "0".repeat(30))
                + pad("SAS     SAS     SASLIB", 160)
                + title("MEMBER", "000000000000000001600000000140")
                + title("DSCRPTR", "0".repeat(30))
                + pad("SAS     " + pad(header.name(), 8) + "SASDATA", 112)
                + pad(header.label(), 48)
                + title(
                    "NAMESTR", String.format("%010d", header.columns().size()) + "0".repeat(20)))
            .getBytes(UTF_8));
    int offset = 0;
    for (Header.Column column : header.columns()) {
      bytes
          .putShort((short) (column.numeric() ? 1 : 2))
          .putShort((short) 0)
          .putShort((short) column.length())
          .putShort((short) 0)
          .put((pad(column.name(), 8) + pad(column.label(), 68)).getBytes(UTF_8))
          .putInt(offset)
          .put(new byte[52]);
      offset += column.length();
    }
    bytes.put(
        (" ".repeat(Math.floorMod(-bytes.position(), 80)) + title("OBS", "0".repeat(30)))
            .getBytes(UTF_8));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  public static byte[] of(Header header, List<List<String>> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(header(header));
    rows.forEach(row -> bytes.writeBytes(record(header, row)));
    bytes.writeBytes(" ".repeat(Math.floorMod(-bytes.size(), 80)).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  /** Gives a column of a file that this class has written the name of a SAS format. */
  public static void setFormat(byte[] file, int column, String format) {
    ByteBuffer.wrap(file).put(640 + 140 * column + 56, format.getBytes(UTF_8));
  }

  public static byte[] record(Header header, List<String> values) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < values.size(); i++) {
      Header.Column column = header.columns().get(i);
      bytes.write(
          column.numeric()
              ? ByteBuffer.allocate(8).putLong(ibm(values.get(i))).array()
              : pad(values.get(i), column.length()).getBytes(UTF_8),
          0,
          column.length());
    }
    return bytes.toByteArray();
  }

  /** ".A" is a special missing value. */
  private static long ibm(String text) {
    if (text.matches("|\\.[A-Z_]")) {
      return (long) (text.isEmpty() ? '.' : text.charAt(1)) << 56;
    }
    double value = Double.parseDouble(text);
    int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
    return value == 0
        ? 0
        : (value < 0 ? Long.MIN_VALUE : 0)
            | (long) (exponent + 64) << 56
            | (long) Math.scalb(Math.abs(value), 56 - 4 * exponent);
  }

  private static String title(String name, String digits) {
    return "HEADER RECORD*******" + pad(name, 8) + "HEADER RECORD!!!!!!!" + digits + "  ";
  }

  private static String pad(String text, int length) {
    return text + " ".repeat(Math.max(0, length - text.length()));
  }
}
