package org.definelsp.records;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.definelsp.dataset.Numbers;

/** The operators that compare texts and numbers. */
final class TextOperators {
  /** Rounding in a sponsor's program stays below this. */
  private static final double TOLERANCE = 0.001;

  private TextOperators() {}

  static void addTo(Operators all) {
    all.addTest("empty non_empty", Value::isEmpty);
    all.addTest("is_number is_not_number", value -> !Double.isNaN(number(value)));
    for (boolean exactCase : List.of(true, false)) {
      String ending = exactCase ? "" : "_case_insensitive";
      all.addWithValue(
          "equal_to" + ending, (operands, among) -> equality(operands, exactCase, true, among));
      all.addWithValue(
          "not_equal_to" + ending,
          (operands, among) -> equality(operands, exactCase, false, among));
    }
    all.addComparison("greater_than", (own, other) -> number(own) > number(other));
    all.addComparison("greater_than_or_equal_to", (own, other) -> number(own) >= number(other));
    all.addComparison("less_than", (own, other) -> number(own) < number(other));
    all.addComparison("less_than_or_equal_to", (own, other) -> number(own) <= number(other));
    all.addComparison("differs_beyond_rounding", TextOperators::differsBeyondRounding);
    all.addComparison(
        "starts_with", (own, other) -> !other.isEmpty() && own.text().startsWith(other.text()));
    all.addComparison(
        "ends_with", (own, other) -> !other.isEmpty() && own.text().endsWith(other.text()));
    addLength(all, "longer_than", difference -> difference > 0);
    addLength(all, "longer_than_or_equal_to", difference -> difference >= 0);
    addLength(all, "shorter_than", difference -> difference < 0);
    addLength(all, "shorter_than_or_equal_to", difference -> difference <= 0);
    addLength(all, "has_equal_length has_not_equal_length", difference -> difference == 0);
    for (String part : List.of("", "prefix", "suffix")) {
      String name = (part.isEmpty() ? "" : part + "_") + "matches_regex";
      all.addWithValue(name, (operands, among) -> matching(operands, part, true, among));
      all.addWithValue("not_" + name, (operands, among) -> matching(operands, part, false, among));
    }
    for (String part : List.of("prefix", "suffix")) {
      all.addWithValue(
          part + "_equal_to " + part + "_not_equal_to",
          (operands, among) ->
              partOf(operands, part)
                  .where(operands.value(), (own, other) -> own.text().equals(other.text()), among));
    }
    all.addWithValue(
        "equals_string_part does_not_equal_string_part",
        (operands, among) ->
            operands
                .target()
                .where(
                    operands.narrowed(operands.value()),
                    (own, other) -> own.text().equals(other.text()),
                    among));
    all.add(
        "split_parts_have_equal_length split_parts_have_unequal_length",
        TextOperators::evenlySplit);
  }

  /** NaN for what is no number, so that no comparison with it holds. */
  static double number(Value value) {
    if (value instanceof Value.Computed computed) {
      return computed.number();
    }
    String text = value.text().strip();
    if (text.isEmpty()) {
      return Double.NaN;
    }
    int points = 0;
    int others = 0;
    for (int i = text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      char character = text.charAt(i);
      points += character == '.' ? 1 : 0;
      others += character != '.' && (character < '0' || character > '9') ? 1 : 0;
    }
    boolean plain = others == 0 && points <= 1 && Character.isDigit(text.charAt(text.length() - 1));
    return plain || (others <= 3 && Numbers.isNumber(text)) ? Double.parseDouble(text) : Double.NaN;
  }

  /** Two empty values are neither equal nor unequal. */
  private static BitSet equality(
      Operands operands, boolean exactCase, boolean wanted, BitSet among) {
    Series target = operands.target();
    Series value = operands.value();
    boolean rounded = operands.parameters().isTrue("round_values");
    boolean asNumbers =
        rounded
            || target.numeric()
            || value.numeric()
            || operands.parameters().isTrue("type_insensitive");
    return target.where(
        value,
        (own, other) -> {
          if (own.isEmpty() && other.isEmpty()) {
            return false;
          }
          String first = own.text().stripTrailing();
          String second = other.text().stripTrailing();
          boolean same = exactCase ? first.equals(second) : first.equalsIgnoreCase(second);
          return wanted == (same || (asNumbers && sameNumber(number(own), number(other), rounded)));
        },
        among);
  }

  /** A transport file's numbers differ in their last bits. */
  private static boolean sameNumber(double own, double other, boolean rounded) {
    return rounded
        ? Math.rint(own) == Math.rint(other)
        : Math.abs(own - other) <= 1e-14 * Math.abs(own);
  }

  private static boolean differsBeyondRounding(Value stored, Value exact) {
    double difference = Math.abs(number(stored) - number(exact));
    // Small values, such as concentrations, are not let off with twice their size.
    double half = Math.max(Math.abs(number(stored)), Math.abs(number(exact))) / 2;
    if (!(difference > Math.min(TOLERANCE, Math.max(1e-9, half)))) {
      return false;
    }
    int point = stored.text().indexOf('.');
    int decimals = point < 0 ? 1 : stored.text().strip().length() - point - 1;
    return difference
        > Math.max(0.500001 * Math.pow(10, -decimals), 1e-9 * Math.abs(number(exact)));
  }

  private static void addLength(Operators all, String names, IntPredicate test) {
    all.addWithValue(
        names,
        (operands, among) -> {
          Series value = operands.value();
          boolean isALength =
              value.numeric()
                  || !operands.valueIsColumn()
                  || operands.parameters().text("value").matches("[$a-z].*");
          return operands
              .target()
              .where(
                  value,
                  (own, other) -> {
                    double length =
                        isALength && !Double.isNaN(number(other)) ? number(other) : length(other);
                    return test.test(Double.compare(length(own), length));
                  },
                  among);
        });
  }

  private static int length(Value value) {
    return value.text().codePointCount(0, value.text().length());
  }

  /** An empty value neither matches nor fails to. */
  private static BitSet matching(Operands operands, String part, boolean wanted, BitSet among) {
    Regex regex = Regex.of(operands.parameters().text("value"));
    boolean atTheStart = part.isEmpty() && operands.evaluation().rule.dialect == Dialect.SEND;
    return partOf(operands, part)
        .where(
            value -> !value.text().isEmpty() && regex.isIn(value.text(), atTheStart) == wanted,
            among);
  }

  /** The target's first or last characters, or all of them if no part is named. */
  static Series partOf(Operands operands, String part) {
    if (part.isEmpty()) {
      return operands.target();
    }
    int wanted = operands.number(part, operands.number("prefix", Integer.MAX_VALUE));
    return operands
        .target()
        .map(
            value -> {
              String text = value.text();
              int length = Math.min(wanted, text.length());
              return Value.of(
                  part.equals("prefix")
                      ? text.substring(0, length)
                      : text.substring(text.length() - length));
            });
  }

  private static BitSet evenlySplit(Operands operands, BitSet among) {
    String separator =
        operands.parameters().has("separator") ? operands.parameters().text("separator") : "/";
    return operands
        .target()
        .where(
            value -> {
              String[] parts = value.text().split(Pattern.quote(separator), -1);
              return parts.length != 2 || parts[0].length() == parts[1].length();
            },
            among);
  }
}
