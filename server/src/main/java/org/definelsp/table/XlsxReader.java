package org.definelsp.table;

import static org.definelsp.table.WorkbookParts.attribute;
import static org.definelsp.table.WorkbookParts.isTrue;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.definelsp.table.WorkbookParts.Relation;
import org.definelsp.text.Cell;

/**
 * Reads an xlsx. The streaming libraries give neither merged nor struck-out cells, and specs have
 * both.
 */
final class XlsxReader {
  private static final Pattern NUMBER =
      Pattern.compile("-?([0-9]{1,40}\\.?[0-9]{0,40}|\\.[0-9]{1,40})([eE][-+]?[0-9]{1,3})?");

  private final WorkbookParts parts;
  private final CellValues values;
  private final SharedStrings strings = new SharedStrings();
  private final List<Tab> tabs = new ArrayList<>();
  private boolean calculatesOnLoad;
  private String section = "";
  private int font = -1;
  private Cell last = new Cell(-1, -1);

  private record Tab(String name, String relation, boolean hidden) {}

  private XlsxReader(WorkbookParts parts, CellValues values) {
    this.parts = parts;
    this.values = values;
  }

  /** Adds no sheet if the zip is no workbook. */
  static void read(Path file, CellValues values, WorkbookSheets sheets) throws IOException {
    // Only the names of parts matter, and this reads any name that a packer wrote beside them.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Map<String, WorkbookParts.Content> parts = new LinkedHashMap<>();
      zip.stream().forEach(entry -> parts.put(entry.getName(), () -> zip.getInputStream(entry)));
      read(new WorkbookParts(parts), values, sheets);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException(WorkbookReader.DAMAGED, e);
    }
  }

  static void read(WorkbookParts parts, CellValues values, WorkbookSheets sheets)
      throws IOException {
    new XlsxReader(parts, values).read(sheets);
  }

  private void read(WorkbookSheets sheets) throws IOException {
    String book = parts.book();
    if (book.endsWith(".bin") || !parts.hasRoot(book, "workbook")) {
      return;
    }
    parts.read(book, this::inWorkbook);
    List<Relation> relations = parts.relationsOf(book);
    parts.read(parts.styles(), this::inStyles);
    parts.read(
        parts.sharedStrings(),
        xml -> {
          if (xml.getLocalName().equals("si")) {
            strings.add(XlsxCell.read(xml, values.styles.hasStruckFont()).text());
          }
        });
    for (Tab tab : tabs) {
      Optional<String> part =
          relations.stream()
              .filter(relation -> relation.id().equals(tab.relation))
              .map(Relation::target)
              .findFirst();
      // A module of macros has a tab, and no part.
      if (!tab.relation.isEmpty() && part.filter(parts::has).isEmpty()) {
        throw new IOException(WorkbookReader.DAMAGED);
      }
      WorkbookSheets.Sheet sheet = sheets.begin(tab.name, tab.hidden);
      last = new Cell(-1, -1);
      parts.read(part.orElse(""), xml -> inSheet(xml, sheet), sheet::isPassedOver);
      sheet.end();
    }
  }

  private void inWorkbook(XMLStreamReader xml) {
    if (xml.getLocalName().equals("sheet")) {
      tabs.add(
          new Tab(
              CellEscapes.decode(attribute(xml, "name")),
              attribute(xml, "id"),
              attribute(xml, "state").endsWith("idden")));
    }
    if (isTrue(attribute(xml, "date1904"))) {
      values.countDaysFrom1904();
    }
    calculatesOnLoad |= isTrue(attribute(xml, "fullCalcOnLoad"));
  }

  private void inStyles(XMLStreamReader xml) {
    String name = xml.getLocalName();
    if (name.matches("numFmts|fonts|cellStyleXfs|cellXfs|cellStyles|dxfs|extLst")) {
      section = name;
    }
    switch (section + "/" + name) {
      case "numFmts/numFmt" ->
          values.styles.addFormat(number(xml, "numFmtId"), attribute(xml, "formatCode"));
      case "fonts/font" -> font++;
      case "fonts/strike" -> {
        if (XlsxCell.isOn(xml)) {
          values.styles.strikeFont(font);
        }
      }
      case "cellXfs/xf" -> values.styles.addStyle(number(xml, "numFmtId"), number(xml, "fontId"));
      default -> {}
    }
  }

  private void inSheet(XMLStreamReader xml, WorkbookSheets.Sheet sheet)
      throws XMLStreamException, IOException {
    String reference = attribute(xml, "r");
    switch (xml.getLocalName()) {
      case "row" -> {
        // Drawings have elements of this name too.
        if (!String.valueOf(xml.getNamespaceURI()).contains("drawingml")) {
          last =
              new Cell(reference.isEmpty() ? last.row() + 1 : Integer.parseInt(reference) - 1, -1);
        }
        if (isTrue(attribute(xml, "hidden"))) {
          sheet.hideRow(last.row());
        }
      }
      case "c" -> {
        last = reference.isEmpty() ? new Cell(last.row(), last.column() + 1) : Cell.at(reference);
        if (last.column() > Table.MOST_CELLS) {
          throw new IOException(Table.TOO_MANY_CELLS);
        }
        sheet.add(last.row(), last.column(), entry(xml));
      }
      case "mergeCell" -> {
        String[] corners = attribute(xml, "ref").split(":");
        sheet.merge(Cell.at(corners[0]), Cell.at(corners[corners.length - 1]).row());
      }
      default -> {}
    }
  }

  private Row.Entry entry(XMLStreamReader xml) throws XMLStreamException, IOException {
    String type = attribute(xml, "t");
    int style = number(xml, "s");
    XlsxCell cell = XlsxCell.read(xml, true);
    String stored = cell.text().whole().strip();
    // A formula may give the empty text, which is then saved as that.
    if (cell.hasFormula() && stored.isEmpty() && !(cell.hasValue() && type.endsWith("tr"))) {
      return values.unsaved(style);
    }
    Row.Entry entry =
        switch (stored.isEmpty() ? "str" : type) {
          case "s" -> values.text(strings.get(Integer.parseInt(stored)), style);
          case "b" -> values.truth(isTrue(stored), style);
          case "d" -> values.isoDate(stored, style);
          case "", "n" ->
              NUMBER.matcher(stored).matches()
                  ? values.number(Double.parseDouble(stored), style)
                  : values.text(cell.text(), style);
          default -> values.text(cell.text(), style);
        };
    return cell.hasFormula()
        ? values.formula(
            entry, calculatesOnLoad && type.matches("n?") && stored.matches("0(\\.0)?"), style)
        : entry;
  }

  private static int number(XMLStreamReader xml, String name) {
    String digits = attribute(xml, name);
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
