package org.definelsp.rules.terminology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.standards.TermList;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;

/** A codelist that stands for one of CDISC's has no NCI code, or an unknown one. */
final class TerminologyCodelistCode extends PartRule<Matches, Match> {
  private static final Fault MISSING =
      Fault.of("missing", "%s serves %s, so it needs the NCI code of %s.", "DD0031 DEFINE-97")
          .sometimes("DD0129 DEFINE-249")
          .asHabit();
  private static final Fault NAMES_RELEASE =
      Fault.of(
              "names-release",
              "%s names a terminology release, but has no NCI code. If it is the sponsor's own,"
                  + " write def:IsNonStandard=\"Yes\" in place of def:StandardOID.",
              "DD0129 DEFINE-249")
          .asHabit();
  private static final Fault UNKNOWN =
      Fault.of("unknown", "%s has the NCI code %s, which is no codelist of %s.", "DD0033");

  TerminologyCodelistCode() {
    super(
        "terminology-codelist-code",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1; TCG 6.2",
        TerminologyWalks.CODELISTS,
        MISSING,
        NAMES_RELEASE,
        UNKNOWN);
  }

  @Override
  protected void check(Matches matches, Match match, Findings findings) {
    Review review = matches.review();
    Codelist codelist = match.codelist();
    Field code = codelist.code();
    if (code.isMissing() && !NciCodes.isStrayIn(codelist.aliases())) {
      checkUncoded(review, match, findings);
    } else if (code.isSet()
        && !match.bound().contains(code.text())
        && NciCodes.isUnknown(review, match)) {
      findings
          .report(UNKNOWN, code, codelist.title(), code.quoted(), match.terminology().title())
          .habitIf(!NciCodes.isWellFormed(code))
          .hint(
              () ->
                  NciCodes.isWellFormed(code)
                      ? ""
                      : " Such a code is a C and digits; a sponsor's own codelist needs none.")
          .errorOnlyIf(!NciCodes.isWellFormed(code) || match.terminology().isExact())
          .fix(match.bound().size() == 1 ? code.change(match.bound().get(0), false) : null);
    }
  }

  private static void checkUncoded(Review review, Match match, Findings findings) {
    Codelist codelist = match.codelist();
    boolean inDefine = review.metadata().isDefine();
    // Specs often name the release in every row, also in those of the sponsor's own lists.
    boolean claimed = inDefine && codelist.field(Property.STANDARD).isSet();
    TermList list = match.list().orElse(null);
    // ADaM's rules ask for no code where a variable only has its codelist from SDTM.
    Variable user = boundUser(review, codelist, claimed).orElse(null);
    if (list != null
        && user != null
        && (claimed || !codelist.field(Property.NON_STANDARD).isYes())) {
      findings
          .report(
              MISSING,
              inDefine ? codelist.oid() : codelist.code(),
              codelist.title(),
              user.title(),
              list.title())
          .alsoIf(claimed, "DD0129 DEFINE-249")
          .errorOnlyIf(inDefine)
          .fixLater(() -> Optional.of(addCodes(review, match, list)));
    } else if (claimed) {
      List<Edit> edits = new ArrayList<>(codelist.field(Property.STANDARD).clear());
      edits.addAll(codelist.field(Property.NON_STANDARD).set("Yes"));
      findings
          .report(NAMES_RELEASE, codelist.oid(), codelist.title())
          .fix(
              new Fix("Mark it as the sponsor's own", false, edits)
                  .manualIf(
                      !match.bound().isEmpty()
                          || codelist.terms().stream().anyMatch(term -> term.code().isSet())));
    }
  }

  private static Optional<Variable> boundUser(Review review, Codelist codelist, boolean orCopy) {
    return review.metadata().users(codelist).stream()
        .filter(
            user ->
                review
                    .inGuide(user)
                    .or(() -> review.copiedFrom(user).filter(known -> orCopy))
                    .filter(known -> !known.codelists().isEmpty())
                    .isPresent())
        .findFirst();
  }

  /** Gives the codelist its code, and its terms theirs, which would be asked for next. */
  private static Fix addCodes(Review review, Match match, TermList list) {
    Codelist codelist = match.codelist();
    List<Edit> edits = new ArrayList<>();
    boolean safe =
        match.bound().size() == 1
            && (codelist.field(Property.STANDARD).isSet() || !review.isDefine21());
    for (Codelist.Term term : codelist.terms()) {
      List<TermList.Term> published = list.withValue(term.value().text());
      safe &=
          published.size() == 1
              && (!term.code().isSet() || term.code().is(published.get(0).code()));
      if (!published.isEmpty() && term.code().isMissing()) {
        edits.addAll(term.code().set(published.get(0).code()));
      }
    }
    edits.addAll(codelist.code().set(list.code()));
    return new Fix("Add the NCI codes of " + list.shortName(), safe, edits);
  }
}
