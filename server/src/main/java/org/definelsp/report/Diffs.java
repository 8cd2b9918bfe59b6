package org.definelsp.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.definelsp.text.Edit;
import org.definelsp.text.Lines;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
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
