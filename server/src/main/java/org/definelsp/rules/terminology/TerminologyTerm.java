package org.definelsp.rules.terminology;

import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.TermList;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** A term is not spelt as published, is a synonym, or is not in a list that cannot be extended. */
final class TerminologyTerm extends PartRule<Matches, TermMatch> {
  private static final String MISWRITTEN_IDS = "CT2001 CT2002 DD0024 DD0028 DEFINE-179 DEFINE-192";

  private static final Fault MISSPELT =
      Fault.of("misspelt", "The term %s is written %s in %s.").sometimes(MISWRITTEN_IDS).asHabit();
  private static final Fault CODE_OF_ANOTHER =
      Fault.of("code-of-another", "The term %s has the NCI code of %s in %s.")
          .sometimes(MISWRITTEN_IDS)
          .asHabit();
  private static final Fault NOT_EXTENSIBLE =
      Fault.of("not-extensible", "%s is not in %s, which cannot be extended.%s", "DD0024 CT2001")
          .sometimes("DD0132 DEFINE-187 DEFINE-202");
  private static final Fault SYNONYM =
      Fault.of("synonym", "%s is a synonym of %s in %s; use the published term.", "CT2002")
          .as(Severity.WARNING);

  private static final int MOST_TERMS_LISTED = 12;

  TerminologyTerm() {
    super(
        "terminology-term",
        Severity.ERROR,
        "CDISC Controlled Terminology; TCG 6.1",
        TerminologyWalks.TERMS,
        MISSPELT,
        CODE_OF_ANOTHER,
        NOT_EXTENSIBLE,
        SYNONYM);
  }

  @Override
  protected void check(Matches matches, TermMatch term, Findings findings) {
    if (!term.isUnknown()) {
      return;
    }
    Metadata metadata = matches.review().metadata();
    Optional<String> spelling = term.misspelt().map(TermList.Term::value);
    Optional<String> byCode = term.byCode().map(TermList.Term::value);
    if (spelling.isPresent()) {
      String right = spelling.get();
      boolean sure = term.match().isCertain() || term.terminology().release().isBuiltIn();
      reportMiswritten(MISSPELT, term, right, findings)
          .errorOnlyIf(sure)
          .fixLater(
              () ->
                  term.rename(
                      metadata,
                      right,
                      sure && term.list().isOnlyReading(term.text(), term.code().text(), right)));
    } else if (byCode.isPresent()) {
      String right = byCode.get();
      // A marked extension, or the code of one of the study's domains, is likelier right than its
      // code.
      boolean codeIsWrong =
          term.extended().isYes()
              || (term.list().isExtensible()
                  && metadata.datasets().stream().anyMatch(each -> each.id().equals(term.text())));
      reportMiswritten(CODE_OF_ANOTHER, term, right, findings)
          .errorOnlyIf(term.match().isCertain())
          .hint(() -> codeIsWrong ? " If the term is right, change or remove its code." : "")
          .fixLater(
              () -> term.rename(metadata, right, false).map(fix -> fix.manualIf(codeIsWrong)));
    } else if (!term.list().isExtensible()) {
      reportForbidden(metadata, term, findings);
    } else if (!term.terminology().isLaterThanFile()) {
      synonymOf(term).ifPresent(right -> reportSynonym(metadata, term, right, findings));
    }
  }

  private static Optional<String> synonymOf(TermMatch term) {
    return term.list().withSynonym(term.text()).map(TermList.Term::value);
  }

  private static Findings.Draft reportMiswritten(
      Fault fault, TermMatch term, String right, Findings findings) {
    return findings
        .report(fault, term.value(), term.value().quoted(), Words.quote(right), term.where())
        .also(term.list().isExtensible() ? "CT2002" : "DD0024 CT2001")
        .alsoIf(term.byCode().isPresent(), "DD0028")
        .also(term.id("DEFINE-179", "DEFINE-192"))
        .cause(term.list().code());
  }

  private static void reportForbidden(Metadata metadata, TermMatch term, Findings findings) {
    TermList list = term.list();
    Optional<String> near =
        synonymOf(term)
            .or(() -> list.obviousReading(term.text()))
            .or(() -> Nearest.to(term.text(), list.values()));
    String advice =
        near.isPresent() || list.values().size() > MOST_TERMS_LISTED
            ? Words.didYouMean(near)
            : " Its terms are " + Words.and(list.values()) + ".";
    findings
        .report(NOT_EXTENSIBLE, term.value(), term.value().quoted(), term.where(), advice)
        .alsoIf(term.extended().isYes(), term.forbiddenMarkIds())
        .cause(list.code() + "=")
        .habitIf(true)
        .errorOnlyIf(
            term.match().isCertain()
                && !term.match().codelist().field(Property.NON_STANDARD).isYes())
        .fixLater(() -> near.flatMap(value -> term.rename(metadata, value, false)));
  }

  private static void reportSynonym(
      Metadata metadata, TermMatch term, String right, Findings findings) {
    findings
        .report(SYNONYM, term.value(), term.value().quoted(), Words.quote(right), term.where())
        .cause(term.list().code())
        .fixLater(() -> term.rename(metadata, right, false));
  }
}
