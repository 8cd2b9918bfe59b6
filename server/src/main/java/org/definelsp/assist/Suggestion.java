package org.definelsp.assist;

import java.util.List;
import java.util.function.Supplier;
import org.definelsp.text.Edit;
import org.definelsp.text.Span;

/**
 * A completion.
 *
 * @param text what replaces the span; a snippet has tab stops as the protocol writes them
 * @param also edits elsewhere that go with it, such as a term's code
 */
public record Suggestion(
    String label, Supplier<String> detail, Kind kind, Span span, String text, List<Edit> also) {
  Suggestion(String label, String detail, Kind kind, Span span, String text, List<Edit> also) {
    this(label, () -> detail, kind, span, text, also);
  }

  /** What it inserts. */
  public enum Kind {
    VALUE,
    SNIPPET
  }

  static Suggestion snippet(String label, String detail, Span span, String text) {
    return new Suggestion(label, detail, Kind.SNIPPET, span, text, List.of());
  }

  /** The snippet as plain text, for an editor that takes none. */
  public String plainText() {
    return kind == Kind.VALUE
        ? text
        : text.replaceAll("\\$\\{[0-9]+[:|]([^,|}]*)[^}]*}", "$1").replaceAll("\\$[0-9]+", "");
  }
}
