package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A variable that is coded with MedDRA does not name that dictionary. */
final class MetadataMeddra extends PartRule<Review, Profile> {
  private static final Fault NO_DICTIONARY =
      Fault.of(
              "no-dictionary",
              "%s should be coded with MedDRA, but no codelist names that dictionary and its"
                  + " version.",
              "DD0112")
          .sometimes("DD0113");
  private static final Fault NOT_LINKED =
      Fault.of(
              "not-linked",
              "%s is coded with MedDRA, so its codelist should be that dictionary.",
              "DD0113")
          .asHabit();

  private static final Set<String> DOMAINS = Set.of("AE", "MH", "CE");
  private static final Pattern CODED =
      Pattern.compile(
          "(AE|MH|CE)(LLT|LLTCD|DECOD|PTCD|HLT|HLTCD|HLGT|HLGTCD|BODSYS|BDSYCD|SOC|SOCCD)");

  MetadataMeddra() {
    super(
        "metadata-meddra",
        Severity.WARNING,
        "Agencies' guides; TCG 6.3.1",
        Walks.PROFILES.where(Review::isSubmission),
        NO_DICTIONARY,
        NOT_LINKED);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    Metadata metadata = review.metadata();
    List<Variable> unlinked =
        coded(profile).stream().filter(variable -> !namesMeddra(metadata, variable)).toList();
    if (unlinked.isEmpty() || !metadata.canNameDictionaries()) {
      return;
    }
    List<Codelist> dictionaries =
        metadata.parts().codelists().stream().filter(Dictionaries::isMeddra).toList();
    boolean sdtm = profile.model() == Model.SDTM;
    if (!dictionaries.isEmpty() && sdtm) {
      unlinked.forEach(variable -> checkLink(metadata, variable, dictionaries, findings));
    } else if (dictionaries.isEmpty()
        && isFirstCoded(review, profile)
        && !(metadata.isDefine()
            && unlinked.stream().anyMatch(variable -> leadsNowhere(metadata, variable)))) {
      findings
          .report(NO_DICTIONARY, unlinked.get(0).item().name(), unlinked.get(0).title())
          .alsoIf(sdtm, "DD0113");
    }
  }

  private static List<Variable> coded(Profile profile) {
    boolean adverseEvents =
        profile.model() == Model.ADAM && profile.domain().equals("OCCDS") && profile.has("AEDECOD");
    if (!adverseEvents
        && (profile.model() != Model.SDTM
            || !DOMAINS.contains(profile.domain())
            || !usesMeddra(profile))) {
      return List.of();
    }
    return profile.variables().stream()
        .filter(variable -> CODED.matcher(variable.id()).matches() && !variable.hasNoData())
        .toList();
  }

  /** Medical history and clinical events need not be coded, and may use another dictionary. */
  private static boolean usesMeddra(Profile profile) {
    String domain = profile.domain();
    return domain.equals("AE")
        || profile.has(domain + "PTCD")
        || profile.has(domain + "LLT")
        || profile
            .variable(domain + "DECOD")
            .filter(term -> namesMeddra(profile.metadata(), term))
            .isPresent();
  }

  private static boolean namesMeddra(Metadata metadata, Variable variable) {
    return metadata.codelistOf(variable.item()).filter(Dictionaries::isMeddra).isPresent();
  }

  /** A missing dictionary is reported once in a file. */
  private static boolean isFirstCoded(Review review, Profile profile) {
    return review.profiles().stream()
        .filter(each -> !coded(each).isEmpty())
        .limit(1)
        .anyMatch(first -> first.dataset().equals(profile.dataset()));
  }

  /** Such a reference has its own finding. */
  private static boolean leadsNowhere(Metadata metadata, Variable variable) {
    Field codelist = variable.item().field(Property.CODELIST);
    return !codelist.isMissing() && metadata.codelist(codelist).isEmpty();
  }

  private static void checkLink(
      Metadata metadata, Variable variable, List<Codelist> dictionaries, Findings findings) {
    Field codelist = variable.item().field(Property.CODELIST);
    if (leadsNowhere(metadata, variable)) {
      return;
    }
    Field where = codelist.isSet() || !metadata.isDefine() ? codelist : variable.item().name();
    boolean safe = codelist.isMissing() && dictionaries.size() == 1;
    findings
        .report(NOT_LINKED, where, variable.title())
        .fixLater(
            () ->
                dictionaryFor(metadata, variable, dictionaries)
                    .map(
                        meddra ->
                            codelist.change(meddra.oid().text(), safe).manualIf(codelist.isSet())));
  }

  /** Datasets may be coded in different versions. */
  private static Optional<Codelist> dictionaryFor(
      Metadata metadata, Variable variable, List<Codelist> dictionaries) {
    return dictionaries.stream()
        .filter(
            each ->
                dictionaries.size() == 1
                    || metadata.users(each).stream()
                        .anyMatch(user -> user.dataset().id().equals(variable.dataset().id())))
        .findFirst();
  }
}
