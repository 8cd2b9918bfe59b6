package org.definelsp.rules.ts;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.PlainText;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Ascii;
import org.definelsp.text.Words;

/** Free text has a character that is not printable ASCII, or is a lone full stop. */
final class TsCharacters extends PartRule<Summary, TsRow> {
  private static final Fault NOT_ASCII =
      Fault.of(
              "not-ascii",
              "The value of %s has %s, which is not printable ASCII and may be garbled at FDA.")
          .sometimes("SD1021")
          .asHabit();
  private static final Fault FULL_STOP =
      Fault.of(
          "full-stop",
          "The value of %s is a full stop, which is how SAS prints a missing number.",
          "SD1021");

  TsCharacters() {
    super(
        "ts-characters",
        Severity.WARNING,
        "SAS transport format; TCG 3.3.5",
        TsWalks.VALUED_ROWS,
        NOT_ASCII,
        FULL_STOP);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    // A malformed value and a wrong term have their own findings.
    if (!ValueForms.fits(row.value().text(), summary.parameter(row).form())
        || summary.terms(row).isPresent()) {
      return;
    }
    for (Field part : row.parts()) {
      // A line break that wraps a cell's text is layout, until it is in a dataset.
      String text = row.sheet().table().isDataset() ? part.text() : part.text().replace('\n', ' ');
      int special = Ascii.firstOther(text);
      if (special >= 0) {
        findings
            .report(NOT_ASCII, part, row.title(), Words.character(special))
            .alsoIf(special == '\r' || special == '\n', "SD1021")
            .namingTheEncoding()
            .fix(PlainText.fix(part, text));
      } else if (text.equals(".")) {
        findings.report(FULL_STOP, part, row.title());
      }
    }
  }
}
