package org.definelsp.workbook;

import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The references in the text of a formula. */
final class Formula {
  private static final String WORD = "[\\p{L}\\p{N}_.\\\\?]";
  private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?[0-9]{1,7}";
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"]++|\"\")*+\"|#[A-Z/0]++[!?]?"
              + ("|(?:(?<sheet>'(?:[^']++|'')++'|(?:\\[[0-9]+])?"
                  + WORD
                  + "++(?::"
                  + WORD
                  + "++)?)!)?")
              + ("(?:(?<area>" + CELL + "(?::" + CELL + ")?|\\$?[0-9]{1,7}:\\$?[0-9]{1,7}")
              + ("|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3})(?!" + WORD + "|[(\\[!])")
              + ("|(?<word>" + WORD + "++\\(?))")
              + "|(?<column>\\[(?:[^\\[\\]']++|'.|\\[(?:[^\\]']++|'.)*+])*+])");

  private static final Pattern KNOWN =
      Pattern.compile("(?i)(?!INDIRECT\\(|OFFSET\\().*\\(|TRUE|FALSE|[0-9.].*");

  private Formula() {}

  /** Gives a reference's new form. */
  interface Change {
    /** The sheet is empty where the formula names none. */
    Area of(String sheet, Area area) throws RefusedException;
  }

  static String changed(String formula, Change change) throws RefusedException {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
      Area area = areaOf(token);
      Area after = area == null ? null : change.of(sheetOf(token), area);
      if (!Objects.equals(area, after)) {
        result.append(formula, copied, token.start("area")).append(after);
        copied = token.end("area");
      }
    }
    return result.append(formula, copied, formula.length()).toString();
  }

  static String copied(String formula, int down, int right) throws RefusedException {
    return changed(formula, (sheet, area) -> area.copied(down, right));
  }

  /** Whether it may read a cell that passes a test. With a name in it, that cannot be told. */
  static boolean mayRead(String formula, BiPredicate<String, Area> test) {
    for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
      Area area = areaOf(token);
      String word = token.group("word");
      if (area != null
          ? test.test(sheetOf(token), area)
          : token.group("column") != null || (word != null && !KNOWN.matcher(word).matches())) {
        return true;
      }
    }
    return false;
  }

  /** A name such as ZZZ1 only looks like a cell. */
  private static @Nullable Area areaOf(Matcher token) {
    Area area = token.group("area") == null ? null : Area.of(token.group("area"));
    return area == null || area.to().column() > Area.LAST_COLUMN || area.bottom() > Area.LAST_ROW
        ? null
        : area;
  }

  private static String sheetOf(Matcher token) {
    String sheet = Objects.requireNonNullElse(token.group("sheet"), "");
    return sheet.startsWith("'")
        ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
        : sheet;
  }
}
