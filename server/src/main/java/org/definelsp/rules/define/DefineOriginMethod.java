package org.definelsp.rules.define;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A derived variable names no method. */
final class DefineOriginMethod extends PartRule<Review, Variable> {
  private static final Fault MISSING =
      Fault.of(
              "missing",
              "%s is derived, so it needs a MethodOID that names its derivation.",
              "DD0042 DEFINE-73")
          .asHabit();

  DefineOriginMethod() {
    super(
        "define-origin-method",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 4.1.4.5",
        Walks.COLUMNS_AND_SLICES.where(Review::isDefine2),
        MISSING);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    Field method = variable.ref().field(Property.METHOD);
    if (method.isMissing()
        && variable.item().hasOrigin(Origin.Kind.DERIVED)
        && !review.metadata().isDerivedBySlices(variable)
        // An empty MethodOID has a place of its own, and a finding of its own.
        && method.location().equals(variable.ref().location())) {
      findings
          .report(MISSING, variable.ref().field(Property.ITEM), variable.title())
          .related(variable.item().origin().location(), "Its origin");
    }
  }
}
