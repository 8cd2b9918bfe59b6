package org.definelsp.rules.spec;

import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;

/** A derived variable has no method or derivation, or a target has neither source nor rule. */
final class SpecNoDerivation extends PartRule<ReviewedSpec, Variable> {
  private static final Fault DERIVED =
      Fault.of("derived", "%s is derived, but the spec does not say how.", "DD0042").asHabit();
  private static final Fault UNMAPPED = Fault.of("unmapped", "%s has no source and no rule.");

  /** The columns that can say where a value comes from. */
  private static final List<String> MEANS =
      List.of(
          "method",
          "derivation",
          "source",
          "source-variable",
          "assigned-value",
          "assigned-term",
          "predecessor");

  SpecNoDerivation() {
    super(
        "spec-no-derivation",
        Severity.WARNING,
        "Define-XML; TCG 4.1.4.5",
        SpecWalks.COLUMNS_AND_SLICES,
        DERIVED,
        UNMAPPED);
  }

  @Override
  protected void check(ReviewedSpec subject, Variable variable, Findings findings) {
    SpecRow row = Spec.rowOf(variable.item());
    if (variable.hasNoData()
        || row.sheet().doubt().mayHideRuleOf(row)
        || subject.metadata().slices(variable).stream().anyMatch(SpecNoDerivation::saysHow)) {
      return;
    }
    Item item = variable.item();
    if (item.hasOrigin(Origin.Kind.DERIVED)) {
      derived(variable, findings);
    } else if (isUnmapped(row) && !item.hasOrigin(Origin.Kind.PROTOCOL)) {
      findings.report(UNMAPPED, item.name(), variable.title());
    }
  }

  private static void derived(Variable variable, Findings findings) {
    Field words = variable.field(Property.DERIVATION);
    Field cell = words.isMissing() ? words : variable.field(Property.METHOD);
    if (cell.isMissing() && !saysHow(variable)) {
      boolean prose = Spec.rowOf(variable.item()).field("comment").text().contains(" ");
      findings
          .report(DERIVED, cell, variable.title())
          .hint(() -> prose ? " If its comment does, move that here; a comment is no method." : "");
    }
  }

  private static boolean saysHow(Variable variable) {
    return variable.field(Property.METHOD).isSet() || variable.field(Property.DERIVATION).isSet();
  }

  /** Only a table with a column of sources is asked for them. */
  private static boolean isUnmapped(SpecRow row) {
    return (row.field("source").isMissing() || row.field("source-variable").isMissing())
        && MEANS.stream().noneMatch(name -> row.field(name).isSet());
  }
}
