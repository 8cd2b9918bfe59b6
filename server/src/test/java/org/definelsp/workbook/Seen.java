package org.definelsp.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.definelsp.Project;

/** A workbook as other programs read it: Apache POI, the JDK's zip and LibreOffice. */
public final class Seen {
  private Seen() {}

  public static XSSFWorkbook open(byte[] bytes) throws IOException {
    ZipSecureFile.setMinInflateRatio(0);
    return new XSSFWorkbook(new ByteArrayInputStream(bytes));
  }

  /** By addresses such as {@code Data!B2}. A formula begins with "=", and a number with "#". */
  public static Map<String, String> cells(byte[] bytes) throws IOException {
    Map<String, String> cells = new TreeMap<>();
    eachCell(
        bytes,
        (address, cell) -> {
          String value =
              switch (cell.getCellType()) {
                case STRING -> cell.getStringCellValue();
                case FORMULA -> "=" + cell.getCellFormula();
                case BLANK, _NONE -> "";
                case NUMERIC -> "#" + cell.getNumericCellValue();
                case BOOLEAN, ERROR -> "#" + cell;
              };
          if (!value.isEmpty()) {
            cells.put(address, value);
          }
        });
    return cells;
  }

  static Map<String, Short> styles(byte[] bytes) throws IOException {
    Map<String, Short> styles = new TreeMap<>();
    eachCell(bytes, (address, cell) -> styles.put(address, cell.getCellStyle().getIndex()));
    return styles;
  }

  private static void eachCell(byte[] bytes, BiConsumer<String, Cell> action) throws IOException {
    try (XSSFWorkbook workbook = open(bytes)) {
      workbook.forEach(
          sheet ->
              sheet.forEach(
                  row ->
                      row.forEach(
                          cell ->
                              action.accept(
                                  sheet.getSheetName() + "!" + cell.getAddress(), cell))));
    }
  }

  /** What hangs on ranges, a line each. */
  public static List<String> attachments(byte[] bytes) throws IOException {
    List<String> lines = new ArrayList<>();
    try (XSSFWorkbook workbook = open(bytes)) {
      workbook
          .getAllNames()
          .forEach(
              name -> lines.add("name " + name.getNameName() + " " + name.getRefersToFormula()));
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        XSSFSheet sheet = workbook.getSheetAt(i);
        sheet.getMergedRegions().forEach(range -> lines.add("merged " + range.formatAsString()));
        sheet
            .getCellComments()
            .forEach(
                (at, note) ->
                    lines.add("note " + sheet.getSheetName() + "!" + at + " " + note.getString()));
        sheet
            .getHyperlinkList()
            .forEach(link -> lines.add("link " + link.getCellRef() + " " + link.getAddress()));
        sheet.getTables().forEach(table -> lines.add("table " + table.getCTTable().getRef()));
        sheet
            .getDataValidations()
            .forEach(
                rule ->
                    lines.add(
                        "validation "
                            + rule.getRegions().getCellRangeAddress(0).formatAsString()
                            + " "
                            + rule.getValidationConstraint().getFormula1()));
        sheet
            .getCTWorksheet()
            .getConditionalFormattingList()
            .forEach(
                rule ->
                    lines.add(
                        "format "
                            + rule.getSqref()
                            + " "
                            + rule.getCfRuleArray(0).getFormulaList()));
        if (sheet.getCTWorksheet().isSetAutoFilter()) {
          lines.add("filter " + sheet.getCTWorksheet().getAutoFilter().getRef());
        }
      }
    }
    return lines;
  }

  /** Each part's bytes, one character for each. */
  static Map<String, String> parts(byte[] bytes) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    Path file = Files.write(Files.createTempFile("parts", ".zip"), bytes);
    try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(
            entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
      }
    } finally {
      Files.delete(file);
    }
    return parts;
  }

  /** Has LibreOffice open the workbooks and save them as .xlsx, and gives the folder of those. */
  public static Path savedByLibreOffice(List<Path> workbooks, Path scratch) throws Exception {
    Project.require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "soffice").canExecute()),
        "needs LibreOffice");
    Path saved = scratch.resolve("saved");
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + scratch.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                saved.toString()));
    workbooks.forEach(file -> command.add(file.toString()));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return saved;
  }
}
