package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.SasNames;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideVariable;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** An SDTM or SEND dataset has a variable that neither a guide nor the model has for it. */
final class MetadataUnknownVariable extends PartRule<Review, Profile> {
  private static final Fault UNKNOWN =
      Fault.of("unknown", "%s is no variable of %s or of the SDTM model%s.%s", "SD0058");

  private static final Pattern CONTINUED = Pattern.compile("(TSVAL|COVAL)[0-9]+");

  MetadataUnknownVariable() {
    super(
        "metadata-unknown-variable",
        Severity.WARNING,
        "SDTM",
        Walks.PROFILES.only((review, profile) -> isCoveredByModel(profile)),
        UNKNOWN);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    boolean takesQualifiers = profile.isObservations() || profile.domain().equals("DM");
    for (Variable variable : profile.variables()) {
      if (!isUnknown(review, profile, variable)) {
        continue;
      }
      Field name = variable.item().name();
      String advice =
          takesQualifiers ? "; a non-standard variable belongs in SUPP" + profile.name() : "";
      Optional<String> near =
          profile.standard().flatMap(known -> nearest(profile, known, variable));
      findings
          .report(
              UNKNOWN,
              name,
              variable.title(),
              profile.guide().title(),
              advice,
              Words.didYouMean(near))
          .fix(near.map(other -> name.change(other, false)));
    }
  }

  /** Without a table in a guide, it takes a class and a prefix to tell what the model allows. */
  private static boolean isCoveredByModel(Profile profile) {
    int letters = profile.domain().length();
    return profile.model().isTabulation()
        && letters >= 2
        && (profile.standard().isPresent() || (profile.isObservations() && letters == 2));
  }

  /** A name that SAS cannot hold has its own finding. */
  private static boolean isUnknown(Review review, Profile profile, Variable variable) {
    String name = variable.id();
    return profile.inGuide(variable).isEmpty()
        && SasNames.fits(name)
        && StandardVariables.isNumericInModel(profile, variable).isEmpty()
        && !CONTINUED.matcher(name).matches()
        && !variable.ref().field(Property.NON_STANDARD).isYes()
        && review
            .expectations()
            .guides()
            .domainElsewhere(profile.model(), profile.domain())
            .flatMap(any -> any.variable(name))
            .isEmpty();
  }

  /**
   * A variable of the guide that the dataset lacks, and that has this label or is one slip away.
   */
  private static Optional<String> nearest(Profile profile, Domain standard, Variable variable) {
    List<GuideVariable> unused =
        standard.variables().stream().filter(each -> !profile.has(each.name())).toList();
    String label = variable.item().field(Property.LABEL).text();
    return unused.stream()
        .filter(each -> each.labels().contains(label))
        .map(GuideVariable::name)
        .findFirst()
        .or(
            () ->
                Nearest.within(1, variable.id(), unused.stream().map(GuideVariable::name).toList())
                    .filter(name -> !variable.id().matches(name + "[0-9]")));
  }
}
