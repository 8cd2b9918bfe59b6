package org.definelsp.rules.ts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Identifiers;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/** A code has the wrong form, or is not that of its value. */
final class TsValueCode extends PartRule<Summary, TsRow> {
  private static final Fault MALFORMED =
      Fault.of("malformed", "%s of %s is not right: %s.")
          .sometimes(() -> ParameterIds.all(TsParameter::codeIds));
  private static final Fault CHECK_CHARACTER =
      Fault.of("check-character", "%s of %s is probably mistyped: %s.")
          .sometimes("SD2251 SD2254 SD2261");
  private static final Fault NOT_OF_TERM =
      Fault.of("not-of-term", "The code of %s is %s, not %s%s.", "CT2006")
          .sometimes("CG0288 SD1278 CG0265");
  private static final Fault UNKNOWN = Fault.of("unknown", "%s is no code of %s.", "CG0288");
  private static final Fault OTHER_COUNTRY =
      Fault.of("other-country", "The code of %s is %s too, not %s.");
  private static final Fault NOT_ONE_TO_ONE =
      Fault.of(
          "not-one-to-one",
          "%s pairs %s with %s here, but %s with %s in %s; values and codes must pair one to one.",
          "SD1278 CG0265");

  TsValueCode() {
    super(
        "ts-value-code",
        Severity.ERROR,
        "SDTMIG; TCG 6.4 to 6.6",
        TsWalks.VALUED_ROWS,
        MALFORMED,
        CHECK_CHARACTER,
        NOT_OF_TERM,
        UNKNOWN,
        OTHER_COUNTRY,
        NOT_ONE_TO_ONE);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    String form = summary.parameter(row).form();
    Field value = row.value();
    Field code = row.field("TSVALCD");
    Field identifier = form.matches("cas|unii-code|registry") ? value : code;
    if (!Summary.isUsableCode(identifier)) {
      return;
    }
    Optional<Identifiers.Fault> fault = fault(row, form, identifier.text());
    List<TermList.Term> terms = summary.termsOfValue(row);
    boolean country = form.equals("country");
    if (fault.isPresent()) {
      String ids = summary.parameter(row).codeIds();
      findings
          .report(
              fault.get().certain() ? MALFORMED : CHECK_CHARACTER,
              identifier,
              identifier.quoted(),
              row.title(),
              fault.get().what())
          .also(ids)
          .errorOnlyIf(fault.get().certain() && !ids.isEmpty())
          .fix(form.equals("duns") ? restoreZeros(code) : null);
    } else if (!terms.isEmpty()) {
      if (terms.stream().noneMatch(term -> code.is(term.code()))) {
        reportNotOfTerm(summary, row, terms.get(0).code(), findings);
      }
    } else if (!country && row.namesCdisc() && isUnknown(code, summary.terminology(row))) {
      findings.report(UNKNOWN, code, code.quoted(), summary.terminology(row).title());
    } else if (country
        && Identifiers.isCountry(value.text())
        && code.text().matches("[A-Z]{3}")
        && !code.is(value.text())) {
      findings
          .report(OTHER_COUNTRY, code, value.quoted(), value.text(), code.quoted())
          .fix(code.change(value.text(), false));
    } else {
      rival(summary, row)
          .ifPresent(
              other ->
                  findings.report(
                      NOT_ONE_TO_ONE,
                      code,
                      row.title(),
                      value.quoted(),
                      code.quoted(),
                      other.value().quoted(),
                      other.field("TSVALCD").quoted(),
                      other.value().location().describe()));
    }
  }

  private static Optional<Identifiers.Fault> fault(TsRow row, String form, String code) {
    return switch (form) {
      case "unii", "unii-code" -> Identifiers.unii(code);
      case "snomed" ->
          Summary.saysHealthy(row)
                  || !row.field("TSVCDREF").text().toUpperCase(Locale.ROOT).matches("(SNOMED.*)?")
              ? Optional.empty()
              : Identifiers.snomed(code);
      case "medrt" -> Identifiers.medRt(code);
      case "duns" -> Identifiers.duns(code);
      case "cas" -> Identifiers.cas(code);
      case "registry" -> Identifiers.registry(code, row.field("TSVCDREF").text());
      default -> Optional.empty();
    };
  }

  private static @Nullable Fix restoreZeros(Field duns) {
    return duns.text().matches("[0-9]{7,8}")
        ? new Fix(
            "Restore the leading zeros, which Excel drops",
            false,
            duns.set("0".repeat(9 - duns.text().length()) + duns.text()))
        : null;
  }

  /** Without the very release, only the form of a C-code can be told. */
  private static boolean isUnknown(Field code, Terminology terminology) {
    return code.isSet()
        && !(terminology.isExact()
            ? terminology.release().hasTermCode(code.text())
            : code.text().matches("C[0-9]+"));
  }

  private static Optional<TsRow> rival(Summary summary, TsRow row) {
    return row.field("TSVALCD").isSet()
        ? summary.pairings(row.code()).rival(row)
        : Optional.empty();
  }

  private static void reportNotOfTerm(Summary summary, TsRow row, String right, Findings findings) {
    Field code = row.field("TSVALCD");
    Terminology terminology = summary.terminology(row);
    Optional<String> other =
        summary.terms(row).orElseThrow().withCode(code.text()).stream()
            .map(TermList.Term::value)
            .findFirst();
    boolean sure =
        terminology.isExact()
            || other.isPresent()
            || terminology.isWithinBuiltIn()
            || !code.text().matches("C[0-9]+");
    findings
        .report(
            NOT_OF_TERM,
            code,
            row.value().quoted(),
            right,
            code.quoted(),
            other.map(term -> ", which is " + Words.quote(term)).orElse(""))
        .alsoIf(
            row.namesCdisc()
                && (isUnknown(code, terminology)
                    || (terminology.release().isBuiltIn() && other.isEmpty())),
            "CG0288")
        .alsoIf(rival(summary, row).isPresent(), "SD1278 CG0265")
        .errorOnlyIf(sure)
        .fix(code.change(right, sure));
  }
}
