package org.definelsp.rules.terminology;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Release;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Field;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;

/** A published term has no NCI code, or a wrong one. */
final class TerminologyTermCode extends PartRule<Matches, TermMatch> {
  private static final Fault MISSING =
      Fault.of("missing", "The term %s of %s needs its NCI code, %s.", "DD0032")
          .sometimes("DEFINE-98 DEFINE-99")
          .asHabit();
  private static final Fault OF_ANOTHER_TERM =
      Fault.of("of-another-term", "The NCI code of %s in %s is %s, not %s, which is %s.", "DD0028");
  private static final Fault NOT_IN_CODELIST =
      Fault.of("not-in-codelist", "The NCI code of %s in %s is %s, not %s.")
          .sometimes("DD0028 DD0034");

  TerminologyTermCode() {
    super(
        "terminology-term-code",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        TerminologyWalks.TERMS,
        MISSING,
        OF_ANOTHER_TERM,
        NOT_IN_CODELIST);
  }

  @Override
  protected void check(Matches matches, TermMatch term, Findings findings) {
    List<TermList.Term> published = term.published();
    if (published.isEmpty() || !term.match().codelist().code().isSet()) {
      return;
    }
    Field code = term.code();
    if (code.isMissing()
        && !NciCodes.isStrayIn(term.term().aliases())
        && (!term.extended().isYes() || term.terminology().isExact())) {
      String right = published.get(0).code();
      boolean inDefine = matches.review().metadata().isDefine();
      findings
          .report(
              MISSING,
              inDefine ? term.value() : code,
              term.value().quoted(),
              term.list().title(),
              right)
          .also(term.id("DEFINE-98", "DEFINE-99"))
          .errorOnlyIf(inDefine && term.match().isCertain())
          .fix(code.change(right, published.size() == 1));
    } else if (code.isSet()
        && published.stream().noneMatch(each -> code.is(each.code()))
        && !mayBeOfAnotherRelease(term)) {
      reportWrong(term, findings);
    }
  }

  private static boolean mayBeOfAnotherRelease(TermMatch term) {
    return !term.terminology().isExact()
        && Release.builtIn(term.terminology().model()).list(term.list().code()).stream()
            .flatMap(spanning -> spanning.withValue(term.text()).stream())
            .anyMatch(each -> term.code().is(each.code()));
  }

  private static void reportWrong(TermMatch term, Findings findings) {
    Field code = term.code();
    String right = term.published().get(0).code();
    Terminology terminology = term.terminology();
    Optional<TermList.Term> other = term.byCode();
    // Where codes were dealt out anew, the term and its code may be later than the named release.
    boolean sure =
        term.match().isCertain()
            || (other.filter(each -> each.goneBy().isEmpty()).isPresent()
                && terminology.wanted().isPresent()
                && terminology.isWithinBuiltIn());
    Fix change = code.change(right, sure && term.published().size() == 1);
    if (other.isPresent()) {
      findings
          .report(
              OF_ANOTHER_TERM,
              code,
              term.value().quoted(),
              term.where(),
              right,
              code.quoted(),
              Words.quote(other.get().value()))
          .errorOnlyIf(sure)
          .fix(change.manualIf(isDecodedAs(other.get(), term)));
    } else {
      findings
          .report(NOT_IN_CODELIST, code, term.value().quoted(), term.where(), right, code.quoted())
          .also(terminology.release().hasTermCode(code.text()) ? "DD0028 DD0034" : "DD0034")
          .errorOnlyIf(sure)
          .fix(change);
    }
  }

  /** Where the code and the decode agree, it is rather the term that is wrong. */
  private static boolean isDecodedAs(TermList.Term other, TermMatch term) {
    String decode = term.decode().text();
    return other.value().equalsIgnoreCase(decode)
        || other.synonyms().stream().anyMatch(decode::equalsIgnoreCase);
  }
}
