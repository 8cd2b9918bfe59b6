package org.definelsp.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.definelsp.table.WorkbookParts;
import org.definelsp.text.Cell;
import org.definelsp.xml.Element;

/** The cells of a sheet that must not be written. */
final class Guards {
  private final Set<Cell> formulas = new HashSet<>();
  private final List<Area> arrays = new ArrayList<>();
  private final List<Area> merged = new ArrayList<>();

  /** The names of a table's columns stand in another part too, and in formulas. */
  private final List<Area> tableHeaders = new ArrayList<>();

  private final Predicate<Cell> locked;

  Guards(Book book, String sheet) throws IOException {
    Part part = book.sheet(sheet);
    SheetCells cells = new SheetCells(part);
    for (SheetCells.Calculated each :
        SheetCells.mayHaveFormulas(part) ? cells.formulas() : List.<SheetCells.Calculated>of()) {
      formulas.add(each.cell());
      if (each.formula().value("t").matches("array|dataTable")) {
        arrays.addAll(Area.allOf(each.formula().value("ref")));
      }
    }
    part.all("mergeCell").forEach(each -> merged.add(Area.of(each.value("ref"))));
    for (Part table : book.partsOfSheet(sheet, "table")) {
      Area area = Area.of(table.root().value("ref"));
      if (!table.root().value("headerRowCount").equals("0")) {
        tableHeaders.add(area.inRows(area.top(), area.top()));
      }
    }
    if (protectionOf(part).isPresent()) {
      CellStyles styles = book.styles();
      this.locked = cell -> styles.isLocked(cells.styleOf(cell.row(), cell.column()));
    } else {
      this.locked = cell -> false;
    }
  }

  static Optional<Element> protectionOf(Part sheet) throws IOException {
    return Part.child(sheet.root(), "sheetProtection")
        .filter(each -> WorkbookParts.isTrue(each.value("sheet")));
  }

  void check(SheetPlan plan) throws RefusedException {
    Set<Cell> calculated =
        plan.movesRows()
            ? formulas.stream()
                .map(cell -> new Cell(plan.after(cell.row()), cell.column()))
                .collect(Collectors.toSet())
            : formulas;
    List<Area> spilt = moved(arrays, plan);
    List<Area> joined = moved(merged, plan);
    List<Area> headers = moved(tableHeaders, plan);
    for (Cell cell : plan.cells().keySet()) {
      String place = plan.sheet + "!" + cell.address();
      if (calculated.contains(cell) || holding(spilt, cell).isPresent()) {
        throw new RefusedException(place + " holds a formula. Change it in Excel.");
      }
      Optional<Cell> first =
          holding(joined, cell).map(Area::first).filter(each -> !each.equals(cell));
      if (first.isPresent()) {
        throw new RefusedException(
            place + " is merged into " + first.get().address() + ". Change that cell.");
      }
      if (holding(headers, cell).isPresent()) {
        throw new RefusedException(
            place + " names a column of an Excel table. Rename it in Excel.");
      }
      if (locked.test(cell)) {
        throw new RefusedException(place + " is locked. Unprotect the sheet in Excel first.");
      }
    }
  }

  private static List<Area> moved(List<Area> areas, SheetPlan plan) {
    return areas.stream().flatMap(area -> plan.after(area, false).stream()).toList();
  }

  private static Optional<Area> holding(List<Area> areas, Cell cell) {
    return areas.stream().filter(area -> area.contains(cell)).findFirst();
  }
}
