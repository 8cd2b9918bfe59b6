package org.definelsp.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Scope;
import org.definelsp.study.TableFile;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.text.Words;
import org.eclipse.lsp4j.Hover;

/** The editing aids of one table: by offset in a CSV file's text, or by cell. */
@Internal
public abstract sealed class TableAssistant implements Assistant
    permits SpecAssistant, SummaryAssistant {
  private static final int LONGEST_HINT = 18;
  private final Table table;
  private final Row header;
  private final Map<String, Integer> columns;

  TableAssistant(Table table, Row header, Map<String, Integer> columns) {
    this.table = table;
    this.header = header;
    this.columns = columns;
  }

  /** Empty for a sheet that is not checked. That of a CSV file has no name. */
  public static Optional<TableAssistant> of(TableFile file, String sheet, Scope scope) {
    Predicate<Table> isIt = table -> table.source().sheet().orElse("").equals(sheet);
    return Stream.<TableAssistant>concat(
            file.summaries().stream()
                .filter(ts -> isIt.test(ts.sheet().table()))
                .map(ts -> new SummaryAssistant(file, ts.sheet(), scope)),
            file.specSheets().stream()
                .filter(each -> isIt.test(each.table()) && !scope.specs().isEmpty())
                .map(each -> new SpecAssistant(each, scope)))
        .findFirst();
  }

  abstract Stream<Offer> offers(Cursor cursor);

  /** Markdown. */
  abstract String describe(Cursor cursor);

  abstract List<Location> definitions(Cursor cursor);

  /** The entries of the outline that are rows. */
  abstract List<Symbol> rows();

  boolean isRenamable(Cursor cursor) {
    return false;
  }

  List<Edit> rename(Cursor cursor, String name) throws RenameRefusedException {
    throw nothingToRename();
  }

  static RenameRefusedException nothingToRename() {
    return new RenameRefusedException(
        "Only the ID of a codelist, method, comment or where clause can be renamed.");
  }

  final Optional<Cursor> cursor(int offset) {
    return Cursor.at(table, header, columns, offset);
  }

  private Optional<Cursor> cursor(Cell cell) {
    return Cursor.at(table, header, columns, cell);
  }

  private boolean isInData(Cursor cursor) {
    return cursor.row().index() > header.index();
  }

  @Override
  public final List<Suggestion> suggest(int offset) {
    return cursor(offset).filter(this::isInData).stream()
        .flatMap(cursor -> offers(cursor).map(cursor::suggestion))
        .toList();
  }

  public final List<Offer> offersAt(Cell cell) {
    return cursor(cell).filter(this::isInData).stream().flatMap(this::offers).toList();
  }

  /** The cell of the file that an offer's other column stands for. */
  public final Cell beside(Cell cell, int column) {
    return table.own(new Cell(table.own(cell).row(), column));
  }

  @Override
  public final Optional<Hover> hover(int offset) {
    return cursor(offset).map(cursor -> new Hover(cursor.span(), describe(cursor)));
  }

  public final String descriptionAt(Cell cell) {
    return cursor(cell).map(this::describe).orElse("");
  }

  @Override
  public final List<Location> definitions(int offset) {
    return cursor(offset).map(this::definitions).orElse(List.of());
  }

  public final List<Location> definitionsAt(Cell cell) {
    return cursor(cell).map(this::definitions).orElse(List.of());
  }

  @Override
  public final Optional<Span> renamable(int offset) {
    return cursor(offset)
        .filter(this::isRenamable)
        .map(cursor -> table.location(cursor.row(), cursor.column()).span());
  }

  @Override
  public final List<Edit> rename(int offset, String name) throws RenameRefusedException {
    return rename(cursor(offset).orElseThrow(TableAssistant::nothingToRename), name);
  }

  public final List<Edit> renameAt(Cell cell, String name) throws RenameRefusedException {
    return rename(cursor(cell).orElseThrow(TableAssistant::nothingToRename), name);
  }

  @Override
  public final List<Symbol> outline() {
    return rows();
  }

  /** The header as a symbol that holds the whole table, which makes an editor pin its line. */
  public final Optional<Symbol> frame(List<Symbol> inside) {
    Source source = table.source();
    return table.isTurned() || !source.isEditable()
        ? Optional.empty()
        : Optional.of(
            new Symbol(
                source.fileName(),
                "",
                Symbol.Kind.OTHER,
                source.at(new Span(header.span().start(), source.text().length())),
                table.location(header),
                inside));
  }

  /** Each cell under the header begins with the name of its column. */
  @Override
  public final List<Hint> hints(Span visible) {
    List<Hint> hints = new ArrayList<>();
    for (Row row : table.isTurned() ? List.<Row>of() : table.rows()) {
      if (row.index() > header.index() && row.span().touches(visible) && row.span().length() > 0) {
        for (int column = 0; column < Math.min(row.width(), header.width()); column++) {
          String name = Words.shorten(Words.oneLine(header.text(column)), LONGEST_HINT);
          if (!name.isEmpty()) {
            hints.add(new Hint(row.entries().get(column).span().start(), name + ":"));
          }
        }
      }
    }
    return hints;
  }

  /** The rows as the file has them, from the header on. */
  public final List<Row> lines() {
    List<Row> all = table.asWritten().rows();
    return all.subList(table.isTurned() ? 0 : header.index(), all.size());
  }
}
