package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Origin;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;

/** A variable and an item of its value list have different origins. */
final class MetadataOriginConflict extends PartRule<Review, Variable> {
  private static final Fault DIFFERS =
      Fault.of(
              "differs",
              "%s has the origin %s, but its value-level item %s has %s. Where they differ, give"
                  + " origins on the value level alone.",
              "DD0074")
          .asHabit();

  MetadataOriginConflict() {
    super(
        "metadata-origin-conflict",
        Severity.WARNING,
        "Pinnacle 21",
        Walks.COLUMNS_AND_SLICES.where(Review::isAfterDefine1),
        DIFFERS);
  }

  @Override
  protected void check(Review review, Variable slice, Findings findings) {
    Variable parent = slice.parent();
    if (parent == null || !KnownOrigins.areGiven(parent)) {
      return;
    }
    Field own = parent.item().origin();
    for (Origin origin : slice.item().origins()) {
      if (origin.kind() != Origin.Kind.UNKNOWN && !parent.item().hasOrigin(origin.kind())) {
        findings
            .report(
                DIFFERS,
                own,
                parent.title(),
                own.quoted(),
                slice.item().oid().quoted(),
                origin.type().quoted())
            .related(origin.type().location(), "The value-level origin")
            .fix(
                review.metadata().isDefine()
                    ? new Fix("Remove the variable's origin", false, own.clear())
                    : null);
      }
    }
  }
}
