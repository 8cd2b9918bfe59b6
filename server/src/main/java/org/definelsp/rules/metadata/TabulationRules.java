package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Ectd;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.table.Headers;
import org.definelsp.text.Words;

/** What FDA asks of SDTM and SEND datasets beyond their guides. */
final class TabulationRules {
  static final List<Check<Review>> CHECKS =
      Stream.of(
              Checks.wholeProfiles("metadata-epoch", Model.SDTM::equals, TabulationRules::epoch),
              Checks.wholeProfiles(
                  "metadata-study-day", Model::isTabulation, TabulationRules::studyDay),
              Checks.wholeProfiles(
                  "metadata-baseline-flag", Model::isTabulation, TabulationRules::baseline),
              Checks.wholeProfiles(
                  "metadata-deviation-variables", Model.SDTM::equals, TabulationRules::deviations),
              Checks.wholeProfiles(
                  "metadata-serious-criteria", Model.SDTM::equals, TabulationRules::serious),
              Checks.profiles("metadata-send-loinc", TabulationRules::loinc),
              Checks.profiles("metadata-send-weight-gain", TabulationRules::weightGain),
              new Check<Review>("metadata-send-study-name", TabulationRules::studyName))
          .map(Checks::inSubmission)
          .toList();

  private static final List<String> DEVIATION_VARIABLES =
      List.of("DVSPID", "DVTERM", "DVDECOD", "DVCAT", "DVSCAT", "DVSTDTC", "DVENDTC", "EPOCH");
  private static final Pattern SERIOUS_CRITERIA =
      Pattern.compile("AES(CAN|CONG|DISAB|DTH|HOSP|LIFE|OD|MIE|INTV)");

  /** What these hold is from before the study, or belongs to no point in it. */
  private static final Set<String> WITHOUT_EPOCH = Set.of("MH", "SC", "IE", "SU", "PP", "DV");

  private TabulationRules() {}

  private static boolean isExpected(Profile profile, String name) {
    return profile.followsGuide()
        && profile
            .standard()
            .flatMap(known -> known.variable(name))
            .filter(known -> known.core() != GuideVariable.Core.PERMISSIBLE)
            .isPresent();
  }

  private static void epoch(Review review, Profile profile, Findings findings) {
    if (profile.isObservations()
        && profile.has("USUBJID")
        && !profile.has("EPOCH")
        && !WITHOUT_EPOCH.contains(profile.domain())
        && Stream.of("DTC", "STDTC").anyMatch(ending -> profile.has(profile.domain() + ending))) {
      findings.at(
          profile.location(),
          "%s has no EPOCH; FDA asks for it in observations of subjects.",
          profile.name());
    }
  }

  private static void studyDay(Review review, Profile profile, Findings findings) {
    if (!profile.has("USUBJID") || !(profile.isObservations() || profile.domain().equals("SV"))) {
      return;
    }
    for (String timing : List.of("", "ST", "EN")) {
      String day = profile.domain() + timing + "DY";
      if (!profile.has(day) && !isExpected(profile, day)) {
        profile
            .variable(profile.domain() + timing + "DTC")
            .filter(date -> !date.hasNoData())
            .ifPresent(
                date ->
                    findings.at(
                        date.ref().location(),
                        "%s has no study day beside it; FDA asks for %s.",
                        date.title(),
                        day));
      }
    }
  }

  private static void baseline(Review review, Profile profile, Findings findings) {
    String flag = profile.domain() + "BLFL";
    String newer = profile.domain() + "LOBXFL";
    if (profile.domain().matches(profile.model() == Model.SEND ? "LB|VS|EG" : "LB|VS|EG|PC|MB")
        && !profile.has(flag)
        && !profile.has(newer)
        && !isExpected(profile, flag)
        && !isExpected(profile, newer)) {
      findings.at(
          profile.location(),
          "%s has no baseline flag; FDA asks for %s where it was collected or can be derived.",
          profile.name(),
          flag);
    }
  }

  private static void deviations(Review review, Profile profile, Findings findings) {
    List<String> absent =
        profile.domain().equals("DV")
            ? DEVIATION_VARIABLES.stream()
                .filter(name -> !profile.has(name) && !isExpected(profile, name))
                .toList()
            : List.of();
    if (!absent.isEmpty()) {
      findings.at(profile.location(), "DV lacks %s, which FDA asks for.", Words.and(absent));
    }
  }

  private static void serious(Review review, Profile profile, Findings findings) {
    profile
        .variable("AESER")
        .filter(serious -> !profile.hasAny(SERIOUS_CRITERIA))
        .ifPresent(
            serious ->
                findings.at(
                    serious.ref().location(),
                    "%s has AESER but none of its criteria, such as AESDTH, AESHOSP and AESLIFE;"
                        + " FDA asks why an event was serious.",
                    profile.name()));
  }

  private static void loinc(Review review, Profile profile, Findings findings) {
    profile
        .variable(profile.domain() + "LOINC")
        .filter(code -> profile.model() == Model.SEND)
        .ifPresent(
            code ->
                findings.at(
                    code.item().name(),
                    "%s holds LOINC codes, which FDA asks to leave out of SEND.",
                    code.title()));
  }

  private static void weightGain(Review review, Profile profile, Findings findings) {
    if (profile.model() == Model.SEND && profile.name().equals("BG")) {
      findings.at(profile.location(), "BG is not needed in a submission to CDER.");
    }
  }

  private static void studyName(Review review, Findings findings) {
    Field name = review.metadata().parts().study().field(Property.STUDY_NAME);
    if (!review.is(Model.SEND) || !review.metadata().isDefine() || !name.isSet()) {
      return;
    }
    Ectd.studyFolder(review.location().path())
        .filter(Ectd::isInModule)
        .map(folder -> String.valueOf(folder.getFileName()))
        .filter(
            folder ->
                !Headers.plain(name.text()).contains(Headers.plain(folder))
                    && !Headers.plain(folder).contains(Headers.plain(name.text())))
        .ifPresent(
            folder ->
                findings.at(
                    name,
                    "StudyName is %s, but the study's folder is %s. It must hold the sponsor's"
                        + " study id; the test facility's goes in ProtocolName.",
                    name.quoted(),
                    Words.quote(folder)));
  }
}
