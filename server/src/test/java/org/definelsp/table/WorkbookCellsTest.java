package org.definelsp.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one cell is read as, in both formats. */
class WorkbookCellsTest {
  @TempDir Path folder;

  private static String first(Path file) throws IOException {
    List<Row> rows = WorkbookReader.read(file).get(0).rows();
    if (rows.isEmpty()) {
      return "";
    }
    Row.Entry entry = rows.get(0).entries().get(0);
    return entry.raw() + (entry.traits().isEmpty() ? "" : entry.traits());
  }

  private String xlsx(Xlsx book, String cell) throws IOException {
    return first(book.sheet("A", "<row>" + cell + "</row>").write(folder.resolve("a.xlsx")));
  }

  private String xls(BiConsumer<HSSFWorkbook, HSSFCell> fill) throws IOException {
    return first(
        Xls.write(
            folder.resolve("a.xls"),
            book -> fill.accept(book, book.createSheet("A").createRow(0).createCell(0))));
  }

  /** A format that is all digits here is the number of one of Excel's own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0|0.30000000000000004|1900|0.3
          2|1.5|1900|1.50
          9|0.25|1900|0.25
          11|1200|1900|1200
          49|118|1900|118
          14|45744|1900|2025-03-28[DATE]
          14|44282|1904|2025-03-28[DATE]
          14|-3|1900|-3
          14|20250328|1900|20250328
          17|45744|1900|2025-03-28[DATE]
          22|45744.5|1900|2025-03-28T12:00[DATE]
          31|45744|1900|2025-03-28[DATE]
          57|45744|1900|2025-03-28[DATE]
          18|0.75|1900|18:00
          20|0.5|1904|12:00
          33|0.5|1900|12:00
          46|1.5|1900|36:00
          yyyy\\-mm\\-dd;@|45744|1900|2025-03-28
          yyyy-mm-dd"T"hh:mm:ss|45744.000011574|1900|2025-03-28T00:00:01
          ddmmmyyyy|45744|1900|2025-03-28[DATE]
          m/d/yy h:mm AM/PM;@|45744|1900|2025-03-28[DATE]
          [$-x-sysdate]dddd\\,\\ mmmm\\ dd\\,\\ yyyy|45744|1900|2025-03-28[DATE]
          d "de" mmmm "de" yyyy|45744|1900|2025-03-28[DATE]
          [$-411]ggge"年"m"月"d"日"(aaa)|45744|1900|2025-03-28[DATE]
          yyyy년 m월 d일|45744|1900|2025-03-28[DATE]
          0\\ \\s\\u\\b\\j\\e\\c\\t\\s\\ \\d\\o\\s\\e\\d|118|1900|118
          \\d\\a\\y\\ 0|28|1900|28
          General" days"|28|1900|28
          "yes";"yes";"no"|1|1900|1
          0.0;[Red]-0.0|2|1900|2
          0.000|2|1900|2.000
          0.00E+00|2|1900|2
          """)
  void aFormatTellsADateFromANumber(String format, double value, int epoch, String expected)
      throws IOException {
    boolean own = format.matches("[0-9]+");
    Xlsx book =
        new Xlsx()
            .properties("<workbookPr date1904='" + (epoch == 1904) + "'/>")
            .styles(
                "<numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='%s'/></cellXfs>"
                    .formatted(format, own ? format : "164"));

    assertThat(xlsx(book, "<c><v>" + value + "</v></c>")).isEqualTo(expected);
    assertThat(
            xls(
                (old, cell) -> {
                  HSSFCellStyle style = old.createCellStyle();
                  style.setDataFormat(
                      own ? Short.parseShort(format) : old.createDataFormat().getFormat(format));
                  cell.setCellStyle(style);
                  cell.setCellValue(value);
                  ((org.apache.poi.hssf.record.DateWindow1904Record)
                          old.getInternalWorkbook().findFirstRecordBySid((short) 0x22))
                      .setWindowing((short) (epoch == 1904 ? 1 : 0));
                }))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2025-03-28, 1, 2025-03-28",
    "2025-03-28T00:00:00, 0, 2025-03-28[DATE]",
    "2025-03-28T00:00:00.000Z, 1, 2025-03-28",
    "2025-03-28T09:29:59.999, 1, 2025-03-28T09:30",
    "09:30:00, 0, 09:30",
    "soon, 0, soon"
  })
  void anIsoDateCellIsADate(String stored, int style, String expected) throws IOException {
    Xlsx book =
        new Xlsx()
            .styles(
                "<numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd'/></numFmts>"
                    + "<cellXfs><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs>");

    assertThat(xlsx(book, "<c t='d' s='%d'><v>%s</v></c>".formatted(style, stored)))
        .isEqualTo(expected);
  }

  /** Each run begins with - if its font strikes it, + if not, and = if it has the cell's font. */
  @ParameterizedTest
  @CsvSource({
    "-20|+7, false, 7",
    "=20|+7, true, 7",
    "=7|-20, false, 7",
    "-20|+ 7, false, 7",
    "=Domain |-Code|+ Abbreviation, false, Domain Abbreviation",
    "=AE|+SEV, false, AESEV",
    "-AE|-SEV, false, AESEV[STRUCK_OUT]",
    "=AESEV, true, AESEV[STRUCK_OUT]",
    "+AESEV, true, AESEV"
  })
  void struckOutRunsAreLeftOut(String runs, boolean cellIsStruck, String expected)
      throws IOException {
    StringBuilder xml = new StringBuilder();
    for (String run : runs.split("\\|")) {
      String font = "<rPr><strike val='" + run.startsWith("-") + "'/></rPr>";
      xml.append("<r>" + (run.startsWith("=") ? "" : font) + "<t>" + run.substring(1) + "</t></r>");
    }
    xml.append("<rPh><t>reading</t></rPh>");
    String styles =
        "<fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId='%d'/></cellXfs>"
            .formatted(cellIsStruck ? 1 : 0);

    assertThat(xlsx(new Xlsx().styles(styles), "<c t='inlineStr'><is>" + xml + "</is></c>"))
        .isEqualTo(expected);
    assertThat(
            xlsx(
                new Xlsx().styles(styles).strings("<si>" + xml + "</si>"), "<c t='s'><v>0</v></c>"))
        .isEqualTo(expected);
    assertThat(
            xls(
                (book, cell) -> {
                  HSSFFont struck = book.createFont();
                  struck.setStrikeout(true);
                  HSSFFont plain = book.createFont();
                  HSSFCellStyle style = book.createCellStyle();
                  style.setFont(cellIsStruck ? struck : plain);
                  cell.setCellStyle(style);
                  HSSFRichTextString text = new HSSFRichTextString(runs.replaceAll("(^|\\|).", ""));
                  int at = 0;
                  for (String run : runs.split("\\|")) {
                    if (!run.startsWith("=")) {
                      text.applyFont(
                          at, at + run.length() - 1, run.startsWith("-") ? struck : plain);
                    }
                    at += run.length() - 1;
                  }
                  cell.setCellValue(text);
                }))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='str'><f>B1</f><v>AGE</v></c>|false|AGE[FORMULA]
          <c t='str'><f>B1</f><v/></c>|false|``
          <c t='b'><f>B1</f><v>1</v></c>|false|TRUE[FORMULA]
          <c t='e'><f>B1</f><v>#N/A</v></c>|false|#N/A[FORMULA]
          <c><f>B1</f><v>0</v></c>|false|0[FORMULA]
          <c><f>B1</f><v>0</v></c><c><f>C1</f><v>8</v></c>|true|0[FORMULA]
          <c><f>B1</f><v>0</v></c>|true|[UNSAVED]
          <c><f>B1</f><v/></c>|false|[UNSAVED]
          <c t='str'><f>B1</f></c>|false|[UNSAVED]
          """)
  void aFormulaIsItsSavedValue(String cells, boolean calculatesOnLoad, String expected)
      throws IOException {
    Xlsx book = new Xlsx().properties("<calcPr fullCalcOnLoad='" + calculatesOnLoad + "'/>");

    assertThat(xlsx(book, cells)).isEqualTo(expected);
  }

  @Test
  void aFormulaOfAnXlsIsItsSavedValue() throws IOException {
    BiConsumer<HSSFWorkbook, HSSFCell> formula = (book, cell) -> cell.setCellFormula("B1");

    assertThat(xls(formula)).isEqualTo("[UNSAVED]");
    assertThat(xls(formula.andThen((book, cell) -> cell.setCellValue("AGE"))))
        .isEqualTo("AGE[FORMULA]");
    assertThat(xls(formula.andThen((book, cell) -> cell.setCellValue(8)))).isEqualTo("8[FORMULA]");
    assertThat(xls(formula.andThen((book, cell) -> cell.setCellValue(true))))
        .isEqualTo("TRUE[FORMULA]");
    assertThat(xls(formula.andThen((book, cell) -> cell.setCellErrorValue(FormulaError.NA))))
        .isEqualTo("#N/A[FORMULA]");
  }
}
