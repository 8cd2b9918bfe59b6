package org.definelsp.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.definelsp.text.Cell;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlText;

/** Makes the edits of a sheet's rows and cells. */
final class CellWriter {
  private static final List<String> LOOKS_OF_A_ROW = List.of("s", "customFormat", "outlineLevel");
  private final Book book;
  private final SheetPlan plan;
  private final Part part;
  private final SheetCells cells;
  private final String prefix;

  CellWriter(Book book, SheetPlan plan) throws IOException {
    this.book = book;
    this.plan = plan;
    this.part = book.sheet(plan.sheet);
    this.cells = new SheetCells(part);
    this.prefix = part.prefix();
  }

  void write() throws IOException, RefusedException {
    SortedSet<Integer> inserted = plan.inserted();
    TreeSet<Integer> toAdd = new TreeSet<>(plan.texts.keySet());
    toAdd.addAll(inserted);
    TreeMap<Integer, Integer> origins = new TreeMap<>();
    for (Map.Entry<Integer, Element> row : cells.rows.entrySet()) {
      int index = plan.after(row.getKey());
      if (index > Area.LAST_ROW) {
        throw plan.refusal("its last rows are in use, and would be pushed off the sheet");
      }
      if (index < 0) {
        part.replace(row.getValue().span(), "");
        continue;
      }
      toAdd.remove(index);
      part.insert(row.getValue().span().start(), newRows(toAdd.headSet(index), inserted, origins));
      change(row.getValue(), row.getKey(), index);
      origins.put(index, row.getKey());
    }
    part.append(cells.data, newRows(toAdd, inserted, origins));
    for (Element dimension : part.all("dimension")) {
      Area used = plan.after(Area.of(dimension.value("ref")), false).orElse(Area.of("A1"));
      for (Cell cell : plan.cells().keySet()) {
        used = used.including(cell);
      }
      part.set(dimension, "ref", used.toString());
    }
  }

  /** Empties the set. An inserted row looks like the one above it, as in Excel. */
  private String newRows(
      SortedSet<Integer> indexes, Set<Integer> inserted, Map<Integer, Integer> origins)
      throws IOException {
    StringBuilder xml = new StringBuilder();
    for (int index : indexes) {
      int model = inserted.contains(index) ? origins.getOrDefault(index - 1, -1) : -1;
      origins.put(index, model);
      xml.append("<")
          .append(prefix)
          .append("row")
          .append(attribute("r", String.valueOf(index + 1)));
      Element above = cells.rows.get(model);
      if (above != null) {
        LOOKS_OF_A_ROW.forEach(name -> xml.append(attribute(name, above.value(name))));
      }
      xml.append(">");
      Map<Integer, String> texts = textsIn(index);
      SortedSet<Integer> columns = new TreeSet<>(cells.cellsIn(model).keySet());
      columns.addAll(texts.keySet());
      for (int column : columns) {
        xml.append(
            cell(
                new Cell(index, column),
                cells.styleOf(model, column),
                List.of(),
                texts.getOrDefault(column, "")));
      }
      xml.append("</").append(prefix).append("row>");
    }
    indexes.clear();
    return xml.toString();
  }

  private Map<Integer, String> textsIn(int row) {
    return plan.texts.getOrDefault(row, new TreeMap<>());
  }

  private void change(Element row, int old, int index) throws IOException {
    part.set(row, "r", String.valueOf(index + 1));
    Map<Integer, String> texts = textsIn(index);
    if (old == index && texts.isEmpty()) {
      return;
    }
    NavigableMap<Integer, Element> stored = cells.cellsIn(old);
    stored.forEach(
        (column, cell) -> {
          if (!texts.containsKey(column) && !cell.value("r").isEmpty()) {
            part.set(cell, "r", new Cell(index, column).address());
          }
        });
    if (!stored.keySet().containsAll(texts.keySet())) {
      part.unset(row, "spans");
    }
    StringBuilder ofAnEmptyRow = new StringBuilder();
    for (Map.Entry<Integer, String> text : texts.entrySet()) {
      int column = text.getKey();
      Element cell = stored.get(column);
      String xml =
          cell(
              new Cell(index, column),
              cells.styleOf(old, column),
              cell == null ? List.of() : runsOf(cell),
              text.getValue());
      Map.Entry<Integer, Element> left = stored.lowerEntry(column);
      if (cell != null) {
        part.replace(cell.span(), xml);
      } else if (row.isSelfClosing()) {
        ofAnEmptyRow.append(xml);
      } else {
        part.insert(left == null ? row.content().start() : left.getValue().span().end(), xml);
      }
    }
    part.append(row, ofAnEmptyRow.toString());
  }

  private List<CellText.Run> runsOf(Element cell) throws IOException {
    Optional<Element> inline = Part.child(cell, "is");
    if (inline.isPresent()) {
      return CellText.runsOf(part, inline.get());
    }
    String value = Part.child(cell, "v").map(Element::text).orElse("").strip();
    List<CellText.Run> shared =
        cell.value("t").equals("s") && !value.isEmpty()
            ? book.runsOfShared(Integer.parseInt(value))
            : List.of();
    return shared.isEmpty() ? List.of(new CellText.Run("", false, value)) : shared;
  }

  private String cell(Cell cell, String style, List<CellText.Run> old, String text)
      throws IOException {
    String start = "<" + prefix + "c" + attribute("r", cell.address()) + attribute("s", style);
    if (text.isEmpty()) {
      return start + "/>";
    }
    List<CellText.Run> runs = CellText.changed(old, text, book.styles().isStruck(style));
    return start + " t=\"inlineStr\">" + CellText.markup(runs, prefix) + "</" + prefix + "c>";
  }

  private static String attribute(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=\"" + XmlText.escape(value) + '"';
  }
}
