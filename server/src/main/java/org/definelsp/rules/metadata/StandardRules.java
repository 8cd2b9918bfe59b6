package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.StandardName;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** The standards that the metadata declares. */
final class StandardRules {
  static final List<Check<Review>> CHECKS =
      List.of(
          Checks.where(Metadata::isDefine, standards("define-standard-name", StandardRules::name)),
          Checks.where(
              metadata -> !metadata.is(DefineVersion.V1_0),
              standards("metadata-standard-version", StandardRules::version)),
          Checks.inDefine21(standards("define-standard-status", StandardRules::status)),
          Checks.inDefine21(new Check<>("define-standards-missing", StandardRules::missing)));

  private static final List<String> STATUSES = List.of("Draft", "Final", "Provisional");

  private StandardRules() {}

  private static Check<Review> standards(String rule, Checks.Each<Standard> body) {
    return Checks.each(rule, review -> review.metadata().parts().standards(), body);
  }

  private static void name(Review review, Standard standard, Findings findings) {
    DefineVersion version = review.metadata().version().orElseThrow();
    List<String> allowed =
        StandardName.all().stream()
            .map(name -> name.in(version))
            .filter(name -> !name.isEmpty())
            .toList();
    Field name = standard.name();
    if (name.isMissing()) {
      findings
          .at(name, "The standard has no name; it must be %s.", Words.or(allowed))
          .aliases("DD0003");
    } else if (version != DefineVersion.V2_1 && name.isSet() && !allowed.contains(name.text())) {
      Optional<String> meant =
          StandardName.of(name.text()).map(known -> known.in(version)).filter(allowed::contains);
      // "CDISC ADaM 2.1" names the model, and the guide has another number.
      boolean same =
          version == DefineVersion.V1_0
              || Review.mainGuide(standard).map(review.expectations().guides()::has).orElse(true);
      findings
          .at(
              name,
              "The standard is named %s; in Define-XML %s it must be %s.",
              name.quoted(),
              version.number(),
              meant.map(Words::quote).orElse(Words.or(allowed)))
          .aliases("DD0021")
          .errorOnlyIf(version != DefineVersion.V1_0)
          .fix(meant.map(right -> name.change(right, same)));
    }
  }

  private static void version(Review review, Standard standard, Findings findings) {
    Field version = standard.version();
    if (version.isMissing() && review.metadata().is(DefineVersion.V2_0)) {
      findings.at(version, "The version of the standard is empty.").aliases("DD0003");
    } else if (version.isSet() && standard.isTerminology()) {
      release(standard, findings);
    } else if (version.isSet()) {
      Optional<GuideId> guide = Review.mainGuide(standard);
      List<String> known =
          guide
              .map(id -> review.expectations().guides().versions(id.model()))
              .orElseGet(
                  () ->
                      StandardName.of(standard.name().text())
                          .map(StandardName::versions)
                          .orElse(List.of()));
      Optional<String> meant = guide.map(GuideId::version).filter(known::contains);
      if (!known.isEmpty()
          && !known.contains(version.text())
          && (meant.isEmpty() || review.metadata().isDefine())) {
        boolean older = guide.filter(id -> id.isBefore(known.get(known.size() - 1))).isPresent();
        findings
            .at(
                version,
                "%s is not a known version of %s; those are %s.%s",
                version.quoted(),
                guide.map(id -> id.model().guide()).orElse(standard.name().text()),
                Words.and(known),
                meant.isPresent() || guide.isEmpty()
                    ? ""
                    : " The datasets were checked against what all versions agree on.")
            .aliases("DD0022 DD0138 DEFINE-263")
            .errorOnlyIf(meant.isPresent() || older)
            .fix(meant.map(right -> version.change(right, true)));
      }
    }
  }

  private static void release(Standard standard, Findings findings) {
    Field version = standard.version();
    Optional<String> date = ReleaseId.dateIn(version.text());
    Optional<ReleaseId> id =
        date.flatMap(
            day ->
                ReleaseId.productIn(standard.field(Property.PUBLISHING_SET).text())
                    .map(product -> new ReleaseId(product, day)));
    if (!date.equals(Optional.of(version.text()))) {
      findings
          .at(
              version,
              "The version of a terminology is the date of its release, such as 2025-03-28, but"
                  + " here it is %s.",
              version.quoted())
          .aliases("DD0138 DEFINE-263")
          .fix(date.map(day -> version.change(day, true)));
    } else if (id.filter(ReleaseId::isDoubtful).isPresent()) {
      findings
          .at(
              version,
              "No %s terminology of %s is known.%s",
              id.get().product(),
              version.text(),
              id.get()
                  .previousKnownDate()
                  .map(day -> " The last release before it is of " + day + ".")
                  .orElse(""))
          .aliases("DD0138 DEFINE-263")
          .severity(Severity.WARNING);
    }
  }

  private static void status(Review review, Standard standard, Findings findings) {
    Field status = standard.field(Property.STATUS);
    if (status.isSet() && STATUSES.stream().noneMatch(status.text()::equalsIgnoreCase)) {
      findings
          .at(
              status,
              "The status of %s is %s; CDISC's terms are %s.",
              standard.name().text(),
              status.quoted(),
              Words.and(STATUSES))
          .fix(Nearest.to(status.text(), STATUSES).map(near -> status.change(near, false)));
    }
  }

  private static void missing(Review review, Findings findings) {
    Parts parts = review.metadata().parts();
    List<Standard> standards = parts.standards();
    standards.stream()
        .filter(
            standard ->
                standard.isTerminology() && standard.field(Property.PUBLISHING_SET).isMissing())
        .forEach(
            standard ->
                findings
                    .at(
                        standard.location(),
                        "The terminology %s needs a PublishingSet, such as SDTM.",
                        standard.oid().quoted())
                    .aliases("DD0119 DEFINE-35")
                    .fix(
                        review
                            .guide()
                            .map(
                                id ->
                                    standard
                                        .field(Property.PUBLISHING_SET)
                                        .change(id.model().title(), false))));
    if (!review.metadata().isSubmission()
        || !review.file().flatMap(DefineFile::content).orElseThrow().version().isWhole()
        || standards.stream()
            .anyMatch(
                standard -> !standard.field(Property.TYPE).isSet() || !standard.name().isSet())) {
      return;
    }
    if (parts.datasets().isEmpty()) {
      findings.at(parts.location(), "The file describes no dataset.").aliases("DEFINE-93");
    }
    if (standards.isEmpty()) {
      findings
          .at(
              parts.location(),
              "The file has no def:Standards, where a submission must name its implementation guide"
                  + " and terminology.")
          .aliases("DD0150 DEFINE-31");
      return;
    }
    review
        .guide()
        .map(GuideId::model)
        .ifPresent(
            model -> {
              if (standards.stream()
                  .noneMatch(
                      standard ->
                          !standard.isTerminology()
                              && (model == Model.SEND
                                  ? standard.name().text().startsWith("SENDIG")
                                  : standard.name().is(model.guide())))) {
                findings
                    .at(
                        standards.get(0).location(),
                        "def:Standards must name the implementation guide, %s.",
                        model.guide())
                    .aliases("DD0150");
              }
              if (standards.stream()
                  .filter(Standard::isTerminology)
                  .map(standard -> standard.field(Property.PUBLISHING_SET))
                  .noneMatch(
                      set ->
                          !set.isSet()
                              || set.is(model.title())
                              || (model == Model.ADAM && set.is("SDTM")))) {
                findings
                    .at(
                        standards.get(0).location(),
                        "def:Standards must name the release of %s terminology that the study"
                            + " uses.",
                        model.title())
                    .aliases("DD0150");
              }
            });
  }
}
