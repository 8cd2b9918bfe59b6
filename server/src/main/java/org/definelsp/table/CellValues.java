package org.definelsp.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.usermodel.DateUtil;
import org.definelsp.table.NumberFormat.Kind;
import org.definelsp.table.Row.Entry;
import org.definelsp.table.Row.Trait;
import org.definelsp.text.Span;

/** Turns what a workbook stores in a cell into its text, alike for xlsx and xls. */
final class CellValues {
  private static final Span NOWHERE = Span.at(0);
  static final Entry EMPTY = new Entry("", NOWHERE, Set.of());
  private static final MathContext AS_EXCEL_SHOWS = new MathContext(15);
  private static final int LAST_DAY = 2_957_003;
  private static final int SECONDS_A_DAY = 86_400;
  private static final Set<Trait> STRUCK_OUT = Set.of(Trait.STRUCK_OUT);

  final WorkbookStyles styles = new WorkbookStyles();
  private final boolean zerosAreUnsaved;
  private boolean from1904;
  private boolean sawPlaceholder;
  private boolean sawResult;

  CellValues(boolean zerosAreUnsaved) {
    this.zerosAreUnsaved = zerosAreUnsaved;
  }

  void countDaysFrom1904() {
    from1904 = true;
  }

  /**
   * Whether every formula has the value 0 and asks to be worked out, as programs that cannot
   * calculate write them.
   */
  boolean hasOnlyPlaceholders() {
    return sawPlaceholder && !sawResult;
  }

  Entry formula(Entry saved, boolean zeroToBeWorkedOut, int style) {
    sawPlaceholder |= zeroToBeWorkedOut;
    sawResult |= !zeroToBeWorkedOut;
    return zeroToBeWorkedOut && zerosAreUnsaved ? unsaved(style) : ofAFormula(saved);
  }

  static Entry ofAFormula(Entry saved) {
    Set<Trait> traits = EnumSet.of(Trait.FORMULA);
    traits.addAll(saved.traits());
    return new Entry(saved.raw(), NOWHERE, traits);
  }

  Entry unsaved(int style) {
    return entry("", style, Trait.UNSAVED);
  }

  /** A text that is struck out from end to end is kept, and marked. */
  Entry text(RichText text, int style) {
    String left = text.left(styles.isStruck(style));
    boolean struck = left.isEmpty() && !text.whole().isBlank();
    return new Entry(
        (struck ? text.whole() : left).replace("\r\n", "\n"),
        NOWHERE,
        struck ? STRUCK_OUT : Set.of());
  }

  Entry text(String text, int style) {
    return text(RichText.of(text), style);
  }

  Entry truth(boolean value, int style) {
    return text(value ? "TRUE" : "FALSE", style);
  }

  Entry number(double value, int style) {
    NumberFormat format = styles.format(style);
    if (format.kind() == Kind.NUMBER || !(value >= 0 && value <= LAST_DAY)) {
      return text(digits(value, format.decimals()), style);
    }
    // Some of Excel's own formats are a date in one country and a time in another.
    return format.kind() == Kind.DURATION || (value < 1 && format.kind() != Kind.ISO_DATE)
        ? text(clock(Math.round(value * SECONDS_A_DAY)), style)
        : date(DateUtil.getLocalDateTime(value, from1904, true), style);
  }

  /** A cell that holds a date or a time in ISO 8601, as Strict Open XML has it. */
  Entry isoDate(String stored, int style) {
    try {
      if (!stored.contains("-")) {
        LocalTime time = LocalTime.parse(stored.replaceFirst("^T", ""), DateTimeFormatter.ISO_TIME);
        return text(clock(Math.round(time.toNanoOfDay() / 1e9)), style);
      }
      LocalDateTime time =
          stored.contains("T")
              ? LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME)
                  .plus(500, ChronoUnit.MILLIS)
                  .truncatedTo(ChronoUnit.SECONDS)
              : LocalDate.parse(stored, DateTimeFormatter.ISO_DATE).atStartOfDay();
      return time.getYear() < 1900 && styles.format(style).kind() == Kind.TIME
          ? text(clock(time.toLocalTime().toSecondOfDay()), style)
          : date(time, style);
    } catch (DateTimeParseException e) {
      return text(stored, style);
    }
  }

  private Entry date(LocalDateTime time, int style) {
    String text = time.toString().replaceFirst("T00:00$", "");
    return styles.format(style).kind() == Kind.ISO_DATE
        ? text(text, style)
        : entry(text, style, Trait.DATE);
  }

  private Entry entry(String text, int style, Trait trait) {
    return new Entry(
        text, NOWHERE, styles.isStruck(style) ? Set.of(trait, Trait.STRUCK_OUT) : Set.of(trait));
  }

  private static String clock(long seconds) {
    String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : minutes + String.format(Locale.ROOT, ":%02d", seconds % 60);
  }

  private static String digits(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    BigDecimal number = new BigDecimal(value).round(AS_EXCEL_SHOWS).stripTrailingZeros();
    return Math.abs(number.scale()) > 99
        ? number.toString()
        : number.setScale(Math.max(number.scale(), decimals), RoundingMode.HALF_UP).toPlainString();
  }
}
