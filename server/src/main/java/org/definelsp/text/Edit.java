package org.definelsp.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.definelsp.Internal;

/**
 * Replaces one span of a source.
 *
 * @param cells what it does to a workbook's sheet, whose text only shows the cells
 */
public record Edit(Source source, Span span, String text, @Internal List<SheetChange> cells) {
  public Edit(Source source, Span span, String text) {
    this(source, span, text, List.of());
  }

  @Internal
  public boolean isInWorkbook() {
    return !cells.isEmpty();
  }

  /** What edits of one workbook do, from the bottom up, so that none moves the rows of the next. */
  @Internal
  public static List<SheetChange> changesOf(List<Edit> edits) {
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((Edit edit) -> edit.cells.get(0).row())
            .thenComparing(edit -> !(edit.cells.get(0) instanceof SheetChange.Insert)));
    Collections.reverse(ordered);
    return ordered.stream().flatMap(edit -> edit.cells.stream()).toList();
  }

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
