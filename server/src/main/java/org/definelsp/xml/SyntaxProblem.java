package org.definelsp.xml;

import org.definelsp.text.Fix;
import org.definelsp.text.Span;
import org.jspecify.annotations.Nullable;

/** A place where the text is not XML, in a user's words. */
public record SyntaxProblem(Kind kind, Span span, String message, @Nullable Fix fix) {
  /** What went wrong. */
  public enum Kind {
    CHARACTER,
    QUOTE,
    TAG,
    SYNTAX,
    SECOND_ROOT,
    DOCTYPE,
    LIMIT
  }
}
