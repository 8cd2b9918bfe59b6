package org.definelsp.standards;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates and durations as SDTM and SEND write them. */
public final class Iso8601 {
  /** A part that is not known is a hyphen, and those at the end are left out. */
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "([0-9]{4}|-)(?:-(0[1-9]|1[0-2]|-)(?:-(0[1-9]|[12][0-9]|3[01]|-)(?:T(?:[01][0-9]|2[0-3]|-)(?::(?:[0-5][0-9]|-)(?::[0-5][0-9](?:[.,][0-9]+)?)?)?(?:Z|[-+][0-9]{2}(?::?[0-9]{2})?)?)?)?)?(?<!-)");

  private static final String AMOUNT = "([0-9]{1,12}(?:[.,][0-9]+)?)";
  private static final Pattern DURATION =
      Pattern.compile(
          "-?P(?=.)(?:#W|(?:#Y)?(?:#M)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?)"
              .replace("#", AMOUNT));
  private static final double[] DAYS = {
    7, 365.25, 365.25 / 12, 1, 1 / 24.0, 1 / 1440.0, 1 / 86400.0
  };

  private Iso8601() {}

  /** Whether it is a date, with or without a time, which may be partial. */
  public static boolean isDateTime(String text) {
    Matcher parts = DATE_TIME.matcher(text);
    boolean whole =
        parts.matches()
            && parts.group(3) != null
            && !parts.group(1).equals("-")
            && !parts.group(2).equals("-")
            && !parts.group(3).equals("-");
    return parts.matches()
        && (!whole
            || Integer.parseInt(parts.group(3))
                <= YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                    .lengthOfMonth());
  }

  /** Its day, if it has year, month and day. */
  public static Optional<LocalDate> day(String text) {
    return isDateTime(text) && text.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}.*")
        ? Optional.of(
            LocalDate.of(
                Integer.parseInt(text.substring(0, 4)),
                Integer.parseInt(text.substring(5, 7)),
                Integer.parseInt(text.substring(8, 10))))
        : Optional.empty();
  }

  /** Whether the first date is surely earlier, as far as both are known. */
  public static boolean isBefore(String first, String second) {
    int known = Math.min(Math.min(first.length(), second.length()), "2000-01-01T00:00".length());
    return isDateTime(first)
        && isDateTime(second)
        && !(first + second).contains("--")
        && first.substring(0, known).compareTo(second.substring(0, known)) < 0;
  }

  public static boolean isDuration(String text) {
    return DURATION.matcher(text).matches();
  }

  /** Two dates, or a date and a duration, with a slash between. */
  public static boolean isInterval(String text) {
    String[] ends = text.split("/", -1);
    return ends.length == 2
        && Arrays.stream(ends).allMatch(end -> isDateTime(end) || isDuration(end));
  }

  /** Roughly how long a duration is. */
  public static OptionalDouble days(String duration) {
    Matcher parts = DURATION.matcher(duration);
    return !parts.matches()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            IntStream.range(0, DAYS.length)
                .filter(i -> parts.group(i + 1) != null)
                .mapToDouble(
                    i -> DAYS[i] * Double.parseDouble(parts.group(i + 1).replace(',', '.')))
                .sum());
  }
}
