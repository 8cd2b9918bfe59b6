package org.definelsp.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a text came from the one before it. It holds no text, so an editor's old versions can be let
 * go.
 *
 * @param head how many characters at the start are the same
 * @param tail how many at the end
 */
record Change(Object from, int head, int tail, int depth, @Nullable Change before) {
  private static final int MOST_REMEMBERED = 200;

  static Change after(@Nullable Change last, Object from, int head, int tail) {
    return last == null || last.depth == MOST_REMEMBERED
        ? new Change(from, head, tail, 1, null)
        : new Change(from, head, tail, last.depth + 1, last);
  }

  /** The part of an earlier version, of this length, outside which nothing has changed. */
  Optional<Span> since(Object version, int length) {
    int sameHead = head;
    int sameTail = tail;
    for (Change step = this; step != null; step = step.before) {
      sameHead = Math.min(sameHead, step.head);
      sameTail = Math.min(sameTail, step.tail);
      if (step.from.equals(version)) {
        return Optional.of(new Span(sameHead, length - sameTail));
      }
    }
    return Optional.empty();
  }
}
