package org.definelsp.rules;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.definelsp.text.Edit;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Span;

/** The places that some edits have taken. */
final class Claims {
  private static final int WHOLE_ROW = -1;
  private final Map<Path, TreeMap<Integer, Edit>> spans = new HashMap<>();
  private final Map<SheetRow, Map<Integer, Edit>> cells = new HashMap<>();

  private record SheetRow(Path file, String sheet, int row) {}

  void add(Edit edit) {
    if (!edit.isInWorkbook()) {
      inText(edit).put(edit.span().start(), edit);
    } else if (!(edit.cells().get(0) instanceof SheetChange.Insert)) {
      inRow(edit).put(columnOf(edit), edit);
    }
  }

  /** Insertions at one place do not collide, as when many missing definitions are created. */
  boolean collides(Edit edit) {
    if (!edit.isInWorkbook()) {
      return collides(edit, inText(edit));
    }
    int column = columnOf(edit);
    return !(edit.cells().get(0) instanceof SheetChange.Insert)
        && inRow(edit).entrySet().stream()
            .filter(
                taken -> column == WHOLE_ROW || Set.of(WHOLE_ROW, column).contains(taken.getKey()))
            .anyMatch(taken -> !taken.getValue().equals(edit));
  }

  private static boolean collides(Edit edit, NavigableMap<Integer, Edit> taken) {
    Span span = edit.span();
    Map.Entry<Integer, Edit> before = taken.floorEntry(span.start());
    Integer after = taken.higherKey(span.start());
    if (before != null && !before.getValue().equals(edit)) {
      Span other = before.getValue().span();
      if (other.end() > span.start() || (other.start() == span.start() && span.length() > 0)) {
        return true;
      }
    }
    return after != null && after < span.end();
  }

  private NavigableMap<Integer, Edit> inText(Edit edit) {
    return spans.computeIfAbsent(edit.source().path(), first -> new TreeMap<>());
  }

  private Map<Integer, Edit> inRow(Edit edit) {
    SheetChange change = edit.cells().get(0);
    return cells.computeIfAbsent(
        new SheetRow(edit.source().path(), change.sheet(), change.row()), first -> new HashMap<>());
  }

  private static int columnOf(Edit edit) {
    return edit.cells().get(0) instanceof SheetChange.Write write ? write.column() : WHOLE_ROW;
  }
}
