package org.definelsp.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Severity;
import org.definelsp.table.CellEscapes;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** A copy of a workbook with its findings on their cells, and listed on a first sheet. */
@Internal
public final class AnnotatedCopy {
  private static final String AUTHOR = "Define LSP";

  /** An .xls has no more rows, and Excel takes no more links on a sheet. */
  private static final int MOST_LISTED = 65_000;

  private static final int MOST_NOTES = 3_000;
  private static final int LONGEST_NOTE = 4_000;
  private static final int CHARACTERS_A_LINE = 55;
  private static final List<String> HEADER =
      List.of("Severity", "Sheet", "Cell", "Message", "Rule", "Fix");
  private static final List<Integer> WIDTHS = List.of(10, 20, 9, 90, 30, 40);
  private static final Map<Severity, IndexedColors> COLOURS =
      Map.of(
          Severity.ERROR, IndexedColors.ROSE,
          Severity.WARNING, IndexedColors.LIGHT_YELLOW,
          Severity.INFO, IndexedColors.PALE_BLUE);

  private final Workbook workbook;
  private final Map<List<Object>, CellStyle> coloured = new HashMap<>();

  /** One place of a finding. */
  private record Mark(Finding finding, Location location, String message, String fix) {
    Optional<CellReference> cell() {
      return location
          .source()
          .sheet()
          .flatMap(
              sheet ->
                  Optional.ofNullable(location.cell())
                      .map(
                          cell ->
                              new CellReference(
                                  sheet, cell.row(), Math.max(0, cell.column()), false, false)));
    }

    String severity() {
      return finding.severity() == Severity.INFO ? "note" : finding.severity().id();
    }
  }

  private AnnotatedCopy(Workbook workbook) {
    this.workbook = workbook;
  }

  /** The findings are those of this workbook. */
  public static byte[] of(byte[] original, List<Finding> findings) throws IOException {
    List<Mark> marks =
        findings.stream()
            .filter(finding -> finding.explanation() == null)
            .flatMap(AnnotatedCopy::marksOf)
            .sorted(Comparator.comparing(mark -> mark.finding.severity()))
            .toList();
    // A workbook of many like styles packs better than POI expects of an honest one.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(200L << 20);
    InputStream input = new ByteArrayInputStream(original);
    try (Workbook workbook =
        original[0] == 'P' ? new XSSFWorkbook(input) : new HSSFWorkbook(input)) {
      AnnotatedCopy copy = new AnnotatedCopy(workbook);
      copy.mark(marks);
      copy.list(marks);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (RuntimeException e) {
      // POI tells of what it cannot take with unchecked exceptions of many kinds.
      throw new IOException(
          "it is in a form that cannot be copied; save it as an Excel Workbook (.xlsx)", e);
    }
  }

  private static Stream<Mark> marksOf(Finding finding) {
    if (!finding.isFolded()) {
      String fix = Fixes.shown(finding).map(Fix::title).orElse("");
      return Stream.of(new Mark(finding, finding.location(), finding.message(), fix));
    }
    return Stream.concat(
        Stream.of(new Mark(finding, finding.location(), finding.message(), "")),
        finding.related().stream()
            .map(other -> new Mark(finding, other.location(), other.message(), "")));
  }

  private void mark(List<Mark> marks) {
    Map<CellReference, List<Mark>> byCell = new LinkedHashMap<>();
    marks.forEach(
        mark ->
            mark.cell()
                .ifPresent(
                    cell -> byCell.computeIfAbsent(cell, first -> new ArrayList<>()).add(mark)));
    int notes = 0;
    for (Map.Entry<CellReference, List<Mark>> each : byCell.entrySet()) {
      CellReference place = each.getKey();
      Sheet sheet = workbook.getSheet(place.getSheetName());
      Cell cell = CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol());
      cell.setCellStyle(coloured(cell.getCellStyle(), each.getValue().get(0).finding.severity()));
      if (notes++ < MOST_NOTES) {
        note(
            cell,
            each.getValue().stream()
                .map(mark -> mark.severity() + ": " + mark.message)
                .collect(Collectors.joining("\n")));
      }
    }
  }

  private CellStyle coloured(CellStyle plain, Severity severity) {
    return coloured.computeIfAbsent(
        List.of(plain.getIndex(), severity),
        first -> {
          CellStyle style = workbook.createCellStyle();
          style.cloneStyleFrom(plain);
          style.setFillForegroundColor(Objects.requireNonNull(COLOURS.get(severity)).getIndex());
          style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
          return style;
        });
  }

  /** A note that the cell has already comes first. */
  private void note(Cell cell, String messages) {
    Comment note = cell.getCellComment();
    String text =
        (note == null || note.getString() == null ? "" : note.getString().getString() + "\n\n")
            + Words.shorten(messages, LONGEST_NOTE);
    if (note == null) {
      ClientAnchor box = workbook.getCreationHelper().createClientAnchor();
      box.setCol1(cell.getColumnIndex());
      box.setRow1(cell.getRowIndex());
      box.setCol2(cell.getColumnIndex() + 4);
      box.setRow2(cell.getRowIndex() + 3 + text.length() / CHARACTERS_A_LINE);
      note = cell.getSheet().createDrawingPatriarch().createCellComment(box);
      note.setAuthor(AUTHOR);
      cell.setCellComment(note);
    }
    note.setString(workbook.getCreationHelper().createRichTextString(stored(text)));
  }

  private String stored(String text) {
    String fitted = Words.shorten(text, Workbooks.LONGEST_CELL / 2);
    return workbook instanceof HSSFWorkbook ? fitted : CellEscapes.encode(fitted);
  }

  private void list(List<Mark> marks) {
    String name = "Findings";
    for (int number = 2; workbook.getSheet(name) != null; number++) {
      name = "Findings " + number;
    }
    Sheet sheet = workbook.createSheet(name);
    CellStyle plain = style(font -> {});
    CellStyle link =
        style(
            font -> {
              font.setUnderline(Font.U_SINGLE);
              font.setColor(IndexedColors.BLUE.getIndex());
            });
    addRow(sheet, HEADER, style(font -> font.setBold(true)));
    for (Mark mark : marks.subList(0, Math.min(MOST_LISTED, marks.size()))) {
      Optional<CellReference> cell = mark.cell();
      Row row =
          addRow(
              sheet,
              List.of(
                  mark.severity(),
                  cell.map(CellReference::getSheetName).orElse(""),
                  cell.map(place -> place.formatAsString(false)).orElse(""),
                  mark.message,
                  mark.finding.rule(),
                  mark.fix),
              plain);
      row.getCell(0).setCellStyle(coloured(plain, mark.finding.severity()));
      if (cell.isPresent()) {
        Hyperlink target = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        target.setAddress(cell.get().formatAsString());
        row.getCell(2).setHyperlink(target);
        row.getCell(2).setCellStyle(link);
      }
    }
    if (marks.isEmpty() || marks.size() > MOST_LISTED) {
      String rest =
          marks.isEmpty()
              ? "No findings."
              : (marks.size() - MOST_LISTED) + " more are only coloured.";
      addRow(sheet, List.of("", "", "", rest), plain);
    }
    IntStream.range(0, WIDTHS.size())
        .forEach(column -> sheet.setColumnWidth(column, WIDTHS.get(column) * 256));
    sheet.createFreezePane(0, 1);
    workbook.setSheetOrder(name, 0);
    sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, HEADER.size() - 1));
    workbook.setActiveSheet(0);
    workbook.setSelectedTab(0);
    workbook.setFirstVisibleTab(0);
  }

  private CellStyle style(Consumer<Font> look) {
    Font font = workbook.createFont();
    look.accept(font);
    CellStyle style = workbook.createCellStyle();
    style.setFont(font);
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setDataFormat(workbook.createDataFormat().getFormat("@"));
    return style;
  }

  private Row addRow(Sheet sheet, List<String> texts, CellStyle style) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    int lines = 1;
    for (int column = 0; column < texts.size(); column++) {
      CellUtil.createCell(row, column, stored(texts.get(column)), style);
      lines = Math.max(lines, texts.get(column).length() / WIDTHS.get(column) + 1);
    }
    // LibreOffice does not fit a row to its wrapped text.
    row.setHeightInPoints(Math.min(lines, Workbooks.MOST_LINES) * Workbooks.POINTS_A_LINE);
    return row;
  }
}
