package org.definelsp.study;

import static org.definelsp.study.spec.SpecChoice.isNamedAsDataset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.study.TableFile.Unread;
import org.definelsp.study.spec.SheetFinder;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.SideSheets;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecChoice;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Words;

/** Chooses the tables of a file to check, and says why others that look meant are left. */
final class SheetChoice {

  /**
   * The columns that say what a row is about. Without most of one, much would seem to be missing.
   */
  private static final List<String> NAMING =
      List.of("dataset", "variable", "id", "term", "value-list", "TSPARMCD", "STUDYID");

  private final List<TsSheet> ts = new ArrayList<>();
  private final List<SpecSheet> spec = new ArrayList<>();
  private final List<Unread> unread = new ArrayList<>();
  private final List<LeftOut> leftOut;
  private final Optional<FileKind> expected;
  private final boolean alone;
  private final FoundSheets known;

  SheetChoice(
      List<Table> tables, Optional<FileKind> expected, SheetFinder finder, FoundSheets known) {
    this.known = known;
    this.expected = expected;
    this.alone = tables.size() == 1;
    List<Table> unknown = new ArrayList<>();
    for (Table table : tables) {
      known
          .summary(table, isKnownAs(FileKind.TS))
          .ifPresentOrElse(
              ts::add,
              () ->
                  known
                      .spec(table, isKnownAs(FileKind.SPEC), finder)
                      .ifPresentOrElse(spec::add, () -> unknown.add(table)));
    }
    SpecChoice choice = new SpecChoice(spec, unknown, finder, known);
    List<Source> order = tables.stream().map(Table::source).toList();
    // A sheet that only the others vouch for takes its place among them.
    List<SpecSheet> found =
        choice.sheets().stream()
            .sorted(Comparator.comparingInt(sheet -> order.indexOf(sheet.table().source())))
            .toList();
    unknown.removeIf(
        table -> found.stream().anyMatch(sheet -> sheet.table().source().equals(table.source())));
    spec.clear();
    for (SpecSheet sheet : found) {
      if (!sheet.table().hidden() && SideSheets.isCopy(sheet, found)) {
        String name = Words.quote(sheet.table().name());
        unread.add(new Unread(sheet.location(), "its sheet " + name + " is named as a copy"));
      } else {
        spec.add(sheet);
      }
    }
    unknown.forEach(table -> noteUnreadable(table, finder));
    this.leftOut = new ArrayList<>(choice.leftOut());
    for (TsSheet sheet : List.copyOf(ts)) {
      Table table = sheet.table();
      if (choice.switchesOff(table)) {
        ts.remove(sheet);
        leftOut.add(
            new LeftOut(
                table.location(sheet.header(), 0), table.name(), LeftOut.Reason.SWITCHED_OFF));
      }
    }
  }

  private boolean isKnownAs(FileKind kind) {
    return alone && expected.equals(Optional.of(kind));
  }

  Optional<TableFile> file(Path path) {
    List<SpecSheet> meantSpec = ofASpec(spec);
    List<TsSheet> meantTs = ofASummary(ts, meantSpec);
    List<SpecSheet> shownSpec = spec.stream().filter(this::isInUse).toList();
    List<TsSheet> shownTs = ts.stream().filter(sheet -> !sheet.table().hidden()).toList();
    meantSpec.stream()
        .filter(sheet -> !isInUse(sheet))
        .forEach(sheet -> noteHidden(sheet.table(), sheet.location()));
    meantTs.forEach(
        sheet ->
            noteHidden(
                sheet.table(), sheet.table().location(sheet.header(), sheet.column("TSPARMCD"))));
    List<SpecSheet> specSheets =
        ofASpec(ofASpec(shownSpec).stream().filter(this::isSaved).toList());
    List<TsSheet> tsSheets =
        ofASummary(shownTs, ofASpec(shownSpec)).stream().filter(this::isSaved).toList();
    if (unread.isEmpty()) {
      noteNoVariable(specSheets);
    }
    if (tsSheets.isEmpty() && specSheets.isEmpty() && unread.isEmpty()) {
      return Optional.empty();
    }
    boolean summary =
        specSheets.isEmpty()
            && (!tsSheets.isEmpty()
                || (meantSpec.isEmpty()
                    && (!meantTs.isEmpty() || expected.equals(Optional.of(FileKind.TS)))));
    return Optional.of(
        new TableFile(
            path,
            tsSheets,
            tsSheets.stream().flatMap(sheet -> sheet.studies().stream()).toList(),
            specSheets,
            Lazy.unrecorded(() -> Spec.of(specSheets)),
            summary ? FileKind.TS : FileKind.SPEC,
            List.copyOf(unread),
            leftOut.stream().filter(sheet -> !isNoted(sheet)).toList(),
            known));
  }

  /** People also hide the sheets that the variables only refer to. */
  private boolean isInUse(SpecSheet sheet) {
    if (!sheet.table().hidden()) {
      return true;
    }
    List<SheetKind> shown =
        spec.stream().filter(other -> !other.table().hidden()).map(SpecSheet::kind).toList();
    return (sheet.kind() == SheetKind.METHODS || sheet.kind() == SheetKind.COMMENTS)
        && shown.contains(SheetKind.VARIABLES)
        && !shown.contains(sheet.kind())
        && sheet.kind().layout().sheets().contains(Headers.plain(sheet.table().name()));
  }

  private boolean isNoted(LeftOut sheet) {
    return unread.stream()
        .anyMatch(part -> part.location().source().equals(sheet.location().source()));
  }

  /** A workbook's lists of codes or datasets are a spec's only if it has variables. */
  private static List<SpecSheet> ofASpec(List<SpecSheet> found) {
    boolean variables = found.stream().anyMatch(sheet -> sheet.kind() == SheetKind.VARIABLES);
    return found.stream()
        .filter(sheet -> variables || sheet.table().source().sheet().isEmpty())
        .toList();
  }

  /** Beside values or a spec, a bare list of parameters is only a help for filling them in. */
  private static List<TsSheet> ofASummary(List<TsSheet> found, List<SpecSheet> spec) {
    boolean bare =
        spec.stream().noneMatch(sheet -> sheet.kind() == SheetKind.VARIABLES)
            && found.stream().noneMatch(sheet -> sheet.has("TSVAL"));
    return found.stream().filter(sheet -> bare || sheet.has("TSVAL")).toList();
  }

  /** It is not read, since people hide the versions that they no longer mean. */
  private void noteHidden(Table table, Location header) {
    if (table.hidden()) {
      unread.add(new Unread(header, "its sheet " + Words.quote(table.name()) + " is hidden"));
    }
  }

  private void noteNoVariable(List<SpecSheet> sheets) {
    List<SpecSheet> variables =
        sheets.stream().filter(sheet -> sheet.kind() == SheetKind.VARIABLES).toList();
    if (variables.isEmpty()
        || variables.stream().anyMatch(sheet -> !sheet.isReadable() || !sheet.rows().isEmpty())) {
      return;
    }
    SpecSheet first = variables.get(0);
    unread.add(
        new Unread(
            first.heading("variable").location(),
            "no variable was found under the header in row "
                + (first.header().index() + 1)
                + first
                    .table()
                    .source()
                    .sheet()
                    .map(name -> " of its sheet " + Words.quote(name))
                    .orElse("")));
  }

  /** A sheet that formulas have left without the values by which it would be known. */
  private void noteUnreadable(Table table, SheetFinder finder) {
    if (table.hidden() || table.source().isEditable()) {
      return;
    }
    List<Cell> unsaved = table.rows().stream().flatMap(SheetChoice::unsaved).toList();
    if (!unsaved.isEmpty()
        && (isNamedAsOurs(table)
            || hasOurHeader(table, finder)
            || table.rows().stream().allMatch(row -> row.filled() == 0))) {
      noteUnsaved(table, unsaved, true);
    } else if (isNamedAsOurs(table)) {
      known
          .spec(table, true, finder)
          .filter(sheet -> sheet.kind() == SheetKind.VARIABLES && !sheet.rows().isEmpty())
          .filter(
              sheet ->
                  sheet.rows().stream()
                      .allMatch(row -> row.field("variable").text().matches("#[A-Z/0]+[!?]?")))
          .ifPresent(
              sheet ->
                  unread.add(
                      new Unread(
                          sheet.heading("variable").location(),
                          "its sheet %s has the error %s in place of the variables' names"
                              .formatted(
                                  Words.quote(table.name()),
                                  sheet.rows().get(0).field("variable").text()))));
    }
  }

  private boolean isNamedAsOurs(Table table) {
    String name = Headers.plain(table.name());
    return (alone && expected.isPresent())
        || name.matches("ts|trialsummary")
        || SheetKind.VARIABLES.layout().sheets().contains(name)
        || (!ofASpec(spec).isEmpty()
            && (isNamedAsDataset(table)
                || Stream.of(SheetKind.values())
                    .anyMatch(kind -> kind.layout().sheets().contains(name))));
  }

  private static boolean hasOurHeader(Table table, SheetFinder finder) {
    return TsSheet.find(table, true).isPresent()
        || finder
            .find(table, true)
            .filter(sheet -> sheet.has("variable") && sheet.columns().size() > 2)
            .filter(sheet -> isNamedAsDataset(table) || sheet.has("dataset") || sheet.has("origin"))
            .isPresent();
  }

  private boolean isSaved(SpecSheet sheet) {
    return isSaved(sheet.table(), sheet.header(), sheet.columns());
  }

  private boolean isSaved(TsSheet sheet) {
    return isSaved(sheet.table(), sheet.header(), sheet.columns());
  }

  /** Notes the formulas that have no values, and says whether the rest can be checked. */
  private boolean isSaved(Table table, Row header, Map<String, Integer> columns) {
    if (table.source().isEditable()) {
      return true;
    }
    Collection<Integer> read = columns.values();
    List<Integer> naming = NAMING.stream().filter(columns::containsKey).map(columns::get).toList();
    List<Cell> cells =
        table.rows().stream()
            .skip(header.index())
            .flatMap(SheetChoice::unsaved)
            .filter(cell -> cell.row() == header.index() || read.contains(cell.column()))
            .toList();
    if (cells.isEmpty()) {
      return true;
    }
    long rows =
        table.rows().stream()
            .skip(header.index() + 1L)
            .filter(row -> row.filled() > 0 || unsaved(row).findAny().isPresent())
            .count();
    boolean lost =
        naming.stream()
            .anyMatch(
                column ->
                    2 * cells.stream().filter(cell -> cell.column() == column).count() > rows);
    noteUnsaved(table, cells, lost);
    return !lost;
  }

  private static Stream<Cell> unsaved(Row row) {
    return IntStream.range(0, row.width())
        .filter(column -> row.has(column, Row.Trait.UNSAVED))
        .filter(column -> !row.has(column, Row.Trait.STRUCK_OUT))
        .mapToObj(column -> new Cell(row.index(), column));
  }

  private void noteUnsaved(Table table, List<Cell> cells, boolean lost) {
    Cell first = cells.get(0);
    unread.add(
        new Unread(
            table.location(table.rows().get(first.row()), first.column()),
            "its sheet %s has %s with no saved value%s; open the workbook in Excel and save it"
                .formatted(
                    Words.quote(table.name()),
                    Words.count(cells.size(), "formula"),
                    lost ? ", without which none of it can be checked" : "")));
  }
}
