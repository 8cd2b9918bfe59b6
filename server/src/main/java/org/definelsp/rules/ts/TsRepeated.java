package org.definelsp.rules.ts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;

/** A parameter has more rows than it may, or the same value twice. */
final class TsRepeated extends PartRule<Summary, List<TsRow>> {
  private static final Fault FURTHER_ROW =
      Fault.of("further-row", "%s may have only one row; the first is %s.")
          .sometimes(() -> ParameterIds.all(TsParameter::repeatedIds) + " SEND245");
  private static final Fault SAME_VALUE =
      Fault.of("same-value", "%s has the value %s twice; the first is in %s.", "SEND245");

  TsRepeated() {
    super(
        "ts-repeated",
        Severity.ERROR,
        "SDTMIG and SENDIG",
        TsWalks.PARAMETERS.only((summary, rows) -> rows.size() > 1),
        FURTHER_ROW,
        SAME_VALUE);
  }

  @Override
  protected void check(Summary summary, List<TsRow> rows, Findings findings) {
    TsParameter parameter = summary.parameter(rows.get(0));
    boolean single =
        parameter.hasOneRow() || (Needs.isStart(parameter) && summary.model() == Model.SDTM);
    Map<List<String>, TsRow> seen = new HashMap<>();
    for (TsRow row : rows) {
      TsRow same =
          row.value().isSet()
              ? seen.putIfAbsent(List.of(row.wholeValue(), row.field("TSGRPID").text()), row)
              : null;
      if (single && !row.equals(rows.get(0))) {
        Location first = rows.get(0).field("TSPARMCD").location();
        findings
            .report(FURTHER_ROW, row.field("TSPARMCD"), row.title(), first.describe())
            .about(row.value().text())
            .also(parameter.repeatedIds())
            .alsoIf(same != null, "SEND245")
            .errorOnlyIf(parameter.hasOneRow())
            .related(first, "The first")
            // Of two values, either may be the right one.
            .fix(
                removal(row)
                    .manualIf(
                        same == null ? row.value().isSet() : !row.row().addsNothingTo(same.row())));
      } else if (same != null) {
        Location first = same.value().location();
        findings
            .report(SAME_VALUE, row.value(), row.title(), row.value().quoted(), first.describe())
            .errorOnlyIf(summary.model() == Model.SEND)
            .related(first, "The first")
            .fix(removal(row).manualIf(!row.row().addsNothingTo(same.row())));
      }
    }
  }

  private static Fix removal(TsRow row) {
    return Fix.unsafe("Remove this row", row.sheet().table().remove(row.row()));
  }
}
