package org.definelsp.records;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.definelsp.standards.Iso8601;

/**
 * ISO 8601 dates as far as they are known. Millions are compared, so none goes through a pattern.
 */
final class Dates {
  static final int DAY = "2000-01-01".length();
  private static final String FORM = "0000-00-00T00:00:00";
  private static final List<Integer> PRECISIONS = List.of(19, 16, 13, DAY, 7, 4, 0);

  private Dates() {}

  /** How many of its first characters are known parts of a date; 0 if it is none. */
  static int precision(String text) {
    int fits = 0;
    while (fits < Math.min(text.length(), FORM.length())
        && (FORM.charAt(fits) == '0'
            ? isDigit(text.charAt(fits))
            : FORM.charAt(fits) == text.charAt(fits))) {
      fits++;
    }
    int precision = 0;
    for (int i = 0; precision == 0 && i < PRECISIONS.size(); i++) {
      precision = PRECISIONS.get(i) <= fits ? PRECISIONS.get(i) : 0;
    }
    boolean plain =
        precision == text.length()
            && (precision < 7 || isWithin(text, 5, 1, 12))
            && (precision < DAY || isWithin(text, 8, 1, 28))
            && (precision < 13 || isWithin(text, 11, 0, 23))
            && (precision < 16 || isWithin(text, 14, 0, 59))
            && (precision < 19 || isWithin(text, 17, 0, 59));
    return plain || (precision > 0 && Iso8601.isDateTime(text)) ? precision : 0;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isWithin(String text, int at, int least, int most) {
    int number = Integer.parseInt(text, at, at + 2, 10);
    return number >= least && number <= most;
  }

  /** Compares as far as both are known. Empty if one is no date. */
  static OptionalInt compare(String first, String second) {
    int known = Math.min(precision(first), precision(second));
    for (int i = 0; i < known; i++) {
      if (first.charAt(i) != second.charAt(i)) {
        return OptionalInt.of(first.charAt(i) - second.charAt(i));
      }
    }
    return known == 0 ? OptionalInt.empty() : OptionalInt.of(0);
  }

  /** Empty unless both have a day. There is no day 0. */
  static Value studyDay(Value date, Value reference) {
    if (precision(date.text()) < DAY || precision(reference.text()) < DAY) {
      return Value.EMPTY;
    }
    long days = day(date.text()) - day(reference.text());
    return Value.of(days < 0 ? days : days + 1);
  }

  private static long day(String text) {
    return LocalDate.of(
            Integer.parseInt(text, 0, 4, 10),
            Integer.parseInt(text, 5, 7, 10),
            Integer.parseInt(text, 8, DAY, 10))
        .toEpochDay();
  }
}
