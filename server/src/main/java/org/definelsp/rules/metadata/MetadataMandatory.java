package org.definelsp.rules.metadata;

import java.util.Set;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.GuideVariable;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A variable that the guide requires is not mandatory. */
final class MetadataMandatory extends PartRule<Review, Profile> {
  private static final Fault NOT_MANDATORY =
      Fault.of("not-mandatory", "%s is Required in %s, so it must be mandatory.", "DEFINE-67")
          .asHabit();

  /** FDA wants these blank for screen failures, whatever the guide says. */
  private static final Set<String> ARMS = Set.of("ARM", "ARMCD", "ACTARM", "ACTARMCD");

  MetadataMandatory() {
    super("metadata-mandatory", Severity.ERROR, "Define-XML 2.1", Walks.PROFILES, NOT_MANDATORY);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    if (!profile.followsGuide() || !profile.model().isTabulation()) {
      return;
    }
    for (Variable variable : profile.variables()) {
      Field mandatory = variable.ref().field(Property.MANDATORY);
      if (mandatory.isNo() && isRequired(profile, variable) && !mayBeBlank(profile, variable)) {
        findings
            .report(NOT_MANDATORY, mandatory, variable.title(), profile.guide().title())
            .errorOnlyIf(review.isDefine21())
            .fix(mandatory.change(mandatory.text().length() == 1 ? "Y" : "Yes", true));
      }
    }
  }

  private static boolean isRequired(Profile profile, Variable variable) {
    return profile
        .inGuide(variable)
        .filter(known -> known.core() == GuideVariable.Core.REQUIRED)
        .isPresent();
  }

  private static boolean mayBeBlank(Profile profile, Variable variable) {
    return (profile.domain().equals("DM") && ARMS.contains(variable.id()))
        || (variable.id().equals("USUBJID") && profile.has("POOLID"));
  }
}
