package org.definelsp.records;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.definelsp.standards.Iso8601;

/** The operators for dates and durations. */
final class DateOperators {
  private static final List<String> COMPONENTS =
      List.of("year", "month", "day", "hour", "minute", "second");

  private DateOperators() {}

  static void addTo(Operators all) {
    all.addTest(
        "is_complete_date is_incomplete_date", value -> Dates.precision(value.text()) >= Dates.DAY);
    all.add(
        "invalid_date",
        (operands, among) -> {
          boolean emptyIsValid = operands.evaluation().rule.dialect != Dialect.SDTM;
          return operands
              .target()
              .where(
                  value ->
                      !(value.isEmpty() && emptyIsValid)
                          && !Iso8601.isDateTime(value.text())
                          && !Iso8601.isInterval(value.text()),
                  among);
        });
    all.add(
        "invalid_duration",
        (operands, among) -> {
          boolean mayBeNegative = !operands.parameters().isFalse("negative");
          return operands
              .target()
              .where(
                  value ->
                      !Iso8601.isDuration(value.text())
                          || (!mayBeNegative && value.text().startsWith("-")),
                  among);
        });
    add(all, "date_equal_to", order -> order == 0);
    add(all, "date_not_equal_to", order -> order != 0);
    add(all, "date_greater_than", order -> order > 0);
    add(all, "date_greater_than_or_equal_to", order -> order >= 0);
    add(all, "date_less_than", order -> order < 0);
    add(all, "date_less_than_or_equal_to", order -> order <= 0);
  }

  private static void add(Operators all, String name, IntPredicate test) {
    all.addWithValue(
        name,
        (operands, among) -> {
          int component = COMPONENTS.indexOf(operands.parameters().text("date_component"));
          return operands
              .target()
              .where(
                  operands.value(),
                  (own, other) -> {
                    OptionalInt order =
                        component < 0
                            ? Dates.compare(own.text(), other.text())
                            : compare(own.text(), other.text(), component);
                    return order.isPresent() && test.test(order.getAsInt());
                  },
                  among);
        });
  }

  /** Only the years, only the months and so on. */
  private static OptionalInt compare(String own, String other, int component) {
    int end = 4 + 3 * component;
    int start = component == 0 ? 0 : end - 2;
    return Math.min(Dates.precision(own), Dates.precision(other)) < end
        ? OptionalInt.empty()
        : OptionalInt.of(own.substring(start, end).compareTo(other.substring(start, end)));
  }
}
