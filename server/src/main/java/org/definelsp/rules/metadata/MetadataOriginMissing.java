package org.definelsp.rules.metadata;

import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.Spec;

/** A variable has no origin, and its value list does not make up for it. */
final class MetadataOriginMissing extends PartRule<Review, Variable> {
  private static final Fault MISSING =
      Fault.of("missing", "%s has no origin.", "DD0072 DEFINE-154 DEFINE-155").asHabit();

  MetadataOriginMissing() {
    super(
        "metadata-origin-missing",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 4.1.4.5",
        Walks.COLUMNS.where(Review::isSubmission),
        MISSING);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    if (!variable.item().origin().isMissing()
        || Spec.isBare(variable)
        || (variable.hasNoData() && !review.metadata().isDefine())) {
      return;
    }
    List<Variable> slices = review.metadata().slices(variable);
    // A value list that cannot be found may well have the origins.
    if (slices.isEmpty() && variable.item().field(Property.VALUE_LIST).isSet()) {
      return;
    }
    for (Variable each : slices.isEmpty() ? List.of(variable) : slices) {
      Field origin = each.item().origin();
      if (origin.isMissing()) {
        findings.report(MISSING, origin, each.title()).errorOnlyIf(review.isAfterDefine1());
      }
    }
  }
}
