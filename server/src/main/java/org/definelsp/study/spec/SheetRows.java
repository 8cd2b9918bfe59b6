package org.definelsp.study.spec;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** Picks the rows of a table that are data, and finds the dataset of each. */
final class SheetRows {
  private static final Pattern ORIGIN =
      Pattern.compile("(?i)(e?CRF.*|eDT|collected|derived|assigned|protocol|predecessor)");

  private final SpecSheet sheet;
  private final Table table;
  private final String key;

  SheetRows(SpecSheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table();
    this.key =
        Stream.of("display", "term", "variable", "dataset", "id", "value-list", "standard-name")
            .filter(sheet::has)
            .findFirst()
            .orElse("");
  }

  SpecRows read() {
    SpecRows rows = new SpecRows(sheet);
    if (sheet.kind() == SheetKind.VARIABLES && sheet.isReadable()) {
      body().forEach(new VariableRows(sheet, this, rows)::read);
    } else if (sheet.kind() != SheetKind.STUDY && sheet.isReadable()) {
      readOthers(rows);
    }
    return rows;
  }

  private List<Row> body() {
    List<Row> rows = table.rows();
    return rows.subList(sheet.header().index() + 1, ColumnLegend.endOfTable(rows, sheet.header()));
  }

  private void readOthers(SpecRows rows) {
    Field dataset = FixedField.unstated(sheet.location());
    Row first = null;
    int extensible = SpecCodelists.extensibleColumn(sheet);
    for (Row row : body()) {
      if (row.filledUpTo(1) == 0 || isHeader(row, rows.isEmpty())) {
        continue;
      }
      if (SpecCodelists.namesAList(sheet, row, extensible)) {
        first = row;
        rows.noteListName(row);
        continue;
      }
      dataset = datasetOf(row, dataset);
      Field id = CellField.of(table, row, sheet.column("id"));
      if (id.isSet() && (first == null || !first.text(sheet.column("id")).equals(id.text()))) {
        first = row;
      }
      if (isData(row)) {
        rows.append(new SpecRow(sheet, row, dataset, first == null ? row : first, shift(row)));
      } else if (isSwitchedOff(row)) {
        rows.noteSwitchedOff(
            sheet.kind() == SheetKind.DATASETS
                ? row.text(sheet.column("dataset")).toUpperCase(Locale.ROOT)
                : id.text());
      }
    }
  }

  Field datasetOf(Row row, Field above) {
    Field own = CellField.of(table, row, sheet.column("dataset"));
    if (!own.isSet()) {
      return above;
    }
    Field name = DatasetTitles.withoutGloss(own);
    return !name.text().contains(" ") || row.filledUpTo(2) > 1 ? name : above;
  }

  boolean isData(Row row) {
    String name = CellField.of(table, row, sheet.column(key)).text();
    boolean unnamed =
        name.isEmpty()
            && switch (sheet.kind()) {
              case VARIABLES ->
                  row.text(sheet.column("label")).isEmpty()
                      // A source may be mapped to nothing.
                      || !row.text(sheet.column("source-variable")).isEmpty()
                      || !CellTypes.saysType(row.text(sheet.column("data-type")));
              case CODELISTS -> row.text(sheet.column("id")).isEmpty();
              case VALUE_LEVEL -> row.filledUpTo(2) < 2;
              default -> true;
            };
    boolean note =
        name.contains(" ") && row.filledUpTo(2) == 1 && sheet.kind() != SheetKind.CODELISTS;
    return !unnamed
        && !note
        && CellField.unlessStruck(table, row, sheet.column(key)).text().equals(name)
        && !isSwitchedOff(row);
  }

  private boolean isSwitchedOff(Row row) {
    return Switches.isOff(row.text(sheet.column("selected")));
  }

  /** The header again, or the labels under it. */
  boolean isHeader(Row row, boolean first) {
    if (!first && !row.text(sheet.column(key)).equals(sheet.header().text(sheet.column(key)))) {
      return false;
    }
    long alike =
        sheet.columns().entrySet().stream()
            .filter(
                column ->
                    sheet
                            .kind()
                            .layout()
                            .column(column.getKey())
                            .headers()
                            .contains(Headers.plain(row.text(column.getValue())))
                        || row.text(column.getValue())
                            .equalsIgnoreCase(sheet.header().text(column.getValue())))
            .count();
    return alike > 2
        || 2 * alike >= sheet.columns().size()
        || (alike > 0 && row.text(sheet.column("id")).endsWith(" ID"));
  }

  /**
   * The column whose empty cell a row has lost, so that the cells after it stand one too far left;
   * or -1.
   */
  int shift(Row row) {
    int origin = sheet.column("origin");
    return origin > 0
            && origin - 1 == sheet.column("codelist")
            && !ORIGIN.matcher(row.text(origin)).matches()
            && !row.text(origin).isEmpty()
            && ORIGIN.matcher(row.text(origin - 1)).matches()
        ? origin - 1
        : -1;
  }
}
