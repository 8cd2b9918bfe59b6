package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;

/** A float has no significant digits, or another type has them. */
final class MetadataSignificantDigits extends PartRule<Review, Variable> {
  private static final Fault MISSING =
      Fault.of(
              "missing",
              "%s is of type float, so it needs its number of digits after the point"
                  + " (SignificantDigits).",
              "OD0071 DEFINE-145")
          .asHabit();
  private static final Fault FORBIDDEN =
      Fault.of(
          "forbidden", "%s is of type %s, and only a float may have SignificantDigits.", "DD0069");

  MetadataSignificantDigits() {
    super(
        "metadata-significant-digits",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.COLUMNS_AND_SLICES.where(Review::isAfterDefine1),
        MISSING,
        FORBIDDEN);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    Field type = variable.item().type();
    Field digits = variable.item().field(Property.DIGITS);
    boolean inDefine = review.metadata().isDefine();
    if (digits.isMissing() && type.is("float")) {
      findings.report(MISSING, digits, variable.title()).errorOnlyIf(inDefine);
    } else if (digits.isSet() && type.isOtherThan("float") && inDefine) {
      // Otherwise the digits may be right, and the type wrong.
      boolean safe = digits.is("0") || (!type.is("integer") && isTextInGuide(review, variable));
      findings
          .report(FORBIDDEN, digits, variable.title(), type.text())
          .fix(new Fix("Remove SignificantDigits", safe, digits.clear()));
    }
  }

  private static boolean isTextInGuide(Review review, Variable variable) {
    return review.inGuide(variable).filter(known -> !known.numeric()).isPresent();
  }
}
