package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.definelsp.Internal;
import org.definelsp.query.Unit;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.table.Row;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;

/**
 * One row of a spec's table.
 *
 * @param dataset its own, that of the row above, or that of the table
 * @param first the first row with its ID, which the rows below may leave out; or the header of the
 *     table of qualifiers that it is in
 * @param shiftedFrom the column from which its cells stand one too far left, or -1
 */
public record SpecRow(SpecSheet sheet, Row row, Field dataset, Row first, int shiftedFrom)
    implements Unit {
  /** By the name of a column of the layout. A column that is always empty says nothing. */
  public Field field(String name) {
    return sheet.fields.of(this, name);
  }

  Field read(String name) {
    return sheet.isAlwaysEmpty(name) ? unstated() : written(name);
  }

  /** What the row has no place for. */
  Field unstated() {
    return FixedField.unstated(location());
  }

  Field written(String name) {
    SpecRows all = sheet.packed();
    int column = all.column(name, first);
    if (all.isListName(first) && (name.equals("id") || name.equals("nci-code"))) {
      return CellField.of(
          sheet.table(), first, sheet.column(name.equals("id") ? "term" : "term-code"));
    }
    if (shiftedFrom >= 0 && column == shiftedFrom) {
      return FixedField.of("", sheet.table().location(row, column));
    }
    int position = shiftedFrom >= 0 && column > shiftedFrom ? column - 1 : column;
    // The rows below a struck-out one still belong to the ID that it gives.
    Field read =
        SpecValues.read(
            name,
            name.equals("id")
                ? CellField.of(sheet.table(), row.text(column).isEmpty() ? first : row, position)
                : CellField.unlessStruck(sheet.table(), row, position));
    return name.equals("variable") && sheet.kind() == SheetKind.VARIABLES
        ? SpecValues.variable(read, dataset)
        : read;
  }

  /** The variables that it is about, which are several in "ARMCD/ARM". */
  List<String> names() {
    String cell = field("variable").text();
    return RowMarks.namesSeveral(cell) ? TargetCell.of(cell).names() : List.of(cell);
  }

  /** The dataset's name in upper case. */
  public String datasetId() {
    return dataset.text().toUpperCase(Locale.ROOT);
  }

  /** The cell that names the row. */
  public Location location() {
    return sheet
        .table()
        .location(
            row,
            sheet.packed().isHeader(first)
                ? sheet.packed().column("variable", first)
                : sheet.namingColumn());
  }

  /** Adds a row below, with values by the names of the layout's columns. */
  public Edit insertAfter(Map<String, String> values) {
    return insertAfter(List.of(values));
  }

  @Internal
  public Edit insertAfter(List<Map<String, String>> rows) {
    return sheet.table().insertAfter(row, rows.stream().map(this::cellsOf).toList());
  }

  private List<String> cellsOf(Map<String, String> values) {
    List<String> cells = new ArrayList<>(Collections.nCopies(sheet.header().width(), ""));
    values.forEach(
        (name, value) -> {
          if (sheet.has(name)) {
            cells.set(sheet.column(name), value);
          }
        });
    return cells;
  }

  @Internal
  @Override
  public long print() {
    return sheet.printOf(this);
  }
}
