package org.definelsp.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.Internal;

/** Wording that messages share. */
public final class Words {
  private static final int LONGEST_QUOTE = 100;
  private static final int LONGEST_LIST = 24;

  private static final Pattern CONTROL = Pattern.compile("\\r\\n|\\p{Cc}");

  private static final Pattern FILE_OF_A_PATH =
      Pattern.compile("[/\\\\][^/\\\\]{1,80}\\.[A-Za-z]{1,6}$");

  private Words() {}

  /** A user's value in quotes, on one line, and cut short where it is long. */
  public static String quote(String value) {
    String line = oneLine(value);
    if (line.codePointCount(0, line.length()) > LONGEST_QUOTE) {
      Matcher file = FILE_OF_A_PATH.matcher(line);
      line =
          line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE))
              + "..."
              + (file.find() ? file.group() : "");
    }
    return '"' + revealed(line) + '"';
  }

  /** With each character that cannot be seen as its number, such as {@code <U+00A0>}. */
  @Internal
  public static String revealed(String text) {
    return Ascii.firstOther(text) < 0
        ? text
        : Invisible.ANY
            .matcher(text)
            .replaceAll(found -> "<" + character(found.group().codePointAt(0)) + ">");
  }

  /** The text without control characters, which would break a line or steer a terminal. */
  public static String oneLine(String value) {
    int plain = 0;
    while (plain < value.length() && !Character.isISOControl(value.charAt(plain))) {
      plain++;
    }
    return plain == value.length() ? value : CONTROL.matcher(value).replaceAll(" ");
  }

  public static String and(Collection<String> words) {
    return list(words, " and ");
  }

  public static String or(Collection<String> words) {
    return list(words, " or ");
  }

  /** Such as "1 error" or "2 errors". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "a method" or "an analysis result". Only for words that sound as they are spelt. */
  @Internal
  public static String withArticle(String noun) {
    return (noun.matches("[aeiou].*") ? "an " : "a ") + noun;
  }

  /** A sentence to add to a message, or nothing when there is no guess. */
  public static String didYouMean(Optional<String> guess) {
    return guess.map(word -> " Did you mean " + quote(word) + "?").orElse("");
  }

  /** Such as {@code "é" (U+00E9)}; a character that cannot be seen has its number alone. */
  public static String character(int codePoint) {
    String number = String.format(Locale.ROOT, "U+%04X", codePoint);
    int type = Character.getType(codePoint);
    boolean seen =
        !Character.isSpaceChar(codePoint)
            && type != Character.CONTROL
            && type != Character.FORMAT
            && type != Character.SURROGATE;
    return seen ? quote(Character.toString(codePoint)) + " (" + number + ")" : number;
  }

  private static String list(Collection<String> words, String last) {
    List<String> all = new ArrayList<>(words);
    if (all.size() > LONGEST_LIST + 1) {
      return String.join(", ", all.subList(0, LONGEST_LIST))
          + last
          + (all.size() - LONGEST_LIST)
          + " more";
    }
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + last + all.get(all.size() - 1);
  }

  /** The start of a text that fits, cut between words where it has any. */
  public static String shorten(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int space = text.lastIndexOf(' ', longest);
    return text.substring(0, space > 0 ? space : longest).stripTrailing();
  }
}
