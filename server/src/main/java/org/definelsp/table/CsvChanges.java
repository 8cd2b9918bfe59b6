package org.definelsp.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.text.Edit;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/** Makes a table editor's changes in the text of a CSV file. All else in it stays as it is. */
@Internal
public final class CsvChanges {
  private Table table;
  private final SortedMap<Integer, Map<Integer, String>> waiting = new TreeMap<>();

  private CsvChanges(Table table) {
    this.table = table;
  }

  /** The message of an exception names the limit that the result is past. */
  public static Source apply(Table table, List<SheetChange> changes) throws IOException {
    CsvChanges text = new CsvChanges(table);
    for (SheetChange change : changes) {
      if (change.row() > Table.MOST_ROWS) {
        throw new IOException(Table.TOO_MANY_ROWS);
      }
      if (change instanceof SheetChange.Write write) {
        text.waiting
            .computeIfAbsent(write.row(), first -> new HashMap<>())
            .put(write.column(), write.text());
      } else {
        text.take(text.cells());
        text.take(text.rows(change));
      }
    }
    List<Edit> last = text.cells();
    return text.after(last);
  }

  private Source after(List<Edit> edits) {
    Source source = table.source();
    return source.replaced(Edit.apply(source.text(), edits));
  }

  private void take(List<Edit> edits) throws IOException {
    if (!edits.isEmpty()) {
      table = CsvReader.read(after(edits));
    }
  }

  /** How many cells most rows have. */
  private int width() {
    return table.rows().stream()
        .limit(200)
        .filter(row -> row.filledUpTo(2) > 1)
        .collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(1);
  }

  private String emptyRow() {
    return String.valueOf(table.separator()).repeat(width() - 1);
  }

  private List<Edit> rows(SheetChange change) {
    List<Row> rows = table.rows();
    Source source = table.source();
    int start = change.row() < rows.size() ? rows.get(change.row()).span().start() : -1;
    if (change instanceof SheetChange.Insert insert) {
      String added =
          (emptyRow() + source.lineBreak()).repeat(Math.min(insert.count(), Table.MOST_ROWS));
      return start < 0
          ? addRowsUpTo(insert.row() + insert.count() - 1)
          : List.of(Edit.insert(source, start, added));
    }
    int next = change.row() + ((SheetChange.Delete) change).count();
    int end = next < rows.size() ? rows.get(next).span().start() : source.text().length();
    return start < 0 ? List.of() : List.of(Edit.delete(source, new Span(start, end)));
  }

  private List<Edit> addRowsUpTo(int last) {
    Source source = table.source();
    int count = last + 1 - table.rows().size();
    if (count <= 0) {
      return List.of();
    }
    String text = source.text();
    String added = (emptyRow() + source.lineBreak()).repeat(count);
    boolean ended = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
    return List.of(Edit.insert(source, text.length(), ended ? added : source.lineBreak() + added));
  }

  /** A cell in a new column gives that column to every row, or the others would look cut short. */
  private List<Edit> cells() throws IOException {
    if (waiting.isEmpty()) {
      return List.of();
    }
    take(addRowsUpTo(waiting.lastKey()));
    int usual = width();
    int needed = usual;
    for (Map.Entry<Integer, Map<Integer, String>> row : waiting.entrySet()) {
      int last = Collections.max(row.getValue().keySet());
      needed = last < table.rows().get(row.getKey()).width() ? needed : Math.max(needed, last + 1);
    }
    for (Row row : needed > usual ? table.rows() : List.<Row>of()) {
      if (row.width() == usual) {
        waiting.putIfAbsent(row.index(), new HashMap<>());
      }
    }
    List<Edit> edits = new ArrayList<>();
    for (Map.Entry<Integer, Map<Integer, String>> each : waiting.entrySet()) {
      Row row = table.rows().get(each.getKey());
      if (row.width() < needed && (row.width() == usual || row.filled() == 0)) {
        each.getValue().putIfAbsent(needed - 1, "");
      }
      edits.addAll(table.set(row, each.getValue()));
    }
    waiting.clear();
    return edits;
  }
}
