package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Purpose;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.schema.DefineVersion;
import org.definelsp.schema.Schemas;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.text.Ascii;
import org.definelsp.text.Words;

/** A dataset's class is missing, unknown, or not that of its domain. */
final class MetadataDatasetClass extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of("missing", "Dataset %s has no class.", "DD0054 DEFINE-131").asHabit();
  private static final Fault UNKNOWN =
      Fault.of("unknown", "The class of %s is %s; for %s it must be %s.", "DD0055").asHabit();
  private static final Fault NOT_THE_GUIDES =
      Fault.of("not-the-guides", "The class of %s is %s, but %s has it as %s.")
          .as(Severity.WARNING);

  MetadataDatasetClass() {
    super(
        "metadata-dataset-class",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.PROFILES.where(Review::isAfterDefine1),
        MISSING,
        UNKNOWN,
        NOT_THE_GUIDES);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    Field stated = profile.dataset().field(Property.CLASS);
    Optional<String> right = inGuide(profile);
    if (stated.isMissing() && review.isSubmission()) {
      findings
          .report(MISSING, stated, profile.name())
          .fix(right.map(known -> stated.change(known, true)));
    }
    if (!stated.isSet()) {
      return;
    }
    String named = Profile.classNamed(stated.text());
    List<String> allowed = classesOf(profile.model());
    if (!allowed.contains(review.metadata().isDefine() ? stated.text() : named)) {
      Optional<String> meant = allowed.contains(named) ? Optional.of(named) : right;
      List<String> offered =
          review.metadata().is(DefineVersion.V2_0)
              ? allowed.stream().filter(each -> !each.matches(".*(DEVICE|REFERENCE).*")).toList()
              : allowed;
      // A spec in another language may name the right class.
      boolean understood = review.metadata().isDefine() || Ascii.firstOther(stated.text()) < 0;
      findings
          .report(
              UNKNOWN,
              stated,
              profile.name(),
              stated.quoted(),
              profile.model().title(),
              meant.map(Words::quote).orElse(Words.or(offered)))
          .guess(
              () ->
                  Optional.of("OCCURRENCE DATA STRUCTURE")
                      .filter(each -> meant.isEmpty() && profile.name().equals("ADAE")),
              each -> stated.change(each, false))
          .errorOnlyIf(understood)
          .fix(
              meant.map(
                  known ->
                      stated.change(
                          known, understood && (right.isEmpty() || right.equals(meant)))));
    } else if (right.isPresent() && !agree(right.get(), named)) {
      findings
          .report(
              NOT_THE_GUIDES,
              stated,
              profile.name(),
              stated.quoted(),
              profile.guide().title(),
              right.get())
          .fix(stated.change(right.get(), isSurelyStandard(profile)));
    }
  }

  /** Of ADaM's datasets only ADSL has its class by its name. */
  private static Optional<String> inGuide(Profile profile) {
    if (!profile.followsGuide()
        || !(profile.model().isTabulation() || profile.domain().equals("ADSL"))) {
      return Optional.empty();
    }
    return profile.standard().map(Domain::datasetClass).filter(known -> !known.isEmpty());
  }

  /** Only the schema of Define-XML 2.1 lists them. */
  private static List<String> classesOf(Model model) {
    return Objects.requireNonNull(
            Objects.requireNonNull(Schemas.grammar(DefineVersion.V2_1).type("def:Class"))
                .attributes()
                .get("Name"))
        .values()
        .stream()
        .filter(each -> Purpose.TABULATION_CLASSES.contains(each) == model.isTabulation())
        .toList();
  }

  /** FINDINGS and FINDINGS ABOUT pass for each other. */
  private static boolean agree(String one, String other) {
    return one.equals(other) || (one.startsWith("FINDINGS") && other.startsWith("FINDINGS"));
  }

  /** A sponsor's own domain may have a code that the guide has for something else. */
  private static boolean isSurelyStandard(Profile profile) {
    return profile.standard().orElseThrow().variables().stream()
        .filter(known -> known.core() == GuideVariable.Core.REQUIRED && !known.isPattern())
        .allMatch(known -> profile.has(known.name()));
  }
}
