package org.definelsp.intellij;

import com.intellij.openapi.util.TextRange;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** A text, and where the protocol's positions are in it. */
final class Text {
  final String content;
  private final int[] lineStarts;

  Text(String content) {
    this.content = content;
    this.lineStarts =
        IntStream.rangeClosed(0, content.length())
            .filter(i -> i == 0 || content.charAt(i - 1) == '\n')
            .toArray();
  }

  int offset(Position position) {
    return position.getLine() >= lineStarts.length
        ? content.length()
        : Math.min(content.length(), lineStarts[position.getLine()] + position.getCharacter());
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }

  TextRange range(Range range) {
    return new TextRange(offset(range.getStart()), offset(range.getEnd()));
  }

  /** One edit, from the first difference to the last. It splits no pair of surrogates. */
  TextDocumentContentChangeEvent changeTo(String next) {
    int most = Math.min(content.length(), next.length());
    int start = 0;
    while (start < most && content.charAt(start) == next.charAt(start)) {
      start++;
    }
    start -= start > 0 && Character.isHighSurrogate(next.charAt(start - 1)) ? 1 : 0;
    int same = 0;
    while (same < most - start
        && content.charAt(content.length() - same - 1) == next.charAt(next.length() - same - 1)) {
      same++;
    }
    same -= same > 0 && Character.isLowSurrogate(next.charAt(next.length() - same)) ? 1 : 0;
    return new TextDocumentContentChangeEvent(
        new Range(position(start), position(content.length() - same)),
        next.substring(start, next.length() - same));
  }
}
