package org.definelsp.table;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.definelsp.Internal;
import org.definelsp.text.Span;

/**
 * One row of a table.
 *
 * @param index its number as a spreadsheet shows it, less one
 * @param span its text, without the line break
 */
public record Row(int index, Span span, List<Row.Entry> entries, boolean hidden) {
  /** What is special about a cell. */
  public enum Trait {
    QUOTED,
    /** Its opening quote is never closed, so its end is a guess. */
    UNCLOSED,
    /** A workbook holds it as a number, and shows it as a date. */
    DATE,
    STRUCK_OUT,
    /** A formula whose value the workbook does not hold, as when a program wrote it. */
    @Internal
    UNSAVED,
    /** A formula whose value the workbook holds. */
    @Internal
    FORMULA
  }

  /**
   * One cell.
   *
   * @param raw its value as written
   * @param span its place, with its quotes
   */
  public record Entry(String raw, Span span, Set<Trait> traits) {}

  public String raw(int column) {
    if (column < 0 || column >= entries.size()) {
      return "";
    }
    return entries instanceof PackedRows.Entries packed
        ? packed.raw(column)
        : entries.get(column).raw();
  }

  Span span(int column) {
    return entries instanceof PackedRows.Entries packed
        ? packed.span(column)
        : entries.get(column).span();
  }

  /** A cell's value without the spaces around it, of whatever kind; empty past the row's end. */
  public String text(int column) {
    return column >= 0 && entries instanceof PackedRows.Entries packed && column < packed.size()
        ? packed.text(column)
        : trimmed(raw(column));
  }

  static String trimmed(String raw) {
    int start = 0;
    int end = raw.length();
    while (start < end && isSpace(raw.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(raw.charAt(end - 1))) {
      end--;
    }
    return raw.substring(start, end);
  }

  public boolean has(int column, Trait trait) {
    return column >= 0
        && column < entries.size()
        && (entries instanceof PackedRows.Entries packed
            ? packed.has(column, trait)
            : entries.get(column).traits().contains(trait));
  }

  /** Whether a cell's value is a guess, or is not in the file. */
  @Internal
  public boolean isUnknown(int column) {
    return entries instanceof PackedRows.Entries packed
        ? column >= 0 && column < packed.size() && packed.isUnknown(column)
        : has(column, Trait.UNCLOSED) || has(column, Trait.UNSAVED);
  }

  @Internal
  public boolean isFormula(int column) {
    return has(column, Trait.FORMULA) || has(column, Trait.UNSAVED);
  }

  /** Its values as written. */
  @Internal
  public List<String> texts() {
    return IntStream.range(0, width()).mapToObj(this::raw).toList();
  }

  public int width() {
    return entries.size();
  }

  /** How many cells have a value. */
  public int filled() {
    return filledUpTo(width());
  }

  /** As {@link #filled}, for who need not count further. */
  @Internal
  public int filledUpTo(int most) {
    int filled = 0;
    for (int column = 0; column < width() && filled < most; column++) {
      filled += text(column).isEmpty() ? 0 : 1;
    }
    return filled;
  }

  private static boolean isSpace(char c) {
    if (c > ' ' && c <= '~') {
      return false;
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  /** Whether each of its cells is empty, a mere number, or as in the other row. */
  @Internal
  public boolean addsNothingTo(Row other) {
    return IntStream.range(0, width())
        .allMatch(
            column ->
                text(column).matches("[0-9]*")
                    || text(column).equalsIgnoreCase(other.text(column)));
  }
}
