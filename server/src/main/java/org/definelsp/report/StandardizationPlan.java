package org.definelsp.report;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.drift.Traceability;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Place;
import org.definelsp.study.Property;
import org.definelsp.study.spec.Spec;
import org.definelsp.workspace.PlanSheets;

/** The tables of CBER's checklist for a study data standardization plan. */
public final class StandardizationPlan {
  private StandardizationPlan() {}

  /** A spec counts only where the study has no define.xml of its model. */
  public static List<Sheet> of(List<Scope> scopes) {
    List<Review> reviews =
        scopes.stream()
            .flatMap(
                scope ->
                    scope.reviews().stream()
                        .filter(
                            review ->
                                review.file().isPresent()
                                    || scope.reviews().stream()
                                        .noneMatch(
                                            other ->
                                                other.file().isPresent()
                                                    && other
                                                        .guide()
                                                        .map(GuideId::model)
                                                        .equals(
                                                            review.guide().map(GuideId::model)))))
            .toList();
    return List.of(
        table(PlanSheets.STANDARDS, "Standard|Version", reviews, StandardizationPlan::standards),
        table(
            PlanSheets.DOMAINS,
            "Class|Dataset|Label",
            reviews,
            review ->
                tabulations(review)
                    .map(
                        profile ->
                            Stream.of(
                                profile.datasetClass(),
                                profile.name(),
                                profile.dataset().label().text()))),
        table(
            PlanSheets.CUSTOM,
            "Dataset|Label|Class|Structure|Comment",
            reviews,
            review ->
                tabulations(review)
                    .filter(profile -> profile.kind() == Profile.Kind.CUSTOM)
                    .map(
                        profile ->
                            Stream.of(
                                profile.name(),
                                profile.dataset().label().text(),
                                profile.datasetClass(),
                                profile.dataset().field(Property.STRUCTURE).text(),
                                comment(review, profile.dataset())))),
        table(
            PlanSheets.QUALIFIERS,
            "Dataset|QNAM|QLABEL|Origin|Derivation|Explanation",
            reviews,
            StandardizationPlan::qualifiers),
        table(
            PlanSheets.ANALYSIS,
            "Dataset|Label|Class|SDTM sources|ADaM sources",
            reviews,
            review ->
                review.profiles().stream()
                    .filter(profile -> profile.model() == Model.ADAM)
                    .map(
                        profile ->
                            Stream.of(
                                profile.name(),
                                profile.dataset().label().text(),
                                profile.datasetClass(),
                                sources(review, profile, false),
                                sources(review, profile, true)))));
  }

  private static Sheet table(
      String title,
      String header,
      List<Review> reviews,
      Function<Review, Stream<Stream<String>>> rows) {
    return Sheet.of(
        title,
        "Study|" + header,
        reviews.stream()
            .flatMap(
                review ->
                    rows.apply(review)
                        .map(
                            row ->
                                Stream.concat(
                                        Stream.of(
                                            review
                                                .metadata()
                                                .parts()
                                                .study()
                                                .field(Property.STUDY_NAME)
                                                .text()),
                                        row)
                                    .toList()))
            .distinct());
  }

  private static Stream<Profile> tabulations(Review review) {
    return review.profiles().stream().filter(profile -> profile.model().isTabulation());
  }

  private static Stream<Stream<String>> standards(Review review) {
    Metadata metadata = review.metadata();
    return Stream.of(
            metadata.parts().standards().stream()
                .map(
                    standard ->
                        Stream.of(
                            (standard.name().text()
                                    + " "
                                    + standard.field(Property.PUBLISHING_SET).text())
                                .strip(),
                            standard.version().text())),
            metadata.version().stream().map(version -> Stream.of("Define-XML", version.number())),
            metadata.parts().codelists().stream()
                .filter(Codelist::isExternal)
                .map(
                    list ->
                        Stream.of(
                            list.dictionary().text(),
                            list.field(Property.DICTIONARY_VERSION).text())))
        .flatMap(rows -> rows);
  }

  private static Stream<Stream<String>> qualifiers(Review review) {
    Metadata metadata = review.metadata();
    return metadata.variablesAndSlices().stream()
        .filter(
            variable ->
                Spec.isQualifier(variable)
                    || (variable.dataset().isSupplemental()
                        && variable.parent() != null
                        && variable
                            .column()
                            .id()
                            .equals(metadata.is(DefineVersion.V1_0) ? "QNAM" : "QVAL")))
        .map(
            variable ->
                Stream.of(
                    variable.dataset().id(),
                    variable.ref().whereClauses().stream()
                        .flatMap(oid -> metadata.whereClause(oid).stream())
                        .flatMap(clause -> clause.conditions().stream())
                        .filter(
                            condition ->
                                metadata
                                    .item(condition.field(Property.ITEM))
                                    .filter(item -> item.id().equals("QNAM"))
                                    .isPresent())
                        .flatMap(condition -> condition.values().stream())
                        .map(Field::text)
                        .reduce((first, second) -> first + ", " + second)
                        .orElse(variable.id()),
                    variable.item().label().text(),
                    variable.item().origin().text(),
                    metadata.derivation(variable),
                    comment(review, variable.item())));
  }

  private static String comment(Review review, Part part) {
    return review
        .metadata()
        .comment(part.field(Property.COMMENT))
        .map(comment -> comment.description().text())
        .orElse("");
  }

  /** The datasets that predecessors and derivations name, as in DM.AGE. */
  private static String sources(Review review, Profile profile, boolean analysis) {
    Pattern named =
        Pattern.compile(
            "\\b("
                + (analysis ? "AD[A-Z0-9]{1,6}" : "[A-Z]{2}|SUPP[A-Z]{2,4}")
                + ")\\.[A-Z][A-Z0-9]{2}");
    return profile.variables().stream()
        .flatMap(
            variable ->
                Stream.concat(Stream.of(variable), review.metadata().slices(variable).stream()))
        .flatMap(
            variable ->
                Stream.concat(
                    Traceability.sources(review, variable).stream().map(Place::title),
                    Stream.of(review.metadata().derivation(variable))))
        .flatMap(text -> named.matcher(text).results())
        .map(match -> match.group(1))
        .filter(name -> !name.equals(profile.name()))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
