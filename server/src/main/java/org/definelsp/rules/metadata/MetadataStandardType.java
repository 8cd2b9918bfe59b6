package org.definelsp.rules.metadata;

import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;

/** A standard variable is character where it should be numeric, or the reverse. */
final class MetadataStandardType extends PartRule<Review, Profile> {
  private static final Fault DIFFERS =
      Fault.of("differs", "%s is of type %s, but %s has it as %s.")
          .sometimes("SD0055 SE0055 AD0058 AD0059 AD0060");

  private static final Map<Model, String> IDS = Map.of(Model.SDTM, "SD0055", Model.SEND, "SE0055");

  MetadataStandardType() {
    super(
        "metadata-standard-type",
        Severity.ERROR,
        "Implementation guides; TCG 4.1.4.3",
        Walks.PROFILES,
        DIFFERS);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    for (Variable variable : profile.variables()) {
      Optional<Boolean> original = review.copiedFrom(variable).map(GuideVariable::numeric);
      Optional<Boolean> numeric = original.or(() -> shouldBeNumeric(profile, variable));
      if (numeric.isEmpty()
          || variable.item().isNumeric().orElse(numeric.get()).equals(numeric.get())) {
        continue;
      }
      Field type = variable.item().type();
      String right = numeric.get() ? "numeric" : "character";
      findings
          .report(
              DIFFERS,
              type,
              variable.title(),
              type.quoted(),
              original.isPresent() ? "SDTM, from which its name comes," : profile.guide().title(),
              right)
          .also(IDS.getOrDefault(profile.model(), idOfADate(variable.id())))
          .errorOnlyIf(profile.followsGuide() && original.isEmpty())
          .guess(() -> numericDateType(variable), meant -> type.change(meant, false));
    }
  }

  private static String idOfADate(String name) {
    if (name.endsWith("TM")) {
      return name.endsWith("DTM") ? "AD0060" : "AD0059";
    }
    return name.endsWith("DT") ? "AD0058" : "";
  }

  private static Optional<Boolean> shouldBeNumeric(Profile profile, Variable variable) {
    Optional<GuideVariable> known = profile.inGuide(variable);
    if (known.isPresent()) {
      return known
          .filter(each -> !profile.standard().orElseThrow().takesEitherType(each))
          .map(GuideVariable::numeric);
    }
    return profile.model().isTabulation()
        ? StandardVariables.isNumericInModel(profile, variable)
        : Optional.empty();
  }

  /** SAS holds a date or a time as a whole number. */
  private static Optional<String> numericDateType(Variable variable) {
    return Optional.of("integer")
        .filter(type -> variable.item().hasDateType() && variable.id().matches(".*(DT|TM)"));
  }
}
