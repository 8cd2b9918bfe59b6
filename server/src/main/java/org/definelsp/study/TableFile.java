package org.definelsp.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.study.spec.SheetFinder;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/**
 * A CSV file or a workbook, with the tables in it that mean something.
 *
 * @param unread what looks meant for checking, but was left; it may be all that the file has
 */
public record TableFile(
    Path path,
    List<TsSheet> tsSheets,
    List<TrialSummary> summaries,
    List<SpecSheet> specSheets,
    Lazy<Spec> ownSpec,
    FileKind kind,
    @Internal List<TableFile.Unread> unread,
    @Internal List<LeftOut> leftOut,
    @Internal FoundSheets found)
    implements StudyFile {
  /**
   * A part of the file that was not read.
   *
   * @param cause a clause about the file, such as {@code its sheet "AE" is hidden}
   */
  @Internal
  public record Unread(Location location, String cause) {}

  public TableFile(
      Path path,
      List<TsSheet> tsSheets,
      List<TrialSummary> summaries,
      List<SpecSheet> specSheets,
      Lazy<Spec> ownSpec) {
    this(
        path,
        tsSheets,
        summaries,
        specSheets,
        ownSpec,
        specSheets.isEmpty() ? FileKind.TS : FileKind.SPEC,
        List.of(),
        List.of(),
        FoundSheets.NONE);
  }

  /** Empty if no table is of a known kind. */
  public static Optional<TableFile> of(
      Path path, List<Table> tables, Optional<FileKind> expected, SheetFinder finder) {
    return of(path, tables, expected, finder, FoundSheets.NONE);
  }

  /** With what was found in an earlier version of a workbook, under the same settings. */
  @Internal
  public static Optional<TableFile> of(
      Path path,
      List<Table> tables,
      Optional<FileKind> expected,
      SheetFinder finder,
      FoundSheets earlier) {
    return new SheetChoice(tables, expected, finder, earlier.of(tables)).file(path);
  }

  /** Whether a table that begins like this could be of a known kind. */
  @Internal
  public static boolean mayMatter(Table top, Optional<FileKind> expected, SheetFinder finder) {
    return TsSheet.find(top, expected.equals(Optional.of(FileKind.TS))).isPresent()
        || finder.find(top, expected.equals(Optional.of(FileKind.SPEC))).isPresent();
  }

  /** Those that are checked. */
  @Internal
  public Stream<Table> tables() {
    return Stream.concat(
        tsSheets.stream().map(TsSheet::table), specSheets.stream().map(SpecSheet::table));
  }

  public boolean isWorkbook() {
    return specSheets.stream().anyMatch(sheet -> sheet.table().source().sheet().isPresent());
  }

  @Override
  public List<Place> placesAt(Location location) {
    List<Place> parameters = TrialSummary.placesAt(summaries, location);
    return !parameters.isEmpty() || specSheets.isEmpty()
        ? parameters
        : specSheets.stream()
            .filter(sheet -> sheet.table().source().equals(location.source()))
            .flatMap(sheet -> sheet.rows().stream())
            .filter(row -> row.sheet().table().isIn(row.row(), location))
            .map(
                row ->
                    new Place(
                        row.datasetId(),
                        row.field("variable").text().toUpperCase(Locale.ROOT),
                        row.sheet().kind() == SheetKind.CODELISTS ? row.field("id").text() : ""))
            .toList();
  }

  @Internal
  @Override
  public OptionalInt variableCount() {
    if (kind != FileKind.SPEC) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(specSheets.isEmpty() ? 0 : ownSpec.get().variableCount());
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
            Stream.concat(
                specSheets.stream().map(sheet -> name.apply(sheet.table()) + sheet.describe()),
                leftOut.stream()
                    .map(
                        sheet ->
                            "sheet %s: not read, %s"
                                .formatted(Words.quote(sheet.sheet()), sheet.reason().clause()))))
        .toList();
  }
}
