package org.definelsp.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.definelsp.Internal;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Lines;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.text.Words;
import org.definelsp.workspace.Fixer;

/** The difference that fixing makes to a file. */
public final class Diffs {
  private static final int CONTEXT = 3;

  private Diffs() {}

  /** A unified diff, whose lines keep their own line breaks so that {@code patch} can apply it. */
  public static String unified(String name, Fixer.Change change) {
    List<String> before = lines(change.before());
    StringBuilder diff = new StringBuilder();
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, DiffUtils.diff(before, lines(change.after())), CONTEXT);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      diff.append(line)
          .append(
              i < 2 || line.startsWith("@@")
                  ? "\n"
                  : line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
    return diff.toString();
  }

  /** The cells that change, and the rows that come or go. Rows have their numbers of before. */
  @Internal
  public static String ofCells(String name, Fixer.WorkbookChange change) {
    StringBuilder diff = new StringBuilder();
    for (int i = 0; i < change.before().sheets().size(); i++) {
      Table sheet = change.before().sheets().get(i);
      String place = Words.oneLine(name + ":" + sheet.name() + "!");
      for (AbstractDelta<List<String>> delta :
          DiffUtils.diff(cellsOf(sheet), cellsOf(change.after().sheets().get(i))).getDeltas()) {
        List<List<String>> old = delta.getSource().getLines();
        List<List<String>> fresh = delta.getTarget().getLines();
        int first = delta.getSource().getPosition();
        if (old.size() == fresh.size()) {
          for (int row = 0; row < old.size(); row++) {
            diff.append(ofRow(place, first + row, old.get(row), fresh.get(row)));
          }
        } else {
          diff.append(place + "row " + (first + 1) + "\n");
          old.forEach(row -> diff.append(line("-", String.join(" | ", row))));
          fresh.forEach(row -> diff.append(line("+", String.join(" | ", row))));
        }
      }
    }
    return diff.toString();
  }

  private static String ofRow(String place, int row, List<String> old, List<String> fresh) {
    StringBuilder diff = new StringBuilder();
    for (int column = 0; column < Math.max(old.size(), fresh.size()); column++) {
      String before = column < old.size() ? old.get(column) : "";
      String after = column < fresh.size() ? fresh.get(column) : "";
      if (!before.equals(after)) {
        diff.append(
            place + new Cell(row, column).address() + "\n" + line("-", before) + line("+", after));
      }
    }
    return diff.toString();
  }

  private static String line(String sign, String text) {
    return text.isEmpty() ? "" : sign + " " + Words.oneLine(text) + "\n";
  }

  private static List<List<String>> cellsOf(Table sheet) {
    return sheet.rows().stream().map(Row::texts).toList();
  }

  /** Edits of the old text, each of whole lines, that give the new text. */
  public static List<Edit> edits(Fixer.Change change) {
    Source source = change.before();
    IntUnaryOperator start =
        line -> line < source.lines().count() ? source.lines().start(line) : source.text().length();
    List<Edit> edits = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(lines(source), lines(change.after())).getDeltas()) {
      int first = delta.getSource().getPosition();
      edits.add(
          new Edit(
              source,
              new Span(start.applyAsInt(first), start.applyAsInt(first + delta.getSource().size())),
              String.join("", delta.getTarget().getLines())));
    }
    return edits;
  }

  private static List<String> lines(Source source) {
    Lines lines = source.lines();
    return IntStream.range(0, lines.count())
        .mapToObj(
            line ->
                source
                    .text()
                    .substring(
                        lines.start(line),
                        line + 1 < lines.count() ? lines.start(line + 1) : source.text().length()))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
