package org.definelsp.rules.metadata;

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

/** A predecessor is not named, or not as DATASET.VARIABLE. */
final class MetadataPredecessor extends PartRule<Review, Variable> {
  private static final Fault UNNAMED =
      Fault.of(
              "unnamed",
              "%s has a predecessor as its origin, but does not name it as DATASET.VARIABLE.",
              "DD0061")
          .asHabit();
  private static final Fault FORM =
      Fault.of(
              "form",
              "The predecessor of %s is %s; it should be written as DATASET.VARIABLE.",
              "DD0148")
          .as(Severity.WARNING)
          .asHabit();

  MetadataPredecessor() {
    super(
        "metadata-predecessor",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 8.3",
        Walks.COLUMNS_AND_SLICES.where(Review::isAfterDefine1),
        UNNAMED,
        FORM);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    for (Origin origin : variable.item().origins()) {
      if (origin.kind() != Origin.Kind.PREDECESSOR) {
        continue;
      }
      Field source = origin.field(Property.PREDECESSOR);
      if (source.isMissing()) {
        findings.report(UNNAMED, source, variable.title());
      } else if (source.isSet() && origin.predecessors().isEmpty() && !origin.namesALibrary()) {
        findings.report(FORM, source, variable.title(), source.quoted());
      }
    }
  }
}
