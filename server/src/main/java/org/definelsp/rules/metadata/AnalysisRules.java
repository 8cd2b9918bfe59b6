package org.definelsp.rules.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Words;

/** What FDA and the ADaM guide ask of analysis datasets. */
final class AnalysisRules {
  static final List<Check<Review>> CHECKS =
      List.of(
          Checks.profiles("metadata-analysis-name", AnalysisRules::name),
          Checks.profiles("metadata-analysis-label", AnalysisRules::label),
          Checks.each("metadata-core-variables", Review::profiles, AnalysisRules::core),
          Checks.wholeProfiles(
              "metadata-decode-variable", Model.ADAM::equals, AnalysisRules::decodes),
          Checks.wholeProfiles(
              "metadata-timing-variables", Model.ADAM::equals, AnalysisRules::timing),
          Checks.profiles("metadata-date-format", AnalysisRules::dateFormat),
          Checks.profiles("metadata-imputation", AnalysisRules::imputation));

  private static final Pattern TREATMENT =
      Pattern.compile("TRT([0-9]{2})?[PA]N?|TRTSEQ[PA]|TR(T|[0-9]{2})[PA]G[0-9]+|(ACT)?ARM(CD)?");
  private static final Pattern POPULATION =
      Pattern.compile("(FAS|SAF|ITT|PPROT|COMPL|RAND|ENRL)R?FL");
  private static final Pattern RELATIVE_DAY = Pattern.compile(".*DY|.*RELTM|.*RLT");
  private static final Pattern VISIT = Pattern.compile("A?VISIT.*|ATPT.*");
  private static final Pattern NUMERIC_DATE = Pattern.compile(".+(DT|DTM)|.*(?<!REL|EL)TM");
  private static final Pattern SAYS_DATE =
      Pattern.compile("(?i)\\bdate|\\bdt\\b|(start|end|analysis) time|time of");

  private AnalysisRules() {}

  private static void name(Review review, Profile profile, Findings findings) {
    if (profile.model() == Model.ADAM
        && profile.followsGuide()
        && !profile.name().startsWith("AD")) {
      findings.at(
          profile.location(),
          "%s is an ADaM dataset, so its name must begin with AD.",
          profile.name());
    }
  }

  private static void label(Review review, Profile profile, Findings findings) {
    Field label = profile.dataset().label();
    if (profile.model() != Model.ADAM || !label.isSet() || label.text().contains("Analysis")) {
      return;
    }
    Guides guides = review.expectations().guides();
    GuideId sdtm = new GuideId(Model.SDTM, "");
    guides.domainNames(sdtm).stream()
        .filter(
            name ->
                guides.domain(sdtm, name).orElseThrow().labels().stream()
                    .anyMatch(label.text()::equalsIgnoreCase))
        .findFirst()
        .ifPresent(
            name ->
                findings
                    .at(
                        label,
                        "The label %s of %s is that of SDTM's %s; FDA asks that they differ.",
                        label.quoted(),
                        profile.name(),
                        name)
                    .fix(
                        label.change(
                            Words.shorten(label.text() + " Analysis Dataset", 40), false)));
  }

  private static void core(Review review, Profile profile, Findings findings) {
    if (profile.model() != Model.ADAM || !profile.has("USUBJID")) {
      return;
    }
    List<String> absent = new ArrayList<>();
    if (!profile.hasAny(TREATMENT)) {
      absent.add("treatment variable");
    }
    // A population may have a flag of the sponsor's own name, which a dataset takes from ADSL.
    Optional<Dataset> subjects = review.metadata().dataset("ADSL");
    if (!profile.hasAny(POPULATION)
        && profile.variables().stream()
            .noneMatch(
                variable ->
                    variable.id().endsWith("FL")
                        && subjects
                            .filter(adsl -> review.metadata().has(adsl, variable.id()))
                            .isPresent())) {
      absent.add("population flag");
    }
    if (!absent.isEmpty()
        && profile.isWhole()
        && (subjects.isPresent() || review.metadata().isDefine())) {
      findings.at(
          profile.location(),
          "%s has no %s; FDA asks for such core variables in each analysis dataset.",
          profile.name(),
          String.join(" and no ", absent));
    }
  }

  private static void decodes(Review review, Profile profile, Findings findings) {
    for (Variable variable : profile.variables()) {
      String name = variable.id();
      if (name.endsWith("N")
          && profile
              .inGuide(variable)
              .filter(known -> known.numeric() && known.label().endsWith("(N)"))
              .isPresent()) {
        String stem = name.substring(0, name.length() - 1);
        Optional<String> decoded =
            Stream.of(stem, stem + "L")
                .filter(
                    twin ->
                        profile
                            .standard()
                            .orElseThrow()
                            .variable(twin)
                            .filter(known -> !known.isOpenPattern())
                            .isPresent())
                .findFirst();
        if (decoded.isPresent() && !profile.has(decoded.get())) {
          findings.at(
              variable.ref().location(),
              "%s holds codes, but %s, which decodes them, is not in the dataset.",
              variable.title(),
              decoded.get());
        }
      }
    }
  }

  private static void timing(Review review, Profile profile, Findings findings) {
    // Time-to-event data have one record a parameter, not repeated measures.
    if (!profile.domain().equals("BDS") || profile.has("CNSR")) {
      return;
    }
    boolean visit = profile.hasAny(VISIT);
    boolean day = profile.hasAny(RELATIVE_DAY);
    if (visit != day || (!visit && profile.has("ADT"))) {
      findings.at(
          profile.location(),
          "%s has repeated measures but no %s; FDA asks for both the relative day and the visit.",
          profile.name(),
          visit ? "relative day, such as ADY" : "visit, such as AVISIT");
    }
  }

  private static void dateFormat(Review review, Profile profile, Findings findings) {
    for (Variable variable :
        profile.model() == Model.ADAM ? profile.variables() : List.<Variable>of()) {
      String name = variable.id();
      if ((name.endsWith("DT") || name.endsWith("TM"))
          && variable.item().field(Property.FORMAT).isMissing()
          && NUMERIC_DATE.matcher(name).matches()
          && variable.item().isNumeric().orElse(false)
          && (name.endsWith("DT") || SAYS_DATE.matcher(variable.item().label().text()).find())) {
        Field format = variable.item().field(Property.FORMAT);
        findings
            .at(
                review.metadata().isDefine() ? variable.item().name() : format,
                "%s is a numeric date or time with no display format.",
                variable.title())
            .fix(
                format.change(
                    name.endsWith("DT")
                        ? "DATE9."
                        : name.endsWith("DTM") ? "DATETIME20." : "TIME8.",
                    false));
      }
    }
  }

  private static void imputation(Review review, Profile profile, Findings findings) {
    for (Variable flag :
        profile.model() == Model.ADAM ? profile.variables() : List.<Variable>of()) {
      String name = flag.id();
      if (name.endsWith("DTF") || name.endsWith("TMF")) {
        String stem = name.substring(0, name.length() - 3);
        List<Variable> family =
            Stream.concat(
                    Stream.of(flag),
                    Stream.of("DT", "DTM", "TM")
                        .flatMap(ending -> profile.variable(stem + ending).stream()))
                .toList();
        // Where the date is derived with no method at all, that is the finding.
        if (family.stream().allMatch(variable -> isUnexplained(review, variable))) {
          findings.at(
              flag.item().name(),
              "%s flags imputed values, but no method or comment says how they are imputed.",
              flag.title());
        }
      }
    }
  }

  private static boolean isUnexplained(Review review, Variable variable) {
    return variable.field(Property.METHOD).isMissing()
        && !variable.field(Property.COMMENT).isSet()
        && !variable.field(Property.DERIVATION).isSet()
        && review.metadata().slices(variable).isEmpty()
        && !variable.item().hasOrigin(Origin.Kind.PREDECESSOR)
        && !variable.item().hasOrigin(Origin.Kind.DERIVED)
        && !review.metadata().is(DefineVersion.V1_0);
  }
}
