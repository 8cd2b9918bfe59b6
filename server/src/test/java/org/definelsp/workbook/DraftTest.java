package org.definelsp.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.definelsp.text.SheetChange;
import org.definelsp.text.SheetChange.Delete;
import org.definelsp.text.SheetChange.Insert;
import org.definelsp.text.SheetChange.Write;
import org.junit.jupiter.api.Test;

class DraftTest {
  private static byte[] changed(byte[] bytes, SheetChange... changes) throws Exception {
    return Draft.of(Path.of("spec.xlsx"), bytes).with(List.of(changes)).bytes();
  }

  private static void refused(byte[] bytes, SheetChange change, String cause) {
    assertThatThrownBy(() -> changed(bytes, change))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void allThatHangsOnRowsMovesDownWithThem() throws Exception {
    byte[] after =
        changed(
            Decorated.withEverything(), new Insert("Data", 3, 2), new Write("Data", 3, 0, "new"));

    assertThat(Seen.cells(after))
        .containsEntry("Data!A4", "new")
        .containsEntry("Data!A6", "A4")
        .doesNotContainKey("Data!A5")
        .containsEntry("Data!D9", "=A9&\"A7\"&COUNTA(B2:B14)")
        .containsEntry("Other!A1", "=Data!$A$11");
    assertThat(Seen.attachments(after))
        .containsExactlyInAnyOrder(
            "name _xlnm._FilterDatabase Data!$A$1:$C$14",
            "name Terms Data!$A$10:$A$12",
            "merged E8:E9",
            "note Data!B12 Ask",
            "link C13 sap.pdf",
            "validation C2:C14 $A$10:$A$12",
            "format B8:B10 [B8=\"\"]",
            "filter A1:C14");
  }

  @Test
  void aDeletedRowTakesOnlyItsOwnLink() throws Exception {
    byte[] after = changed(Decorated.withEverything(), new Delete("Data", 10, 1));

    assertThat(Seen.cells(after))
        .containsEntry("Data!A11", "A12")
        .containsEntry("Data!D7", "=A7&\"A7\"&COUNTA(B2:B11)");
    assertThat(Seen.attachments(after))
        .containsExactlyInAnyOrder(
            "name _xlnm._FilterDatabase Data!$A$1:$C$11",
            "name Terms Data!$A$8:$A$10",
            "merged E6:E7",
            "note Data!B10 Ask",
            "validation C2:C11 $A$8:$A$10",
            "format B6:B8 [B6=\"\"]",
            "filter A1:C11");
  }

  @Test
  void aRowBelowAnExcelTableJoinsIt() throws Exception {
    byte[] before =
        Decorated.plain(
            data -> data.createTable(new AreaReference("A1:C12", SpreadsheetVersion.EXCEL2007)));

    assertThat(Seen.attachments(changed(before, new Insert("Data", 12, 1))))
        .containsExactly("table A1:C13");
    refused(before, new Write("Data", 0, 1, "Label"), "Data!B1 names a column of an Excel table");
    refused(before, new Delete("Data", 0, 1), "the Excel table in A1:C12 needs its header");
  }

  @Test
  void whatWouldLoseSomethingIsRefusedWithItsCause() throws Exception {
    byte[] before = Decorated.withEverything();

    refused(before, new Write("Data", 6, 3, "x"), "Data!D7 holds a formula");
    refused(before, new Write("Data", 6, 4, "x"), "Data!E7 is merged into E6");
    refused(before, new Delete("Data", 8, 1), "the formula in Other!A1 refers to $A$9");
    refused(before, new Write("Data", 1, 1, "x".repeat(32_768)), "more than the 32767 characters");
    refused(before, new Delete("Data", 9, 1), "B10 has a note");
    refused(before, new Write("Gone", 1, 1, "x"), "has no sheet \"Gone\"");
    refused(before, new Write("Data", 1, 16_384, "x"), "past the edge");
    refused(
        Decorated.plain(data -> data.setArrayFormula("A2:A4", CellRangeAddress.valueOf("D2:D4"))),
        new Insert("Data", 2, 1),
        "D2:D4 fills several cells at once");
  }

  @Test
  void aProtectedSheetTakesTextOnlyInItsUnlockedCells() throws Exception {
    byte[] before =
        Decorated.plain(
            data -> {
              CellStyle open = data.getWorkbook().createCellStyle();
              open.setLocked(false);
              data.getRow(1).getCell(1).setCellStyle(open);
              data.protectSheet("word");
            });

    assertThat(Seen.cells(changed(before, new Write("Data", 1, 1, "x"))))
        .containsEntry("Data!B2", "x");
    refused(before, new Write("Data", 1, 0, "x"), "Data!A2 is locked");
    refused(before, new Insert("Data", 1, 1), "it is protected");
  }

  @Test
  void wordsThatAChangeLeavesAloneKeepTheirFonts() throws Exception {
    byte[] before =
        Decorated.plain(
            data -> {
              XSSFFont struck = data.getWorkbook().createFont();
              struck.setStrikeout(true);
              XSSFFont bold = data.getWorkbook().createFont();
              bold.setBold(true);
              XSSFRichTextString text = new XSSFRichTextString();
              text.append("old ", struck);
              text.append("Age", bold);
              text.append(" in yeras");
              data.getRow(1).getCell(1).setCellValue(text);
            });

    try (XSSFWorkbook after = Seen.open(changed(before, new Write("Data", 1, 1, "Age in years")))) {
      XSSFRichTextString text =
          after.getSheet("Data").getRow(1).getCell(1).getRichStringCellValue();
      assertThat(text.getString()).isEqualTo("old Age in years");
      assertThat(text.getFontOfFormattingRun(0).getStrikeout()).isTrue();
      assertThat(text.getFontOfFormattingRun(1).getBold()).isTrue();
    }
  }

  @Test
  void copiesOfOneFormulaAreSpeltOutWhenARowComesBetweenThem() throws Exception {
    byte[] before =
        Decorated.plain(
            data -> {
              for (int row = 1; row < 4; row++) {
                var formula = data.getRow(row).createCell(3).getCTCell().addNewF();
                formula.setT(
                    org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType.SHARED);
                formula.setSi(0);
                if (row == 1) {
                  formula.setRef("D2:D4");
                  formula.setStringValue("A1&A2");
                }
              }
            });

    assertThat(Seen.cells(changed(before, new Insert("Data", 2, 1))))
        .containsEntry("Data!D2", "=A1&A2")
        .containsEntry("Data!D4", "=A2&A4")
        .containsEntry("Data!D5", "=A4&A5");
  }

  @Test
  void excelIsAskedToCalculateOnlyIfAFormulaReadsTheChangedCell() throws Exception {
    byte[] before = Decorated.plain(data -> {});

    assertThat(Seen.parts(changed(before, new Write("Data", 8, 0, "x"))).get("xl/workbook.xml"))
        .contains("fullCalcOnLoad=\"1\"");
    assertThat(Seen.parts(changed(before, new Write("Data", 8, 1, "x"))).get("xl/workbook.xml"))
        .isEqualTo(Seen.parts(before).get("xl/workbook.xml"));
  }

  @Test
  void macrosKeepTheirBytes() throws Exception {
    byte[] before =
        Decorated.plain(
            data -> {
              try {
                data.getWorkbook().setVBAProject(new ByteArrayInputStream("macro".getBytes(UTF_8)));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });

    assertThat(Seen.parts(changed(before, new Insert("Data", 2, 1))))
        .containsEntry("xl/vbaProject.bin", "macro")
        .containsEntry("[Content_Types].xml", Seen.parts(before).get("[Content_Types].xml"));
  }

  @Test
  void aFilterAboveTotalsAndALinkFromAnotherSheetFollowANewRow() throws Exception {
    byte[] before =
        Decorated.plain(
            data -> {
              var table =
                  data.createTable(new AreaReference("A1:C12", SpreadsheetVersion.EXCEL2007))
                      .getCTTable();
              table.setTotalsRowCount(1);
              table.addNewAutoFilter().setRef("A1:C11");
              Hyperlink link =
                  data.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
              link.setAddress("Data!B12");
              data.getWorkbook().getSheet("Other").getRow(0).getCell(0).setHyperlink(link);
            });

    byte[] after = changed(before, new Insert("Data", 11, 1));

    assertThat(Seen.attachments(after)).containsExactly("table A1:C13", "link A1 Data!B13");
    assertThat(Seen.parts(after).get("xl/tables/table1.xml")).contains("autoFilter ref=\"A1:C12\"");
  }
}
