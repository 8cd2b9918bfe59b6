package org.definelsp.rules.ts;

import java.util.List;
import java.util.function.Supplier;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.table.Row;
import org.definelsp.text.Words;

/** A spreadsheet has rewritten a date, a range or a code, or is about to. */
final class TsExcelDamage extends PartRule<Summary, TsRow> {
  private static final Supplier<String> DATE_IDS = () -> idsOfForms("date") + " CG0289";
  private static final Supplier<String> CODE_IDS = () -> ParameterIds.all(TsParameter::codeIds);

  private static final Fault DATE_NUMBER =
      Fault.of(
              "date-number",
              "%s is %s: that is Excel's number for a date. Write %s. Format the column as Text to"
                  + " keep it so.")
          .sometimes(DATE_IDS)
          .asHabit();
  private static final Fault REWRITTEN_DATE =
      Fault.of(
              "rewritten-date",
              "%s is %s: that is how Excel or SAS shows a date. Write %s. Format the column as Text"
                  + " to keep it so.")
          .sometimes(DATE_IDS);
  private static final Fault AMBIGUOUS_DATE =
      Fault.of(
              "ambiguous-date",
              "%s is %s: that is how Excel rewrites a date, and day and month are ambiguous: it may"
                  + " be %s. Format the column as Text to keep it so.")
          .sometimes(DATE_IDS);
  private static final Fault TAKEN_FOR_DATE =
      Fault.of(
              "taken-for-date",
              "%s is %s: Excel took it for a date. It must be %s. Format the column as Text to keep"
                  + " it so.")
          .sometimes(() -> idsOfForms("range", "cas"));
  private static final Fault DROPPED_ZERO =
      Fault.of(
          "dropped-zero",
          "%s is %s: Excel took it for a number and dropped its zero. Write %s. Format the column"
              + " as Text to keep it so.");
  private static final Fault SCIENTIFIC =
      Fault.of(
              "scientific",
              "%s is %s: Excel wrote the code in scientific notation. Write %s. Format the column"
                  + " as Text to keep it so.")
          .sometimes(CODE_IDS);
  private static final Fault LOST_DIGITS =
      Fault.of(
              "lost-digits",
              "%s is %s: Excel wrote the code in scientific notation, and its last digits are lost."
                  + " Look it up again. Format the column as Text to keep it so.")
          .sometimes(CODE_IDS);
  private static final Fault DATE_CELL =
      Fault.of(
              "date-cell",
              "Excel holds %s of %s as a date, and will save it to CSV in another form. Format the"
                  + " column as Text, and type it again.")
          .as(Severity.WARNING);

  TsExcelDamage() {
    super(
        "ts-excel-damage",
        Severity.ERROR,
        "ISO 8601; TCG 4.1.4.2",
        TsWalks.ROWS,
        DATE_NUMBER,
        REWRITTEN_DATE,
        AMBIGUOUS_DATE,
        TAKEN_FOR_DATE,
        DROPPED_ZERO,
        SCIENTIFIC,
        LOST_DIGITS,
        DATE_CELL);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field value = row.value();
    Field code = row.field("TSVALCD");
    Field version = row.field("TSVCDVER");
    if (value.isSet()) {
      ExcelDamage.inValue(row, parameter)
          .ifPresent(
              damage ->
                  report(row.title(), value, damage, parameter, findings)
                      .also(ParameterIds.ofBadValue(parameter)));
    }
    if (code.isSet()) {
      ExcelDamage.inCode(code.text())
          .ifPresent(
              damage ->
                  report("TSVALCD of " + row.title(), code, damage, parameter, findings)
                      .also(parameter.codeIds()));
    }
    // The version of another dictionary may look like a date without being one.
    if (version.isSet() && (row.namesCdisc() || version.text().contains("/"))) {
      ExcelDamage.inDate(version.text())
          .ifPresent(
              damage ->
                  report("TSVCDVER of " + row.title(), version, damage, parameter, findings)
                      .alsoIf(row.namesCdisc(), "CG0289"));
    }
    if (summary.hasValue(row) && row.row().has(row.sheet().column("TSVAL"), Row.Trait.DATE)) {
      findings.report(DATE_CELL, value, value.quoted(), row.title());
    }
  }

  private static Findings.Draft report(
      String title, Field field, ExcelDamage damage, TsParameter parameter, Findings findings) {
    Fault fault =
        switch (damage.kind()) {
          case DATE_NUMBER -> DATE_NUMBER;
          case REWRITTEN_DATE -> REWRITTEN_DATE;
          case AMBIGUOUS_DATE -> AMBIGUOUS_DATE;
          case TAKEN_FOR_DATE -> TAKEN_FOR_DATE;
          case DROPPED_ZERO -> DROPPED_ZERO;
          case SCIENTIFIC -> SCIENTIFIC;
          case LOST_DIGITS -> LOST_DIGITS;
        };
    String right =
        damage.readings().isEmpty() ? parameter.describeForm() : Words.or(damage.readings());
    return findings
        .report(fault, field, title, field.quoted(), right)
        .cause(field.text())
        .fix(damage.original().map(value -> field.change(value, damage.certain())));
  }

  private static String idsOfForms(String... forms) {
    List<String> wanted = List.of(forms);
    return ParameterIds.where(
        parameter -> wanted.contains(parameter.form()), ParameterIds::ofBadValue);
  }
}
