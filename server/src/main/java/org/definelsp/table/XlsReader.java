package org.definelsp.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.definelsp.table.RichText.Strike;
import org.definelsp.table.WorkbookReader.UnsupportedException;
import org.definelsp.text.Cell;
import org.jspecify.annotations.Nullable;

/** Reads an xls of Excel 97 or later as a stream of POI's records, which keeps memory small. */
final class XlsReader {
  /** The numbers of the fonts skip this one. */
  private static final int MISSING_FONT = 4;

  private final CellValues values;
  private final SharedStrings strings = new SharedStrings();
  private final List<BoundSheetRecord> tabs = new ArrayList<>();
  private int font = -1;

  /** A formula's text is in a record after it. */
  private @Nullable FormulaRecord awaitingText;

  private XlsReader(CellValues values) {
    this.values = values;
  }

  private interface Visitor {
    void visit(RecordBase record) throws IOException;
  }

  static void read(Path file, CellValues values, WorkbookSheets sheets) throws IOException {
    if (Files.size(file) > WorkbookParts.LARGEST_UNPACKED) {
      throw new IOException("it is larger than " + (WorkbookParts.LARGEST_UNPACKED >> 20) + " MB");
    }
    try (POIFSFileSystem container = open(file);
        InputStream input = workbookIn(container.getRoot())) {
      new XlsReader(values).read(new RecordFactoryInputStream(input, false), sheets);
    } catch (EncryptedDocumentException e) {
      throw new UnsupportedException(WorkbookReader.PASSWORD);
    } catch (RuntimeException e) {
      // POI tells of damage with unchecked exceptions of many kinds.
      throw new IOException(WorkbookReader.DAMAGED, e);
    }
  }

  private static POIFSFileSystem open(Path file) throws IOException {
    try {
      return new POIFSFileSystem(file.toFile(), true);
    } catch (IOException e) {
      throw new IOException(WorkbookReader.DAMAGED, e);
    }
  }

  private static InputStream workbookIn(DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw new UnsupportedException(WorkbookReader.PASSWORD);
    }
    InputStream input =
        root.createDocumentInputStream(
            root.getEntryCaseInsensitive(
                Stream.of("Workbook", "Book")
                    .filter(root::hasEntryCaseInsensitive)
                    .findFirst()
                    .orElseThrow(() -> new IOException("it is an Office file, but no workbook"))));
    input.mark(6);
    byte[] start = input.readNBytes(6);
    input.reset();
    if (start[0] == 9 && (start[1] < 8 || start[5] == 5)) {
      throw new UnsupportedException(WorkbookReader.TOO_OLD);
    }
    return input;
  }

  private void read(RecordFactoryInputStream records, WorkbookSheets sheets) throws IOException {
    readPart(records, this::inWorkbook);
    for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
      WorkbookSheets.Sheet sheet =
          sheets.begin(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden());
      readPart(records, record -> inSheet(record, sheet));
      sheet.end();
    }
  }

  /** The workbook's own records or one sheet's, without those of the charts in it. */
  private static void readPart(RecordFactoryInputStream records, Visitor visitor)
      throws IOException {
    int depth = 0;
    boolean chart = false;
    do {
      RecordBase record = records.nextRecord();
      if (record == null || (depth == 0 && !(record instanceof BOFRecord))) {
        throw new IOException(WorkbookReader.DAMAGED);
      } else if (record instanceof BOFRecord start) {
        chart = depth++ == 0 ? start.getType() == BOFRecord.TYPE_CHART : chart;
      } else if (record instanceof EOFRecord) {
        depth--;
      } else if (depth == 1 && !chart) {
        visitor.visit(record);
      }
    } while (depth > 0);
  }

  private void inWorkbook(RecordBase record) throws IOException {
    if (record instanceof BoundSheetRecord tab) {
      tabs.add(tab);
    } else if (record instanceof DateWindow1904Record dates && dates.getWindowing() == 1) {
      values.countDaysFrom1904();
    } else if (record instanceof FormatRecord format) {
      values.styles.addFormat(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      values.styles.addStyle(style.getFormatIndex(), style.getFontIndex());
    } else if (record instanceof FontRecord next) {
      font += font + 1 == MISSING_FONT ? 2 : 1;
      if (next.isStruckout()) {
        values.styles.strikeFont(font);
      }
    } else if (record instanceof SSTRecord shared) {
      for (int i = 0; i < shared.getNumUniqueStrings(); i++) {
        strings.add(runs(shared.getString(i)));
      }
    }
  }

  private RichText runs(UnicodeString string) {
    String text = string.getString();
    List<RichText.Run> runs = new ArrayList<>();
    Strike strike = Strike.AS_THE_CELL;
    int start = 0;
    for (int i = 0; i < string.getFormatRunCount() && values.styles.hasStruckFont(); i++) {
      int end = Math.max(start, Math.min(text.length(), string.getFormatRun(i).getCharacterPos()));
      if (end > start) {
        runs.add(new RichText.Run(text.substring(start, end), strike));
      }
      strike =
          values.styles.isStruckFont(string.getFormatRun(i).getFontIndex())
              ? Strike.YES
              : Strike.NO;
      start = end;
    }
    runs.add(new RichText.Run(text.substring(start), strike));
    return new RichText(runs);
  }

  private void inSheet(RecordBase record, WorkbookSheets.Sheet sheet) throws IOException {
    if (sheet.isPassedOver()) {
      return;
    }
    if (record instanceof CellValueRecordInterface cell) {
      sheet.add(cell.getRow(), cell.getColumn(), entry(cell));
    } else if (record instanceof StringRecord text && awaitingText != null) {
      sheet.add(
          awaitingText.getRow(),
          awaitingText.getColumn(),
          CellValues.ofAFormula(values.text(text.getString(), awaitingText.getXFIndex())));
      awaitingText = null;
    } else if (record instanceof RowRecord row && row.getZeroHeight()) {
      sheet.hideRow(row.getRowNumber());
    } else if (record instanceof MergeCellsRecord merged) {
      for (int i = 0; i < merged.getNumAreas(); i++) {
        CellRangeAddress area = merged.getAreaAt(i);
        sheet.merge(new Cell(area.getFirstRow(), area.getFirstColumn()), area.getLastRow());
      }
    }
  }

  private Row.Entry entry(CellValueRecordInterface cell) {
    int style = cell.getXFIndex();
    if (cell instanceof LabelSSTRecord shared) {
      return values.text(strings.get(shared.getSSTIndex()), style);
    }
    if (cell instanceof LabelRecord label) {
      return values.text(label.getValue(), style);
    }
    if (cell instanceof NumberRecord number) {
      return values.number(number.getValue(), style);
    }
    if (cell instanceof BoolErrRecord flag) {
      return flag.isBoolean()
          ? values.truth(flag.getBooleanValue(), style)
          : error(flag.getErrorValue(), style);
    }
    return cell instanceof FormulaRecord formula ? result(formula, style) : CellValues.EMPTY;
  }

  private Row.Entry result(FormulaRecord formula, int style) {
    awaitingText = formula.hasCachedResultString() ? formula : null;
    return switch (formula.getCachedResultType()) {
      case NUMERIC ->
          values.formula(
              values.number(formula.getValue(), style),
              formula.getValue() == 0 && formula.isCalcOnLoad(),
              style);
      case BOOLEAN ->
          values.formula(values.truth(formula.getCachedBooleanValue(), style), false, style);
      case ERROR -> values.formula(error(formula.getCachedErrorValue(), style), false, style);
      default -> values.formula(CellValues.EMPTY, false, style);
    };
  }

  private Row.Entry error(int code, int style) {
    return values.text(
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A", style);
  }
}
