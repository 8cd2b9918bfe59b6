package org.definelsp.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.definelsp.Internal;
import org.definelsp.table.CellEscapes;
import org.definelsp.text.Cell;
import org.definelsp.workbook.Draft;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook. Every cell is text, so that none becomes a formula or a date. */
public final class Workbooks {
  @Internal public static final int LONGEST_CELL = Draft.LONGEST_CELL;

  private static final int WIDEST_COLUMN = 90;

  private Workbooks() {}

  public static byte[] of(List<Sheet> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Define LSP", "1.0")) {
      sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.title()), sheet.rows()));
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

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    int width = rows.get(0).size();
    for (int column = 0; column < width; column++) {
      int longest = 0;
      for (int row = 0; row < rows.size(); row++) {
        String value = column < rows.get(row).size() ? rows.get(row).get(column) : "";
        longest = Math.max(longest, value.length());
        if (!value.isEmpty()) {
          sheet.value(row, column, CellEscapes.encode(fitted(value)));
        }
      }
      sheet.width(column, Math.min(WIDEST_COLUMN, longest + 4));
    }
    sheet
        .range(0, 0, rows.size() - 1, width - 1)
        .style()
        .format("@")
        .verticalAlignment("top")
        .wrapText(true)
        .set();
    sheet.range(0, 0, 0, width - 1).style().bold().fillColor("DDE5F0").set();
    sheet.freezePane(0, 1);
    sheet.setAutoFilter(0, 0, width - 1);
  }
}
