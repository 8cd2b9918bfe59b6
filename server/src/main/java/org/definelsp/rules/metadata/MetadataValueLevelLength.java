package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;

/** A value-level item is longer than its variable. */
final class MetadataValueLevelLength extends PartRule<Review, Variable> {
  private static final Fault TOO_LONG =
      Fault.of(
              "too-long",
              "%s has the length %s, but the variable itself has only %s.",
              "DD0123 DEFINE-142")
          .asHabit();

  MetadataValueLevelLength() {
    super(
        "metadata-value-level-length",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        // In Define-XML 1.0 a value list hangs on the test code, and describes the result.
        Walks.COLUMNS_AND_SLICES.where(Review::isAfterDefine1),
        TOO_LONG);
  }

  @Override
  protected void check(Review review, Variable slice, Findings findings) {
    Variable column = slice.parent();
    if (column == null) {
      return;
    }
    Field length = slice.item().length();
    Field most = column.item().length();
    if (length.number().orElse(0) > most.number().orElse(Integer.MAX_VALUE)) {
      findings
          .report(TOO_LONG, length, slice.title(), length.text(), most.text())
          .related(most.location(), "The variable's length")
          .fix(
              longestTerm(review, slice) > most.number().orElse(0)
                  ? new Fix(
                      "Set the length of " + column.title() + " to " + length.text(),
                      false,
                      most.set(length.text()))
                  : length.change(most.text(), false));
    }
  }

  private static int longestTerm(Review review, Variable slice) {
    return review.metadata().codelistOf(slice.item()).stream()
        .flatMap(list -> list.terms().stream())
        .mapToInt(term -> term.value().text().length())
        .max()
        .orElse(0);
  }
}
