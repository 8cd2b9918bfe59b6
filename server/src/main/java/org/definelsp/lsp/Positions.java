package org.definelsp.lsp;

import org.definelsp.text.Lines;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets and the protocol's lines and UTF-16 columns. */
final class Positions {
  private Positions() {}

  /** A position past the end of a line or of the text means that end. */
  static int offset(Source source, Position position) {
    Lines lines = source.lines();
    int line = Math.max(0, position.getLine());
    return line >= lines.count()
        ? source.text().length()
        : lines.start(line)
            + Math.max(0, Math.min(position.getCharacter(), lines.end(line) - lines.start(line)));
  }

  static Span span(Source source, Range range) {
    int start = offset(source, range.getStart());
    int end = offset(source, range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  static Range range(Source source, Span span) {
    return new Range(position(source, span.start()), position(source, span.end()));
  }

  static Position position(Source source, int offset) {
    int line = source.lines().lineOf(offset);
    return new Position(line, offset - source.lines().start(line));
  }

  /** A workbook or a dataset has no text; its row stands for the line. */
  static Range range(org.definelsp.text.Location location) {
    Position row = new Position(location.line() - 1, 0);
    return location.source().isEditable()
        ? range(location.source(), location.span())
        : new Range(row, row);
  }
}
