package org.definelsp.rules.ts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;

/** TSSEQ is empty, no whole number, or the same in two rows of a parameter. */
final class TsSequence extends PartRule<Summary, List<TsRow>> {
  private static final Fault EMPTY =
      Fault.of("empty", "TSSEQ of %s is empty; it must be a whole number.", "SD0002").asHabit();
  private static final Fault NOT_WHOLE =
      Fault.of("not-whole", "TSSEQ of %s is %s; it must be a whole number.");
  private static final Fault TWICE =
      Fault.of("twice", "%s has TSSEQ %s twice; the first is in %s.", "SD1038 CG0268 SEND246");

  TsSequence() {
    super(
        "ts-sequence",
        Severity.ERROR,
        "SDTMIG and SENDIG",
        TsWalks.PARAMETERS,
        EMPTY,
        NOT_WHOLE,
        TWICE);
  }

  @Override
  protected void check(Summary summary, List<TsRow> rows, Findings findings) {
    Map<Integer, Field> seen = new HashMap<>();
    Lazy<Optional<Fix>> fix = new Lazy<>(() -> Optional.of(renumber(rows)));
    for (TsRow row : rows) {
      Field number = row.field("TSSEQ");
      // A program that writes numbers as floats gives 1.0.
      if (number.text().matches("[0-9]{1,9}(\\.0+)?")) {
        Field first = seen.putIfAbsent((int) Double.parseDouble(number.text()), number);
        if (first != null) {
          findings
              .report(TWICE, number, row.title(), number.text(), first.location().describe())
              .related(first.location(), "The first")
              .fixLater(fix::get);
        }
      } else if (number.isSet()) {
        findings.report(NOT_WHOLE, number, row.title(), number.quoted()).fixLater(fix::get);
      } else if (number.isMissing() && row.sheet().has("TSVAL")) {
        findings.report(EMPTY, number, row.title()).fixLater(fix::get);
      }
    }
  }

  private static Fix renumber(List<TsRow> rows) {
    return new Fix(
        "Number the rows of " + rows.get(0).title() + " from 1",
        true,
        IntStream.range(0, rows.size())
            .mapToObj(i -> rows.get(i).field("TSSEQ").set(String.valueOf(i + 1)))
            .flatMap(List::stream)
            .toList());
  }
}
