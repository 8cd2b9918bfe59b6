package org.definelsp.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.definelsp.table.WorkbookParts;
import org.definelsp.text.Cell;
import org.definelsp.xml.Element;

/** The rows and cells of a sheet's part by their numbers, which the file may leave out. */
final class SheetCells {
  final Element data;
  final TreeMap<Integer, Element> rows = new TreeMap<>();
  private final List<Element> columns;

  /** A formula, and the cell that has it. */
  record Calculated(Cell cell, Element formula) {}

  SheetCells(Part part) throws IOException {
    this.data =
        Part.child(part.root(), "sheetData")
            .orElseThrow(() -> new IOException("that sheet has no cells"));
    this.columns = part.all("col");
    int index = -1;
    for (Element row : Part.children(data, "row")) {
      index = row.value("r").isEmpty() ? index + 1 : Integer.parseInt(row.value("r")) - 1;
      if (!rows.isEmpty() && index <= rows.lastKey()) {
        throw new IOException("the rows of that sheet are stored out of order");
      }
      rows.put(index, row);
    }
  }

  NavigableMap<Integer, Element> cellsIn(int row) {
    TreeMap<Integer, Element> cells = new TreeMap<>();
    Element stored = rows.get(row);
    int column = -1;
    for (Element cell : stored == null ? List.<Element>of() : Part.children(stored, "c")) {
      column = cell.value("r").isEmpty() ? column + 1 : Cell.at(cell.value("r")).column();
      cells.put(column, cell);
    }
    return cells;
  }

  /** A cell that the file lacks has the style of its row or column. Empty for the default. */
  String styleOf(int row, int column) {
    Element cell = cellsIn(row).get(column);
    Element stored = rows.get(row);
    if (cell != null) {
      return cell.value("s");
    }
    if (stored != null && WorkbookParts.isTrue(stored.value("customFormat"))) {
      return stored.value("s");
    }
    return columns.stream()
        .filter(each -> Integer.parseInt(each.value("min")) <= column + 1)
        .filter(each -> column < Integer.parseInt(each.value("max")))
        .map(each -> each.value("style"))
        .findFirst()
        .orElse("");
  }

  /** Saves parsing a sheet that has none. */
  static boolean mayHaveFormulas(Part part) {
    return Pattern.compile("[<:](f|formula[12]?)[\\s/>]").matcher(part.source.text()).find();
  }

  List<Calculated> formulas() {
    List<Calculated> found = new ArrayList<>();
    for (int row : rows.keySet()) {
      cellsIn(row)
          .forEach(
              (column, cell) ->
                  Part.child(cell, "f")
                      .ifPresent(
                          formula -> found.add(new Calculated(new Cell(row, column), formula))));
    }
    return found;
  }
}
