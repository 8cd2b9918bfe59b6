package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Profile;
import org.definelsp.rules.SasNames;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.SdtmModel;
import org.definelsp.study.Variable;

/** What the guide and the SDTM model say of the variables of a dataset. */
final class StandardVariables {
  private StandardVariables() {}

  /** Whether the model has it as a number; empty where the model does not have it. */
  static Optional<Boolean> isNumericInModel(Profile profile, Variable variable) {
    return SdtmModel.isNumeric(profile.domain(), profile.datasetClass(), variable.id());
  }

  /** Those of one core that a dataset lacks. It must follow the guide. */
  static List<String> absent(Profile profile, GuideVariable.Core core) {
    return profile.standard().orElseThrow().variables().stream()
        .filter(known -> known.core() == core && !known.isPattern())
        .map(GuideVariable::name)
        .filter(name -> !profile.has(name) && !hasOverlong(profile, name))
        // Findings about a pool of animals or an associated person have another identifier.
        .filter(name -> !name.equals("USUBJID") || !(profile.has("POOLID") || profile.has("APID")))
        .filter(name -> !name.equals("USUBJID") || !qualifiesNoSubjects(profile))
        // ADaM requires one of the two.
        .filter(name -> !name.matches("AVALC?") || !(profile.has("AVAL") || profile.has("AVALC")))
        .toList();
  }

  /** Devices, for one, have no subjects, and so their qualifiers have none. */
  private static boolean qualifiesNoSubjects(Profile profile) {
    return profile.kind() == Profile.Kind.SUPPLEMENTAL
        && (profile.has("SPDEVID") || profile.name().matches("SUPP(DI|DO|DT)"));
  }

  /** A name that is too long has its own finding, which is the cause of the other's absence. */
  private static boolean hasOverlong(Profile profile, String name) {
    return profile.variables().stream()
        .map(Variable::id)
        .anyMatch(written -> written.startsWith(name) && !SasNames.fits(written));
  }
}
