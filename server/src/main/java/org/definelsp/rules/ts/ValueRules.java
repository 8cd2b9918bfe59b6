package org.definelsp.rules.ts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.rules.Check;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Identifiers;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.NullFlavor;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.table.Row;

/** TSVAL against the form of its parameter. */
final class ValueRules {
  static final List<Check<Summary>> CHECKS =
      List.of(
          TsRules.rows("ts-excel-damage", ValueRules::damage),
          TsRules.rows("ts-value-format", ValueRules::format));

  private static final Pattern SPELT_DURATION =
      Pattern.compile(
          "(?i)P? ?([0-9]+(?:\\.[0-9]+)?)["
              + " -]?(y|yrs?|years?|mo|months?|w|wks?|weeks?|d|days?|h|hrs?|hours?)\\.?(?: old| of"
              + " age)?");

  private ValueRules() {}

  static String rejection(TsParameter parameter) {
    return parameter.askedBy().equals("start") ? " TRC1734" : "";
  }

  private static void damage(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    report(
        row.title(),
        row.value(),
        ExcelDamage.inValue(row, parameter),
        parameter.malformedIds() + rejection(parameter),
        findings);
    report(
        "TSVALCD of " + row.title(),
        row.field("TSVALCD"),
        ExcelDamage.inCode(row.field("TSVALCD").text()),
        parameter.codeIds(),
        findings);
    Field version = row.field("TSVCDVER");
    report(
        "TSVCDVER of " + row.title(),
        version,
        Summary.namesCdisc(row) || version.text().contains("/")
            ? ExcelDamage.inDate(version.text())
            : Optional.empty(),
        Summary.namesCdisc(row) ? "CG0289" : "",
        findings);
    if (summary.hasValue(row) && row.row().has(row.sheet().column("TSVAL"), Row.Trait.DATE)) {
      findings
          .at(
              row.value(),
              "Excel holds %s of %s as a date, and will save it to CSV in another form. Format the"
                  + " column as Text, and type it again.",
              row.value().quoted(),
              row.title())
          .aliases("")
          .severity(Severity.WARNING);
    }
  }

  private static void report(
      String title, Field field, Optional<ExcelDamage> found, String aliases, Findings findings) {
    found
        .filter(damage -> field.isSet())
        .ifPresent(
            damage ->
                findings
                    .at(
                        field,
                        "%s is %s: %s%s. Format the column as Text to keep it so.",
                        title,
                        field.quoted(),
                        damage.what(),
                        damage.original().map(value -> ". Write " + value).orElse(""))
                    .aliases(aliases)
                    .cause(field.text())
                    .fix(damage.original().map(value -> field.change(value, damage.certain()))));
  }

  /** Whether a text has a parameter's form. That of a term or a code is another rule's. */
  static boolean fits(String text, String form) {
    return switch (form) {
      case "date" -> Iso8601.isDateTime(text);
      case "duration" -> Iso8601.isDuration(text) && !text.startsWith("-");
      case "count" -> text.matches("0*[1-9][0-9]*");
      case "whole" -> text.matches("[0-9]+");
      case "number" -> text.matches("[0-9]+(\\.[0-9]+)?");
      case "fraction" -> text.matches("0?\\.[0-9]+|0|1(\\.0+)?");
      case "range" -> text.matches("[0-9]+(\\.[0-9]+)?-[0-9]+(\\.[0-9]+)?");
      case "yesno" -> text.matches("[YN]");
      case "degrees" -> text.matches("[CF]");
      case "practice" -> !text.matches("(?i)Y|N|U|YES|NO");
      case "country" -> Identifiers.isCountry(text);
      default -> true;
    };
  }

  private static void format(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field value = row.value();
    if (summary.hasValue(row) && !fits(value.text(), parameter.form())) {
      boolean country = parameter.form().equals("country");
      Optional<String> meant =
          meant(value.text(), parameter.form()).filter(text -> fits(text, parameter.form()));
      findings
          .at(
              value,
              "%s is %s; it must be %s.",
              row.title(),
              value.quoted(),
              parameter.describeForm())
          .aliases(
              parameter.malformedIds()
                  + rejection(parameter)
                  + (parameter.form().equals("yesno") ? " CT2004" : ""))
          // GENC has a few codes of its own that are not listed here, and older guides show a
          // country's name.
          .errorOnlyIf(
              !country
                  || !(value.text().matches("X[A-Z]{2}")
                      || Identifiers.isCountry(row.field("TSVALCD").text())))
          .fix(
              meant.map(
                  text ->
                      value.change(
                          text,
                          !(country && value.text().length() == 2)
                              && !value.text().matches("[0-9]+[.,][0-9]{3}"))))
          .fix(
              row.code().equals("AGEMAX") && value.text().matches("(?i)no .*|none|unlimited")
                  ? MissingValueRules.moveToFlavor(row, NullFlavor.PINF, false)
                  : null)
          .fix(
              row.code().startsWith("AGEM") && value.text().matches("[0-9]+")
                  ? value.change("P" + value.text() + "Y", false)
                  : null);
    }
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
                  : upper);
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
