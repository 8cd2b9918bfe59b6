package org.definelsp.rules.metadata;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
import org.definelsp.standards.Support;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.text.Fix;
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
          Checks.inDefine21(new Check<>("define-standards-missing", StandardRules::missing)),
          Checks.inDefine21(new Check<>("define-standard-link", StandardRules::links)),
          new Check<>("metadata-mixed-versions", StandardRules::mixed),
          Checks.inSubmission(
              new Check<>("metadata-unsupported-version", StandardRules::unsupported)));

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

  private static void links(Review review, Findings findings) {
    if (review.metadata().parts().standards().isEmpty()) {
      return;
    }
    for (Dataset dataset : review.metadata().datasets()) {
      Field standard = dataset.field(Property.STANDARD);
      Field custom = dataset.field(Property.NON_STANDARD);
      if (standard.isSet() && custom.isYes()) {
        findings
            .at(
                custom,
                "Dataset %s names a standard and also says that it is non-standard; it can be only"
                    + " one.",
                dataset.id())
            .aliases("DD0120 DEFINE-121")
            .fix(new Fix("Remove def:IsNonStandard", false, custom.clear()));
      } else if (standard.isMissing() && custom.isMissing()) {
        boolean known =
            review
                .profile(dataset)
                .filter(profile -> profile.followsGuide() || profile.model() == Model.ADAM)
                .isPresent();
        findings
            .at(
                dataset.name(),
                "Dataset %s needs def:StandardOID, or def:IsNonStandard=\"Yes\" if no standard"
                    + " describes it.",
                dataset.id())
            .aliases("DD0121 DEFINE-122")
            .fix(
                known
                    ? link(standard, review, each -> Review.mainGuide(each).isPresent(), false)
                    : Optional.of(custom.change("Yes", false)));
      }
    }
    review.metadata().parts().codelists().stream()
        .filter(codelist -> !codelist.isExternal())
        .forEach(codelist -> codelistLink(review, codelist, findings));
  }

  private static void codelistLink(Review review, Codelist codelist, Findings findings) {
    Field standard = codelist.field(Property.STANDARD);
    Field custom = codelist.field(Property.NON_STANDARD);
    if (standard.isSet() && custom.isYes()) {
      findings
          .at(
              custom,
              "%s names a standard and also says that it is non-standard; it can be only one.",
              codelist.title())
          .aliases("DD0126")
          .fix(new Fix("Remove def:IsNonStandard", false, custom.clear()));
    } else if (standard.isMissing() && codelist.code().isSet()) {
      findings
          .at(
              codelist.oid(),
              "%s has the NCI code %s, so it needs def:StandardOID to name its terminology"
                  + " release.",
              codelist.title(),
              codelist.code().text())
          .aliases("DD0127 DEFINE-176" + (custom.isMissing() ? " DD0128" : ""))
          .fix(
              custom.isMissing()
                  ? link(standard, review, Standard::isTerminology, false)
                  : Optional.empty());
    } else if (standard.isMissing() && custom.isMissing() && codelist.code().isMissing()) {
      findings
          .at(
              codelist.oid(),
              "%s needs def:StandardOID, or def:IsNonStandard=\"Yes\" if it is the sponsor's own.",
              codelist.title())
          .aliases("DD0128 DEFINE-153")
          .fix(custom.change("Yes", false));
    }
  }

  private static Optional<Fix> link(
      Field field, Review review, Predicate<Standard> fits, boolean safe) {
    List<Standard> found = review.metadata().parts().standards().stream().filter(fits).toList();
    return found.stream()
        .findFirst()
        .map(standard -> field.change(standard.oid().text(), safe && found.size() == 1));
  }

  private static void mixed(Review review, Findings findings) {
    Map<String, Standard> first = new HashMap<>();
    for (Standard standard : review.metadata().parts().standards()) {
      Standard other =
          Review.mainGuide(standard).filter(id -> id.model().isTabulation()).isEmpty()
              ? null
              : first.putIfAbsent(standard.name().text(), standard);
      if (other != null && standard.version().isOtherThan(other.version().text())) {
        findings
            .at(
                standard.version(),
                "The study uses both %s %s and %s; FDA asks that versions not be mixed within a"
                    + " study.",
                standard.name().text(),
                other.version().text(),
                standard.version().text())
            .related(other.version().location(), "The other version");
      }
    }
  }

  private static void unsupported(Review review, Findings findings) {
    review
        .file()
        .flatMap(DefineFile::content)
        .filter(content -> review.metadata().is(DefineVersion.V1_0))
        .ifPresent(
            content -> {
              Field version = content.version().field("@def:DefineVersion");
              if (review.expectations().isFda()) {
                ended(review, "Define-XML 1.0", version, findings);
              } else {
                findings
                    .at(version, "PMDA accepts Define-XML 2.0 and 2.1, but not 1.0.")
                    .aliases("DD0020B")
                    .severity(Severity.ERROR);
              }
            });
    if (review.expectations().isFda()) {
      review
          .metadata()
          .parts()
          .standards()
          .forEach(
              standard ->
                  Review.mainGuide(standard)
                      .ifPresent(id -> ended(review, id.title(), standard.version(), findings)));
    }
  }

  private static void ended(Review review, String title, Field field, Findings findings) {
    Support.of(title)
        .filter(
            support ->
                !review.expectations().asOf2019() || !support.ended().isAfter(Support.TCG_4_3))
        .ifPresent(
            support -> {
              Optional<LocalDate> start = review.scope().studyStart();
              String doubt =
                  support.confirmed() ? "" : " Confirm the day in FDA's Data Standards Catalog.";
              if (start.isEmpty()) {
                boolean madeBefore =
                    !review.created().isEmpty()
                        && review.created().compareTo(support.ended().toString()) <= 0;
                findings
                    .at(
                        field,
                        "FDA supports %s only for studies that started by %s, and this study's"
                            + " start is not known.%s",
                        title,
                        support.ended(),
                        doubt)
                    .aliases("")
                    .severity(madeBefore ? Severity.INFO : Severity.WARNING);
              } else if (start.get().isAfter(support.ended())) {
                findings
                    .at(
                        field,
                        "FDA supports %s only for studies that started by %s, and this one started"
                            + " on %s.%s",
                        title,
                        support.ended(),
                        start.get(),
                        doubt)
                    .aliases("")
                    .errorOnlyIf(support.confirmed());
              }
            });
  }
}
