package org.definelsp.rules;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.study.TableFile;
import org.definelsp.study.TsRow;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/**
 * The rows of CSV files that have the wrong number of cells, so that nobody knows which value is of
 * which column.
 */
@Internal
public final class OddRows {
  private final Map<Source, TreeMap<Integer, Odd>> bySource = new HashMap<>();
  private final IdentityHashMap<List<Edit>, List<Edit>> touching = new IdentityHashMap<>();

  /**
   * @param tooLong it has a finding of its own, which a short row has not
   */
  private record Odd(Span span, boolean tooLong) {}

  private OddRows() {}

  /**
   * Leaves a row that is too long to its own finding. A short one may only lack empty cells at its
   * end, so it is checked, and its fixes are left to a person.
   */
  public static List<Finding> spare(Scope scope, List<Finding> findings) {
    OddRows rows = new OddRows();
    for (TableFile file : scope.study().all(TableFile.class)) {
      if (!file.isWorkbook()) {
        file.summaries()
            .forEach(
                ts ->
                    rows.add(
                        ts.sheet().table(),
                        ts.sheet().header(),
                        ts.rows().stream().map(TsRow::row).toList()));
        file.specSheets()
            .forEach(
                sheet ->
                    rows.add(sheet.table().asWritten(), sheet.writtenHeader(), linesOf(sheet)));
      }
    }
    return rows.bySource.isEmpty() ? findings : findings.stream().flatMap(rows::spare).toList();
  }

  private static List<Row> linesOf(SpecSheet sheet) {
    return sheet.table().isTurned()
        ? sheet.linesBelowNames()
        : sheet.rows().stream().map(SpecRow::row).toList();
  }

  private void add(Table table, Row header, List<Row> rows) {
    if (!table.source().isEditable()) {
      return;
    }
    // Some programs leave out the empty cells at the end of every row.
    boolean trimmed =
        rows.stream().filter(row -> row.width() < header.width()).limit(2).count() == 2
            && rows.stream().noneMatch(row -> row.raw(row.width() - 1).isEmpty());
    for (Row row : rows) {
      boolean tooLong = TableSyntax.isShifted(table, header, row);
      if (tooLong || (row.width() < header.width() && !trimmed)) {
        bySource
            .computeIfAbsent(table.source(), first -> new TreeMap<>())
            .put(row.span().start(), new Odd(row.span(), tooLong));
      }
    }
  }

  private Optional<Odd> at(Source source, int offset) {
    return Optional.ofNullable(bySource.get(source))
        .map(rows -> rows.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(row -> row.span.touches(offset));
  }

  private Stream<Finding> spare(Finding finding) {
    if (finding.rule().matches("(ts|spec)-syntax|internal-error|.*-not-checked")) {
      return Stream.of(finding);
    }
    List<Odd> rows =
        Stream.concat(
                Stream.of(finding.location()),
                finding.related().stream().map(Finding.Related::location))
            .flatMap(place -> at(place.source(), place.span().start()).stream())
            .toList();
    return rows.stream().anyMatch(Odd::tooLong)
        ? Stream.empty()
        : Stream.of(
            finding.withFixes(
                Lazy.list(
                    () ->
                        finding.allFixes().stream()
                            .map(
                                fix ->
                                    fix.manualIf(
                                        !changesOnlyCase(fix)
                                            && !(rows.isEmpty() && editsOfOddRows(fix).isEmpty())))
                            .toList())));
  }

  /** A row that is added after an odd one does not act on it. */
  private synchronized List<Edit> editsOfOddRows(Fix fix) {
    return touching.computeIfAbsent(
        fix.edits(),
        edits ->
            edits.stream()
                .filter(
                    edit ->
                        at(edit.source(), edit.span().end()).isPresent()
                            && !edit.text().startsWith(edit.source().lineBreak()))
                .toList());
  }

  private boolean changesOnlyCase(Fix fix) {
    return fix.safe()
        && editsOfOddRows(fix).stream()
            .allMatch(
                edit ->
                    edit.text().equalsIgnoreCase(edit.source().text(edit.span()))
                        && at(edit.source(), edit.span().end()).filter(Odd::tooLong).isEmpty());
  }
}
