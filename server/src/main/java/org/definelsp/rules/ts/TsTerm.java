package org.definelsp.rules.ts;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** A value is not a term of its parameter's codelist, or not spelt as one. */
final class TsTerm extends PartRule<Summary, TsRow> {
  private static final Supplier<String> IDS =
      () ->
          "CT2004 CT2005 " + ParameterIds.where(ValueForms::takesTerms, TsParameter::malformedIds);

  private static final Fault SPELLING =
      Fault.of("spelling", "%s is %s; the term is written %s.").sometimes(IDS);
  private static final Fault NOT_LISTED =
      Fault.of("not-listed", "%s is %s, which is not in %s%s.%s").sometimes(IDS);

  private static final Fault SEVERAL =
      Fault.of("several", "%s is %s; %s each need a row of their own.").sometimes("CT2004 CT2005");
  private static final int MOST_TERMS_LISTED = 12;

  TsTerm() {
    super(
        "ts-term",
        Severity.ERROR,
        "CDISC Controlled Terminology",
        TsWalks.VALUED_ROWS,
        SPELLING,
        NOT_LISTED,
        SEVERAL);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    if (!ValueForms.takesTerms(summary.parameter(row))) {
      return;
    }
    Field value = row.value();
    Terminology terminology = summary.terminology(row);
    TermList list = summary.terms(row).orElse(null);
    if (list == null
        || !list.withValue(value.text()).isEmpty()
        || terminology.mayHave(list.code(), value.text())) {
      return;
    }
    String ids =
        (list.isExtensible() ? "CT2005 " : "CT2004 ") + summary.parameter(row).malformedIds();
    boolean sure = terminology.isExact() || terminology.isWithinBuiltIn();
    Optional<String> like = list.spelledLike(value.text()).map(TermList.Term::value);
    if (like.isPresent()) {
      boolean safe = list.isOnlyReading(value.text(), row.field("TSVALCD").text(), like.get());
      findings
          .report(SPELLING, value, row.title(), value.quoted(), Words.quote(like.get()))
          .also(ids)
          .errorOnlyIf(sure || summary.model() == Model.SDTM)
          .fix(value.change(like.get(), safe));
      return;
    }
    Optional<String> meant = meant(row, list);
    // FDA's specifications and the versions of standards come faster than the terminology.
    if (meant.isEmpty() && row.code().equals("FDATCHSP") && value.text().matches(".* v[0-9.]+")) {
      return;
    }
    List<String> several =
        Stream.of(value.text().split("(?i) *(?:[;,/&+]| and ) *"))
            .flatMap(part -> list.spelledLike(part).or(() -> list.withSynonym(part)).stream())
            .map(TermList.Term::value)
            .distinct()
            .toList();
    if (several.size() > 1) {
      findings
          .report(SEVERAL, value, row.title(), value.quoted(), Words.and(several))
          .also(list.isExtensible() ? "CT2005" : "CT2004")
          .errorOnlyIf(!list.isExtensible());
      return;
    }
    String advice =
        meant.isPresent() || list.values().size() > MOST_TERMS_LISTED
            ? Words.didYouMean(meant)
            : " Its terms are " + Words.and(list.values()) + ".";
    findings
        .report(
            NOT_LISTED,
            value,
            row.title(),
            value.quoted(),
            list.title(),
            list.isExtensible() ? "" : "; that cannot be extended",
            advice)
        .also(ids)
        .errorOnlyIf(!list.isExtensible() && (sure || meant.isPresent()))
        .fix(meant.map(right -> value.change(right, false)));
  }

  private static Optional<String> meant(TsRow row, TermList list) {
    String value = row.value().text();
    return list.withSynonym(value)
        .or(() -> list.withCode(row.field("TSVALCD").text()).stream().findFirst())
        .map(TermList.Term::value)
        .or(() -> Nearest.spelling(value, list.values()))
        .or(() -> list.obviousReading(value))
        .or(() -> row.code().endsWith("VER") ? sameVersion(value, list) : nearest(value, list));
  }

  private static Optional<String> sameVersion(String value, TermList list) {
    return Summary.versionIn(value)
        .map(number -> List.of(number, "SEND IMPLEMENTATION GUIDE VERSION " + number))
        .flatMap(forms -> list.values().stream().filter(forms::contains).findFirst());
  }

  /** A term with another digit is no slip, but another thing. */
  private static Optional<String> nearest(String value, TermList list) {
    return value.matches(".*[0-9].*") ? Optional.empty() : Nearest.to(value, list.values());
  }
}
