package org.definelsp.text;

import java.util.regex.Pattern;

/** Text that stands in for a value which someone has yet to write. */
public final class Placeholders {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?is)(?:^|.*\\W)(?:tbd|todo|fixme|_*placeholder_*|to be"
              + " (?:determined|confirmed|decided|completed|added))(?:\\W.*|$)|tb[ac]|x{3,}|\\?+|.*\\?{3,}.*|<[a-z][a-z"
              + " _-]{2,}>|\\[(?:insert|enter|add)\\b.*]|#(?:REF!|N/A|NAME\\?|VALUE!|DIV/0!)");

  private Placeholders() {}

  public static boolean isIn(String text) {
    return PLACEHOLDER.matcher(text).matches();
  }
}
