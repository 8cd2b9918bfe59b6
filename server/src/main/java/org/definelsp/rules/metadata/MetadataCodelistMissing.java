package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.CodelistSharing;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.rules.guided.GuideCodelist;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Model;
import org.definelsp.standards.Release;
import org.definelsp.standards.TermList;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;

/** A variable that the guide binds to CDISC terminology has no codelist. */
final class MetadataCodelistMissing extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of(
              "missing",
              "%s has no codelist, but %s takes its values from %s.",
              "DD0124 DEFINE-149")
          .asHabit();

  MetadataCodelistMissing() {
    super(
        "metadata-codelist-missing",
        Severity.WARNING,
        "Implementation guides; TCG 4.1.4.5",
        Walks.PROFILES.where(Review::isSubmission),
        MISSING);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    if (!profile.followsGuide()) {
      return;
    }
    Metadata metadata = review.metadata();
    for (Variable variable : profile.variables()) {
      List<String> codes =
          profile.inGuide(variable).map(GuideVariable::codelists).orElse(List.of());
      Field codelist = variable.item().field(Property.CODELIST);
      if (!codes.isEmpty()
          && codelist.isMissing()
          && needsOne(metadata, variable)
          && isBoundForSure(review, profile, variable)) {
        findings
            .report(
                MISSING,
                metadata.isDefine() ? variable.item().name() : codelist,
                variable.title(),
                profile.domain().equals("OCCDS") ? "ADaM's OCCDS" : profile.guide().title(),
                Words.or(codes.stream().map(code -> title(profile.model(), code)).toList()))
            .fixLater(
                () ->
                    suitable(review, variable, codes)
                        .map(each -> codelist.change(each.oid().text(), false))
                        .or(() -> created(review, profile, variable)));
      }
    }
  }

  /** Where the guide's version is not known, each version that has the variable must bind it. */
  private static boolean isBoundForSure(Review review, Profile profile, Variable variable) {
    Guides guides = review.expectations().guides();
    return guides.has(profile.guide())
        || guides.versions(profile.model()).stream()
            .flatMap(
                version ->
                    guides.domain(new GuideId(profile.model(), version), profile.domain()).stream())
            .flatMap(domain -> domain.variable(variable.id()).stream())
            .noneMatch(known -> known.codelists().isEmpty());
  }

  /** A result is coded only for some tests, and before 2.1 a dataset's own code needs no list. */
  private static boolean needsOne(Metadata metadata, Variable variable) {
    return !variable.hasNoData()
        && metadata.slices(variable).isEmpty()
        && !variable.item().field(Property.VALUE_LIST).isSet()
        && !variable.id().endsWith("STRESC")
        && (!variable.id().endsWith("DOMAIN") || metadata.is(DefineVersion.V2_1));
  }

  private static String title(Model model, String code) {
    return Release.builtIn(model == Model.SEND ? Model.SEND : Model.SDTM)
        .list(code)
        .or(() -> Release.builtIn(Model.ADAM).list(code))
        .map(TermList::title)
        .orElse(code);
  }

  /** The only one that suits, or the only one of those that a namesake of the variable uses. */
  private static Optional<Codelist> suitable(Review review, Variable variable, List<String> codes) {
    Metadata metadata = review.metadata();
    List<Codelist> all =
        metadata.parts().codelists().stream()
            .filter(list -> codes.contains(list.code().text()))
            .filter(list -> CodelistSharing.suits(review, list, variable))
            .toList();
    List<Codelist> ofNamesakes =
        all.stream()
            .filter(
                list ->
                    metadata.users(list).stream().anyMatch(user -> user.id().equals(variable.id())))
            .toList();
    return Stream.of(all, ofNamesakes)
        .filter(lists -> lists.size() == 1)
        .map(lists -> lists.get(0))
        .findFirst();
  }

  /** A person should look at the terms, which may be more than the study uses, or yet to come. */
  private static Optional<Fix> created(Review review, Profile profile, Variable variable) {
    return profile
        .inGuide(variable)
        .flatMap(known -> GuideCodelist.of(review, profile, variable.id(), known))
        .filter(list -> !list.edits().isEmpty())
        .map(
            list ->
                new Fix(
                        "Create the codelist " + Words.quote(list.oid()),
                        false,
                        Stream.concat(
                                variable.item().field(Property.CODELIST).set(list.oid()).stream(),
                                list.edits().stream())
                            .toList())
                    .manualIf(true));
  }
}
