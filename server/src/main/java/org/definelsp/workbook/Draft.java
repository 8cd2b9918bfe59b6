package org.definelsp.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.table.Table;
import org.definelsp.table.WorkbookReader;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Words;

/** An xlsx with changes that are not yet on disk. Each change gives a new value. */
@Internal
public final class Draft {
  /** The most characters that Excel holds in a cell. */
  public static final int LONGEST_CELL = 32_767;

  private final Path path;
  private final Archive archive;
  private final List<Table> sheets;

  /** All since the file was read. */
  private final List<SheetChange> history;

  /** How many of those the archive has, which takes in all moves of rows. */
  private final int inArchive;

  /** By sheet, shared among all drafts on the same archive. */
  private final Map<String, Guards> guards;

  private Draft(
      Path path,
      Archive archive,
      List<Table> sheets,
      List<SheetChange> history,
      int inArchive,
      Map<String, Guards> guards) {
    this.path = path;
    this.archive = archive;
    this.sheets = sheets;
    this.history = history;
    this.inArchive = inArchive;
    this.guards = guards;
  }

  /** The message of an exception says what is wrong with the workbook. */
  public static Draft of(Path path, byte[] bytes) throws IOException {
    return of(path, bytes, List.of());
  }

  private static Draft of(Path path, byte[] bytes, List<SheetChange> history) throws IOException {
    Archive archive = new Archive(bytes);
    List<Table> sheets = WorkbookReader.read(path, archive.contents);
    return new Draft(path, archive, sheets, history, history.size(), new ConcurrentHashMap<>());
  }

  /** The changes that have led here from an earlier draft, or from the file. */
  public List<SheetChange> changesSince(Optional<Draft> earlier) {
    return history.subList(earlier.map(draft -> draft.history.size()).orElse(0), history.size());
  }

  public Path path() {
    return path;
  }

  /** A sheet that no change has touched is the same object as before. */
  public List<Table> sheets() {
    return sheets;
  }

  /** Refuses all of them if one could not be saved. */
  public Draft with(List<SheetChange> changes) throws RefusedException {
    for (SheetChange change : changes) {
      requireWithinLimits(change);
    }
    Map<String, SheetPlan> plans = SheetPlan.of(changes);
    List<SheetChange> all = Stream.concat(history.stream(), changes.stream()).toList();
    try {
      if (plans.values().stream().anyMatch(SheetPlan::movesRows)) {
        return of(path, written(all), all);
      }
      for (SheetPlan plan : plans.values()) {
        guardsOf(plan.sheet).check(plan);
      }
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      throw refusal(e);
    }
    List<Table> changed =
        sheets.stream()
            .map(
                sheet ->
                    Optional.ofNullable(plans.get(sheet.name()))
                        .map(plan -> sheet.with(plan.cells()))
                        .orElse(sheet))
            .toList();
    return new Draft(path, archive, changed, all, inArchive, guards);
  }

  private void requireWithinLimits(SheetChange change) throws RefusedException {
    if (archive.contents.keySet().stream().anyMatch(name -> name.startsWith("_xmlsignatures/"))) {
      throw new RefusedException(path.getFileName() + " is signed, and a change would void that.");
    }
    if (sheets.stream().noneMatch(sheet -> sheet.name().equals(change.sheet()))) {
      throw new RefusedException(
          path.getFileName() + " has no sheet " + Words.quote(change.sheet()) + ".");
    }
    int count = change instanceof SheetChange.Insert insert ? insert.count() : 1;
    int column = change instanceof SheetChange.Write write ? write.column() : 0;
    if (change.row() < 0
        || count < 0
        || (long) change.row() + count > Area.LAST_ROW + 1
        || column < 0
        || column > Area.LAST_COLUMN) {
      throw new RefusedException("That is past the edge of a sheet.");
    }
    if (change instanceof SheetChange.Write write && write.text().length() > LONGEST_CELL) {
      throw new RefusedException(
          "%s!%s would have more than the %d characters that Excel holds in a cell."
              .formatted(write.sheet(), write.cell().address(), LONGEST_CELL));
    }
  }

  private Guards guardsOf(String sheet) throws IOException {
    Guards known = guards.get(sheet);
    if (known == null) {
      known = new Guards(new Book(archive), sheet);
      guards.put(sheet, known);
    }
    return known;
  }

  /** The file as it is to be saved. */
  public byte[] bytes() throws RefusedException {
    try {
      return history.size() == inArchive ? archive.bytes : written(history);
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      throw refusal(e);
    }
  }

  private byte[] written(List<SheetChange> all) throws IOException, RefusedException {
    Book book = new Book(archive);
    Map<String, SheetPlan> plans = SheetPlan.of(all.subList(inArchive, all.size()));
    for (SheetPlan plan : plans.values()) {
      if (plan.movesRows()) {
        new Attachments(book, plan).move();
      }
      guardsOf(plan.sheet).check(plan);
      new CellWriter(book, plan).write();
    }
    new Formulas(book, plans).follow();
    return book.bytes();
  }

  private RefusedException refusal(Exception e) {
    String cause = e instanceof IOException ? e.getMessage() : "it has an address that is none";
    return new RefusedException(path.getFileName() + " cannot be changed here: " + cause + ".");
  }
}
