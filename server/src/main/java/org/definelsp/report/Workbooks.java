package org.definelsp.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.definelsp.Internal;
import org.definelsp.table.CellEscapes;
import org.definelsp.text.Cell;
import org.definelsp.workbook.Draft;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes tables as a workbook. What users wrote is text, so that none becomes a formula or a date.
 */
public final class Workbooks {
  @Internal public static final int LONGEST_CELL = Draft.LONGEST_CELL;

  private static final int WIDEST_COLUMN = 90;
  static final int MOST_LINES = 25;
  static final int POINTS_A_LINE = 15;

  private Workbooks() {}

  public static byte[] of(List<Sheet> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Define LSP", "1.0")) {
      sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.title()), sheet));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A cell whose text is too long for a workbook. */
  @Internal
  public record Cut(Sheet sheet, Cell cell) {}

  /** The cells of which {@link #of} writes only the start. */
  @Internal
  public static List<Cut> cuts(List<Sheet> sheets) {
    List<Cut> cuts = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (int row = 0; row < sheet.rows().size(); row++) {
        for (int column = 0; column < sheet.rows().get(row).size(); column++) {
          if (sheet.rows().get(row).get(column).length() > LONGEST_CELL) {
            cuts.add(new Cut(sheet, new Cell(row, column)));
          }
        }
      }
    }
    return cuts;
  }

  private static String fitted(String value) {
    if (value.length() <= LONGEST_CELL) {
      return value;
    }
    boolean halved = Character.isHighSurrogate(value.charAt(LONGEST_CELL - 1));
    return value.substring(0, halved ? LONGEST_CELL - 1 : LONGEST_CELL);
  }

  private static void fill(Worksheet sheet, Sheet table) {
    List<List<String>> rows = table.rows();
    int width = rows.get(0).size();
    int[] widths = new int[width];
    boolean isReport = !table.numbers().isEmpty();
    int top = table.head().isEmpty() ? 0 : table.head().size() + 1;
    for (int line = 0; line < table.head().size(); line++) {
      sheet.value(line, 0, table.head().get(line).get(0));
      sheet.style(line, 0).bold().set();
      sheet.value(line, 1, CellEscapes.encode(fitted(table.head().get(line).get(1))));
    }
    for (int column = 0; column < width; column++) {
      boolean numbers = table.numbers().contains(rows.get(0).get(column));
      int longest =
          column == 0
              ? table.head().stream().mapToInt(line -> line.get(0).length()).max().orElse(0)
              : 0;
      for (int row = 0; row < rows.size(); row++) {
        String value = column < rows.get(row).size() ? rows.get(row).get(column) : "";
        longest = Math.max(longest, value.length());
        if (numbers && row > 0) {
          sheet.value(top + row, column, Long.parseLong(value));
        } else if (!value.isEmpty()) {
          sheet.value(top + row, column, CellEscapes.encode(fitted(value)));
        }
      }
      // A report is to fit a page, which only its messages may fill.
      widths[column] =
          Math.min(
              !isReport
                  ? WIDEST_COLUMN
                  : rows.get(0).get(column).matches("(?i).*message|What.*") ? 80 : 30,
              longest + 4);
      sheet.width(column, widths[column]);
      sheet
          .range(top, column, top + rows.size() - 1, column)
          .style()
          .format(numbers ? "#,##0" : "@")
          .verticalAlignment("top")
          .wrapText(true)
          .set();
    }
    // LibreOffice does not fit a row to its wrapped text.
    for (int row = 1; isReport && row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      int lines =
          IntStream.range(0, width)
              .map(column -> cells.get(column).length() / (widths[column] - 2) + 1)
              .max()
              .orElse(1);
      sheet.rowHeight(top + row, Math.min(MOST_LINES, lines) * POINTS_A_LINE);
    }
    sheet.range(top, 0, top, width - 1).style().bold().fillColor("DDE5F0").set();
    sheet.freezePane(0, top + 1);
    sheet.setAutoFilter(top, 0, top + rows.size() - 1, width - 1);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }
}
