package org.definelsp.rules.ts;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.TrialSummary;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;

/** The treatments and the control do not fit together, or a row holds several ingredients. */
final class TsTreatments extends PartRule<Summary, TsRow> {
  private static final Fault PLACEBO =
      Fault.of(
          "placebo",
          "COMPTRT is for active comparators. A placebo is told by TCNTRL being PLACEBO, and"
              + " needs no row here.");
  private static final Fault NO_ACTIVE_CONTROL =
      Fault.of("no-active-control", "%s is a comparator, so TCNTRL should have a row with ACTIVE.");
  private static final Fault NOT_ADD_ON =
      Fault.of("not-add-on", "%s is a current therapy that the study adds to, but ADDON is N.");
  private static final Fault NONE_AND_CONTROL =
      Fault.of("none-and-control", "TCNTRL is NONE, but %s names the control %s.");
  private static final Fault INGREDIENTS =
      Fault.of(
          "ingredients",
          "%s is %s; each active ingredient should have a row of its own, with its UNII.");

  private static final Fault UNIT_IN_DOSE =
      Fault.of("unit-in-dose", "DOSE is %s; it should be the number alone, with the unit in DOSU.");
  private static final Set<String> PARAMETERS =
      Set.of("TRT", "CURTRT", "COMPTRT", "TCNTRL", "DOSE");
  private static final Pattern WITH_A_UNIT =
      Pattern.compile("^([0-9]*\\.?[0-9]+) ?((?!to\\b)[\\p{L}%][\\p{L}%0-9/^]*)$");
  private static final Pattern SEVERAL =
      Pattern.compile("(?i) \\+ |; ?\\p{L}|\\p{L}{5}(/| and | plus )\\p{L}{5}");

  TsTreatments() {
    super(
        "ts-treatments",
        Severity.WARNING,
        "SDTMIG; TCG 6.4.1",
        TsWalks.ROWS.where(summary -> summary.model() == Model.SDTM),
        PLACEBO,
        NO_ACTIVE_CONTROL,
        NOT_ADD_ON,
        NONE_AND_CONTROL,
        INGREDIENTS,
        UNIT_IN_DOSE);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    String code = row.code();
    if (!PARAMETERS.contains(code) || !summary.hasValue(row)) {
      return;
    }
    TrialSummary ts = summary.ts();
    Field value = row.value();
    if (code.equals("COMPTRT") && value.text().equalsIgnoreCase("placebo")) {
      findings.report(PLACEBO, value);
    } else if (code.equals("COMPTRT")
        && ts.value("TCNTRL").isPresent()
        && !ts.says("TCNTRL", "ACTIVE")) {
      findings.report(NO_ACTIVE_CONTROL, value, value.quoted());
    } else if (code.equals("CURTRT") && ts.says("ADDON", "N")) {
      findings.report(NOT_ADD_ON, value, value.quoted());
    } else if (code.equals("TCNTRL") && value.is("NONE")) {
      controlInGroup(ts, row)
          .ifPresent(
              other ->
                  findings
                      .report(NONE_AND_CONTROL, value, other.location().describe(), other.quoted())
                      .related(other.location(), "The control"));
    } else if (code.equals("DOSE") && WITH_A_UNIT.matcher(value.text()).matches()) {
      findings.report(UNIT_IN_DOSE, value, value.quoted()).fix(withoutUnit(ts, value));
    } else if (code.endsWith("TRT") && SEVERAL.matcher(value.text()).find()) {
      findings.report(INGREDIENTS, value, row.title(), value.quoted());
    }
  }

  private static Optional<Field> controlInGroup(TrialSummary ts, TsRow row) {
    String group = row.field("TSGRPID").text();
    return ts.rows("TCNTRL").stream()
        .filter(
            other ->
                other.value().isOtherThan("NONE") && other.field("TSGRPID").text().equals(group))
        .map(TsRow::value)
        .findFirst();
  }

  /** Only where DOSU has that unit already, so that it is not lost. */
  private static Optional<Fix> withoutUnit(TrialSummary ts, Field dose) {
    return WITH_A_UNIT
        .matcher(dose.text())
        .results()
        .filter(
            parts ->
                ts.rows("DOSU").stream()
                    .anyMatch(unit -> unit.value().text().equalsIgnoreCase(parts.group(2))))
        .map(parts -> dose.change(parts.group(1), false))
        .findFirst();
  }
}
