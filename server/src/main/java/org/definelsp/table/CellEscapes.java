package org.definelsp.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.Internal;

/** How an xlsx writes the characters that XML cannot hold: {@code _x000B_} for U+000B. */
@Internal
public final class CellEscapes {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** An underscore that could begin an escape needs one, whatever comes of the text after it. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile(
          "_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0b-\\x1f\\x{d800}-\\x{dfff}\\x{fffe}\\x{ffff}]");

  private CellEscapes() {}

  public static String encode(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  public static String decode(String stored) {
    return !stored.contains("_x")
        ? stored
        : ESCAPE
            .matcher(stored)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }
}
