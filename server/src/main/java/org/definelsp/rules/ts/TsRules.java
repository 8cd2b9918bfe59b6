package org.definelsp.rules.ts;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Family;
import org.definelsp.rules.Findings;
import org.definelsp.study.TsRow;

/** The {@code ts-} family. */
public final class TsRules {
  private TsRules() {}

  /** The body of a rule that looks at one row at a time. */
  interface EachRow {
    void check(Summary summary, TsRow row, Findings findings);
  }

  public static Family<?> family() {
    return new Family<>(
        scope ->
            scope.study().targets().stream()
                .flatMap(file -> file.summaries().stream())
                .map(ts -> new Summary(ts, scope))
                .toList(),
        Stream.of(
                RowRules.CHECKS,
                ParameterRules.CHECKS,
                PresenceRules.CHECKS,
                ValueRules.CHECKS,
                ListedValueRules.CHECKS,
                MissingValueRules.CHECKS,
                TextRules.CHECKS,
                CodingRules.CHECKS,
                DesignRules.CHECKS)
            .flatMap(List::stream)
            .toList());
  }

  static Check<Summary> rows(String rule, EachRow body) {
    return new Check<>(
        rule,
        (summary, findings) ->
            summary.ts().rows().forEach(row -> body.check(summary, row, findings)));
  }
}
