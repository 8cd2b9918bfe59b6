package org.definelsp.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.definelsp.Internal;

/** Reads the sheets of an xlsx or an xls. The message of an exception says what is wrong. */
public final class WorkbookReader {
  @Internal public static final String DAMAGED = "the workbook is damaged or cut short";
  static final String PASSWORD = "it has a password; save a copy without one";
  static final String TOO_OLD = "it is in the format of Excel 95 or earlier; save it as .xlsx";

  /** A zip, an Office container, or the first record of an Excel 2, 3 or 4 file. */
  private static final Pattern MAGIC =
      Pattern.compile(
          "(?s)PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0|\\x09(\\x00\\x04|[\\x02\\x04]\\x06)\\x00");

  private WorkbookReader() {}

  /** A sound workbook in a form that is not read: it has a password, or is too old. */
  @Internal
  public static final class UnsupportedException extends IOException {
    UnsupportedException(String cause) {
      super(cause);
    }
  }

  /** Whether a file that begins like this may be a workbook. */
  @Internal
  public static boolean recognises(byte[] start) {
    return MAGIC
        .matcher(new String(start, 0, Math.min(start.length, 8), StandardCharsets.ISO_8859_1))
        .lookingAt();
  }

  /** None if a zip is no workbook. */
  public static List<Table> read(Path file) throws IOException {
    return read(file, top -> true);
  }

  /**
   * Reads only the first rows of the large sheets that are not wanted.
   *
   * @param wanted is shown the top of a large sheet
   */
  @Internal
  public static List<Table> read(Path file, Predicate<Table> wanted) throws IOException {
    int first;
    try (InputStream input = Files.newInputStream(file)) {
      first = input.read();
    }
    return switch (first) {
      case 0x09 -> throw new UnsupportedException(TOO_OLD);
      case 0xd0 -> read(file, wanted, (values, sheets) -> XlsReader.read(file, values, sheets));
      default ->
          writable(read(file, wanted, (values, sheets) -> XlsxReader.read(file, values, sheets)));
    };
  }

  /** All of an xlsx that need not be on disk. */
  @Internal
  public static List<Table> read(Path file, Map<String, WorkbookParts.Content> parts)
      throws IOException {
    return writable(
        read(
            file,
            top -> true,
            (values, sheets) -> XlsxReader.read(new WorkbookParts(parts), values, sheets)));
  }

  private interface Format {
    void read(CellValues values, WorkbookSheets sheets) throws IOException;
  }

  private static List<Table> read(Path file, Predicate<Table> wanted, Format format)
      throws IOException {
    CellValues values = new CellValues(false);
    WorkbookSheets sheets = new WorkbookSheets(file, wanted);
    format.read(values, sheets);
    if (values.hasOnlyPlaceholders()) {
      sheets = new WorkbookSheets(file, wanted);
      format.read(new CellValues(true), sheets);
    }
    return sheets.tables();
  }

  private static List<Table> writable(List<Table> sheets) {
    return sheets.stream().map(Table::writable).toList();
  }
}
