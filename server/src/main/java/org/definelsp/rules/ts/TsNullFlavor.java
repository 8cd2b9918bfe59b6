package org.definelsp.rules.ts;

import java.util.Locale;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;
import org.definelsp.standards.NullFlavor;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;

/** A null flavor stands in TSVAL, stands beside a value, or is no ISO 21090 code. */
final class TsNullFlavor extends PartRule<Summary, TsRow> {
  private static final Fault IN_VALUE =
      Fault.of(
              "in-value",
              "%s is %s, which is no value but a null flavor. Leave TSVAL empty, and write %s in"
                  + " TSVALNF.")
          .sometimes(
              () ->
                  "SD1297 CG0291 SE2237 SD2018 CG0260 SEND288 TRC1734 "
                      + ParameterIds.all(TsNullFlavor::malformedIds));
  private static final Fault BESIDE_VALUE =
      Fault.of(
          "beside-value",
          "%s has both a value and the null flavor %s; it may have only one.",
          "SD2018 CG0260 SEND288");
  private static final Fault UNKNOWN =
      Fault.of("unknown", "TSVALNF of %s is %s, which is no ISO 21090 code.%s", "SD2283 CG0459");

  TsNullFlavor() {
    super(
        "ts-null-flavor",
        Severity.ERROR,
        "SDTMIG and SENDIG; ISO 21090",
        TsWalks.ROWS,
        IN_VALUE,
        BESIDE_VALUE,
        UNKNOWN);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    Optional<NullFlavor> inValue = summary.flavorInValue(row);
    if (row.value().isSet() && inValue.isPresent() && hasAPlaceForIt(summary, row)) {
      reportInValue(summary, row, inValue.get(), findings);
      return;
    }
    Field flavor = row.nullFlavor();
    if (!flavor.isSet()) {
      return;
    }
    Optional<NullFlavor> known = NullFlavor.of(flavor.text());
    if (row.value().isSet()) {
      findings
          .report(BESIDE_VALUE, flavor, row.title(), flavor.quoted())
          .fix(new Fix("Clear TSVALNF", false, flavor.clear()).manualIf(known.isEmpty()));
    } else if (known.isEmpty() || !isSpeltRight(summary, flavor, known.get())) {
      Optional<String> meant = known.map(NullFlavor::name);
      String advice =
          meant.isPresent()
              ? Words.didYouMean(meant)
              : " The usual ones are NA, NAV, UNK and PINF.";
      findings
          .report(UNKNOWN, flavor, row.title(), flavor.quoted(), advice)
          .fix(meant.map(code -> flavor.change(code, true)));
    }
  }

  /** SENDIG 3.0 has no TSVALNF, so its studies can only say it in TSVAL. */
  private static boolean hasAPlaceForIt(Summary summary, TsRow row) {
    return summary.model() == Model.SDTM
        || row.sheet().has("TSVALNF")
        || !(summary.guide().version().isEmpty() || summary.guide().isBefore("3.1"));
  }

  private static boolean isSpeltRight(Summary summary, Field written, NullFlavor flavor) {
    return written.is(flavor.name())
        || (summary.model() == Model.SEND && written.is(flavor.meaning().toUpperCase(Locale.ROOT)));
  }

  private static void reportInValue(
      Summary summary, TsRow row, NullFlavor found, Findings findings) {
    TsParameter parameter = summary.parameter(row);
    Field flavor = row.nullFlavor();
    boolean safe =
        (flavor.isMissing() || flavor.is(found.name()))
            && parameter.emptyIds().isEmpty()
            // NA is Namibia too.
            && !parameter.form().equals("country")
            && !row.field("TSVALCD").isSet()
            && !Needs.isStart(parameter);
    findings
        .report(IN_VALUE, row.value(), row.title(), row.value().quoted(), found)
        .also(summary.ids("SD1297", "SE2237"))
        .alsoIf(!flavor.isSet() && !found.name().equals("NA"), "CG0291")
        .alsoIf(flavor.isSet(), "SD2018 CG0260 SEND288")
        .also(malformedIds(parameter))
        .alsoIf(Needs.isStart(parameter) && !summary.ts().isSimplified(), ParameterIds.REJECTION)
        .fix(RowFixes.moveToFlavor(row, found, safe));
  }

  /** The published rule for GLPTYP is only about a yes or no. */
  private static String malformedIds(TsParameter parameter) {
    return parameter.form().equals("practice") ? "" : parameter.malformedIds();
  }
}
