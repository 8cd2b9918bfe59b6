package org.definelsp.text;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where something was written: a span of a source and, in a table, the cell. */
public record Location(Source source, Span span, @Nullable Cell cell) {
  public Path path() {
    return source.path();
  }

  /** Counts from 1, as do {@link #column}, {@link #endLine} and {@link #endColumn}. */
  public int line() {
    return source.lines().lineOf(span.start()) + 1;
  }

  public int endLine() {
    return source.lines().lineOf(span.end()) + 1;
  }

  public int column() {
    return columnOf(span.start());
  }

  public int endColumn() {
    return columnOf(span.end());
  }

  /** How a message points at this place: by row in a table, by line elsewhere. */
  public String describe() {
    return cell == null
        ? "line " + line()
        : source.isDataset() ? "record " + cell.row() : "row " + (cell.row() + 1);
  }

  private int columnOf(int offset) {
    if (cell != null && !source.isEditable()) {
      return cell.column() + 1;
    }
    return source.text().codePointCount(source.lines().start(source.lines().lineOf(offset)), offset)
        + 1;
  }
}
