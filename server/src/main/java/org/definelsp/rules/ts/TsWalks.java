package org.definelsp.rules.ts;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Walk;
import org.definelsp.study.TsRow;

/** What the rules about a Trial Summary look at. */
final class TsWalks {
  static final Walk<Summary, Summary> ALL =
      Walk.over(scope -> scope.summaries().stream().map(ts -> new Summary(ts, scope)).toList());

  static final Walk<Summary, TsRow> ROWS = ALL.units(summary -> summary.ts().rows());

  /** The rows that {@link Summary#hasValue have a value} to check. */
  static final Walk<Summary, TsRow> VALUED_ROWS = ROWS.only(Summary::hasValue);

  /** All rows of each parameter, which are reached from its first. */
  static final Walk<Summary, List<TsRow>> PARAMETERS =
      ROWS.some(
          (summary, row) ->
              Optional.of(summary.ts().rows(row.code()))
                  .filter(rows -> !row.code().isEmpty() && rows.get(0).equals(row)));

  private TsWalks() {}

  static Walk<Summary, TsRow> rowsOf(String code) {
    return ALL.units(summary -> summary.ts().rows(code));
  }
}
