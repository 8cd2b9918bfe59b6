package org.definelsp.rules.ts;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Words;

/** A cell is still to be filled in, or a value has markup left in it. */
final class TsPlaceholder extends PartRule<Summary, TsRow> {
  private static final Fault IN_VALUE =
      Fault.of("in-value", "%s is %s, which looks like a placeholder.")
          .sometimes(() -> ParameterIds.all(ParameterIds::ofBadValue));
  private static final Fault MARKUP =
      Fault.of("markup", "The value of %s has markup that a program left in it: %s.").asHabit();
  private static final Fault IN_COLUMN =
      Fault.of("in-column", "%s is %s, which looks like a placeholder.");

  private static final Pattern TAG_OR_LIST =
      Pattern.compile("</?(p|div|span|br|b|i|ul|li|usdm:\\w+)( [^<>]*)?/?>|^\\['.*']$");

  TsPlaceholder() {
    super(
        "ts-placeholder",
        Severity.WARNING,
        "Define LSP",
        TsWalks.ROWS,
        IN_VALUE,
        MARKUP,
        IN_COLUMN);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field value = row.value();
    if (value.isSet() && Summary.isPlaceholder(value.text())) {
      findings
          .report(IN_VALUE, value, row.title(), value.quoted())
          .also(ParameterIds.ofBadValue(parameter))
          .errorOnlyIf(!ValueForms.fits(value.text(), parameter.form()));
    } else if (value.isSet()) {
      Matcher markup = TAG_OR_LIST.matcher(row.wholeValue());
      if (markup.find() && summary.terms(row).isEmpty()) {
        findings.report(MARKUP, value, row.title(), Words.quote(markup.group()));
      }
    }
    for (String column : List.of("STUDYID", "TSVALCD", "TSVCDVER")) {
      Field field = row.field(column);
      // Each row repeats STUDYID, so the first stands for all.
      if (field.isSet()
          && Summary.isPlaceholder(field.text())
          && (!column.equals("STUDYID") || row.equals(summary.ts().rows().get(0)))) {
        findings
            .report(IN_COLUMN, field, column, field.quoted())
            .about(summary.identify(field.text()))
            .throughoutIf(column.equals("STUDYID"));
      }
    }
  }
}
