package org.definelsp.rules.ts;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Identifiers;
import org.definelsp.standards.NullFlavor;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/** A value does not have its parameter's form. */
final class TsValueFormat extends PartRule<Summary, TsRow> {
  private static final Fault MALFORMED =
      Fault.of("malformed", "%s is %s; it must be %s.")
          .sometimes(
              () ->
                  ParameterIds.where(
                          parameter -> !ValueForms.takesTerms(parameter), ParameterIds::ofBadValue)
                      + " CT2004");

  private static final Pattern SPELT_DURATION =
      Pattern.compile(
          "(?i)P? ?([0-9]+(?:\\.[0-9]+)?)["
              + " -]?(y|yrs?|years?|mo|months?|w|wks?|weeks?|d|days?|h|hrs?|hours?)\\.?(?: old| of"
              + " age)?");

  TsValueFormat() {
    super(
        "ts-value-format",
        Severity.ERROR,
        "SDTMIG and SENDIG; ISO 8601",
        TsWalks.VALUED_ROWS,
        MALFORMED);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field value = row.value();
    String form = parameter.form();
    if (ValueForms.fits(value.text(), form)) {
      return;
    }
    findings
        .report(MALFORMED, value, row.title(), value.quoted(), parameter.describeForm())
        .also(ParameterIds.ofBadValue(parameter))
        .alsoIf(form.equals("yesno"), "CT2004")
        .errorOnlyIf(!(form.equals("country") && mayBeACountry(row)))
        .hint(
            () ->
                Words.didYouMean(
                    meant(value.text(), form).filter(text -> ValueForms.fits(text, form))))
        .fix(rewrite(value, form))
        .fix(guessAge(row));
  }

  /**
   * GENC has a few codes of its own that are not listed here, and older guides show a country's
   * name.
   */
  private static boolean mayBeACountry(TsRow row) {
    return row.value().text().matches("X[A-Z]{2}")
        || Identifiers.isCountry(row.field("TSVALCD").text());
  }

  private static Optional<Fix> rewrite(Field value, String form) {
    // Two letters may stand for another country, and 1,200 is a fraction in some.
    boolean ambiguous =
        (form.equals("country") && value.text().length() == 2)
            || value.text().matches("[0-9]+[.,][0-9]{3}");
    return meant(value.text(), form)
        .filter(text -> ValueForms.fits(text, form))
        .map(text -> value.change(text, !ambiguous));
  }

  private static @Nullable Fix guessAge(TsRow row) {
    Field age = row.value();
    if (row.code().equals("AGEMAX") && age.text().matches("(?i)no .*|none|unlimited")) {
      return RowFixes.moveToFlavor(row, NullFlavor.PINF, false);
    }
    return row.code().startsWith("AGEM") && age.text().matches("[0-9]+")
        ? age.change("P" + age.text() + "Y", false)
        : null;
  }

  private static Optional<String> meant(String text, String form) {
    String upper = text.toUpperCase(Locale.ROOT);
    Matcher spelt = SPELT_DURATION.matcher(upper);
    return switch (form) {
      case "duration" ->
          Optional.of(
              spelt.matches()
                  ? "P"
                      + (spelt.group(2).startsWith("H") ? "T" : "")
                      + spelt.group(1)
                      + spelt.group(2).charAt(0)
                  : upper.replaceFirst("^(P(?:[0-9]+D)?)([0-9.]+[HS].*)", "$1T$2"));
      case "date" ->
          Optional.of(
              text.replaceFirst("^([0-9]{4})([0-9]{2})([0-9]{2})$", "$1-$2-$3")
                  .replaceAll("(?<=^[0-9]{4}-|^[0-9]{4}-[0-9]{1,2}-)([0-9])\\b", "0$1")
                  .replaceFirst("(?<=[0-9]) (?=[0-9]{2}:)", "T"));
      case "yesno" -> Optional.of(upper.replaceFirst("^(Y)ES$|^(N)O$", "$1$2"));
      case "range" -> Optional.of(text.replaceFirst(" *(to|-|\\p{Pd}) *", "-"));
      case "count", "whole" -> Optional.of(text.replaceFirst("\\.0+$|,(?=[0-9]{3}$)", ""));
      case "fraction", "number" -> Optional.of(text.replace(',', '.'));
      case "country" -> Identifiers.country(text);
      default -> Optional.of(upper);
    };
  }
}
