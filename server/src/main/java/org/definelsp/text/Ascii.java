package org.definelsp.text;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;

/** Printable ASCII, which is all that a transport file holds safely, and the way back to it. */
public final class Ascii {
  /** What word processors put in place of the characters in {@link #PLAIN}. */
  private static final String TYPOGRAPHIC =
      "\u2018\u2019\u201c\u201d\u2010\u2011\u2012\u2013\u2014\u2212\u00a0\u2009\u202f\t\n\r";

  private static final String PLAIN = "''\"\"------      ";
  private static final String INVISIBLE = "\u200b\ufeff\u00ad";
  private static final Map<Character, String> SPELT_OUT =
      Map.of(
          '\u2264', "<=", '\u2265', ">=", '\u00b1', "+/-", '\u00b5', "u", '\u03bc', "u", '\u00d7',
          "x", '\u00b0', "deg ", '\u00df', "ss", '\u00ae', "(R)");

  private Ascii() {}

  /** The first code point that is not printable ASCII, or -1. */
  public static int firstOther(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return text.codePointAt(i);
      }
    }
    return -1;
  }

  /**
   * Whether its other characters are only curly quotes, dashes and spaces, which mean the same in
   * ASCII.
   */
  public static boolean isOnlyTypography(String text) {
    return text.chars()
        .allMatch(
            c ->
                (c >= ' ' && c <= '~') || TYPOGRAPHIC.indexOf(c) >= 0 || INVISIBLE.indexOf(c) >= 0);
  }

  /** The nearest text in ASCII, if each character has one. */
  public static Optional<String> plain(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int typographic = TYPOGRAPHIC.indexOf(c);
      plain.append(
          typographic >= 0
              ? String.valueOf(PLAIN.charAt(typographic))
              : INVISIBLE.indexOf(c) >= 0 ? "" : SPELT_OUT.getOrDefault(c, String.valueOf(c)));
    }
    String bare =
        Normalizer.normalize(plain, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll(" {2,}", " ")
            .strip();
    return Optional.of(bare).filter(result -> firstOther(result) < 0);
  }
}
