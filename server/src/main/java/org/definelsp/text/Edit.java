package org.definelsp.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces one span of a source. */
public record Edit(Source source, Span span, String text) {
  public static Edit insert(Source source, int offset, String text) {
    return new Edit(source, Span.at(offset), text);
  }

  public static Edit delete(Source source, Span span) {
    return new Edit(source, span, "");
  }

  /** Applies edits that do not overlap. Insertions at one offset keep their order. */
  public static String apply(String text, List<Edit> edits) {
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((Edit edit) -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end()));
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (Edit edit : ordered) {
      result.append(text, copied, edit.span().start()).append(edit.text());
      copied = edit.span().end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
