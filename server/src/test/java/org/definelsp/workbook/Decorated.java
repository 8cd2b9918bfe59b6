package org.definelsp.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook that Apache POI writes, with all that may hang on a sheet's rows. */
final class Decorated {
  static final int ROWS = 12;

  private Decorated() {}

  /** The sheet Data has "A1" to "C12" in those cells, and the sheet Other formulas about them. */
  static byte[] plain(Consumer<XSSFSheet> more) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      XSSFSheet data = workbook.createSheet("Data");
      for (int row = 0; row < ROWS; row++) {
        data.createRow(row);
        for (int column = 0; column < 3; column++) {
          data.getRow(row)
              .createCell(column)
              .setCellValue("ABC".charAt(column) + String.valueOf(row + 1));
        }
      }
      workbook.createSheet("Other").createRow(0).createCell(0).setCellFormula("Data!$A$9");
      more.accept(data);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  static byte[] withEverything() throws IOException {
    return plain(
        data -> {
          XSSFWorkbook workbook = data.getWorkbook();
          data.getRow(6).createCell(3).setCellFormula("A7&\"A7\"&COUNTA(B2:B12)");
          data.addMergedRegion(CellRangeAddress.valueOf("E6:E7"));
          data.setAutoFilter(CellRangeAddress.valueOf("A1:C12"));
          Name name = workbook.createName();
          name.setNameName("Terms");
          name.setRefersToFormula("Data!$A$8:$A$10");
          DataValidationHelper rules = data.getDataValidationHelper();
          data.addValidationData(
              rules.createValidation(
                  rules.createFormulaListConstraint("$A$8:$A$10"),
                  new CellRangeAddressList(1, 11, 2, 2)));
          SheetConditionalFormatting formats = data.getSheetConditionalFormatting();
          formats.addConditionalFormatting(
              new CellRangeAddress[] {CellRangeAddress.valueOf("B6:B8")},
              formats.createConditionalFormattingRule("B6=\"\""));
          ClientAnchor box = data.createDrawingPatriarch().createAnchor(0, 0, 0, 0, 1, 9, 3, 11);
          Comment note = data.createDrawingPatriarch().createCellComment(box);
          note.setString(workbook.getCreationHelper().createRichTextString("Ask"));
          data.getRow(9).getCell(1).setCellComment(note);
          Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.FILE);
          link.setAddress("sap.pdf");
          data.getRow(10).getCell(2).setHyperlink(link);
        });
  }
}
