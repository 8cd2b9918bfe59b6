package org.definelsp.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.study.spec.SheetFinder;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** A CSV file or a workbook, with the tables in it that mean something. */
public record TableFile(
    Path path,
    List<TsSheet> tsSheets,
    List<TrialSummary> summaries,
    List<SpecSheet> specSheets,
    Lazy<Spec> ownSpec)
    implements StudyFile {
  /** Empty if no table is of a known kind. */
  public static Optional<TableFile> of(
      Path path, List<Table> tables, Optional<FileKind> expected, SheetFinder finder) {
    List<TsSheet> found = new ArrayList<>();
    List<SpecSheet> spec = new ArrayList<>();
    for (Table table : tables.stream().filter(each -> !each.hidden()).toList()) {
      Predicate<FileKind> known = kind -> tables.size() == 1 && expected.equals(Optional.of(kind));
      TsSheet.find(table, known.test(FileKind.TS))
          .ifPresentOrElse(
              found::add, () -> finder.find(table, known.test(FileKind.SPEC)).ifPresent(spec::add));
    }
    // A workbook's lists of codes or datasets are a spec's only if it has variables.
    boolean variables = spec.stream().anyMatch(sheet -> sheet.kind() == SheetKind.VARIABLES);
    List<SpecSheet> specSheets =
        spec.stream()
            .filter(sheet -> variables || sheet.table().source().sheet().isEmpty())
            .toList();
    // Beside values or a spec, a bare list of parameters is only a help for filling them in.
    List<TsSheet> tsSheets =
        found.stream()
            .filter(
                sheet ->
                    sheet.has("TSVAL")
                        || (!variables && found.stream().noneMatch(other -> other.has("TSVAL"))))
            .toList();
    return tsSheets.isEmpty() && specSheets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TableFile(
                path,
                tsSheets,
                tsSheets.stream().flatMap(sheet -> sheet.studies().stream()).toList(),
                specSheets,
                new Lazy<>(() -> Spec.of(specSheets))));
  }

  public boolean isWorkbook() {
    return specSheets.stream().anyMatch(sheet -> sheet.table().source().sheet().isPresent());
  }

  @Override
  public FileKind kind() {
    return specSheets.isEmpty() ? FileKind.TS : FileKind.SPEC;
  }

  @Override
  public List<Place> placesAt(Location location) {
    List<Place> parameters = TrialSummary.placesAt(summaries, location);
    return !parameters.isEmpty() || specSheets.isEmpty()
        ? parameters
        : specSheets.stream()
            .filter(sheet -> sheet.table().source().equals(location.source()))
            .flatMap(sheet -> sheet.rows().stream())
            .filter(row -> row.row().span().contains(location.span()))
            .map(
                row ->
                    new Place(
                        row.datasetId(),
                        row.field("variable").text().toUpperCase(Locale.ROOT),
                        row.sheet().kind() == SheetKind.CODELISTS ? row.field("id").text() : ""))
            .toList();
  }

  /** How each table was read. */
  public List<String> describe() {
    Function<Table, String> name =
        table ->
            table.source().sheet().map(sheet -> "sheet " + Words.quote(sheet) + ": ").orElse("");
    return Stream.concat(
            tsSheets.stream()
                .map(
                    sheet ->
                        name.apply(sheet.table())
                            + "Trial Summary, header in row "
                            + (sheet.header().index() + 1)
                            + ", "
                            + Words.count(sheet.rows().size(), "row")
                            + ": "
                            + sheet.columns().entrySet().stream()
                                .map(
                                    column ->
                                        column.getKey()
                                            + " = "
                                            + Cell.columnName(column.getValue()))
                                .collect(Collectors.joining(", "))),
            specSheets.stream().map(sheet -> name.apply(sheet.table()) + sheet.describe()))
        .toList();
  }
}
