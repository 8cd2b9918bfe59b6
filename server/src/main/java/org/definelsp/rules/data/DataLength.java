package org.definelsp.rules.data;

import java.util.List;
import java.util.Optional;
import org.definelsp.dataset.Answer;
import org.definelsp.dataset.Header;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;

/** The length of a text variable differs from its column's, or a value is longer. */
final class DataLength extends PartRule<Pair, Variable> {
  private static final Fault LONG_VALUE =
      Fault.of("long-value", "%s has the length %d here, but a value of %d characters: %s.")
          .as(Severity.ERROR);
  private static final Fault DIFFERS =
      Fault.of("differs", "%s has the length %d here, but %d in %s.").asHabit();

  DataLength() {
    super(
        "data-length",
        Severity.WARNING,
        "Define-XML",
        DataWalks.SHARED_VARIABLES,
        LONG_VALUE,
        DIFFERS);
  }

  @Override
  protected void check(Pair pair, Variable variable, Findings findings) {
    Field length = variable.item().length();
    Header.Column column = pair.data().column(variable.id());
    int said = length.number().orElse(-1);
    if (column.numeric() || said < 0 || variable.item().isNumeric().orElse(false)) {
      return;
    }
    Optional<Answer.Found> longer =
        pair.data().longest(variable.id()).filter(found -> found.value().length() > said);
    if (longer.isPresent()) {
      int used = longer.get().value().length();
      Fix fix = length.change(String.valueOf(Math.max(column.length(), used)), false);
      pair.data()
          .contradict(
              findings,
              LONG_VALUE,
              length,
              variable.id(),
              List.of(longer.get()),
              variable.title(),
              said,
              used)
          .ifPresent(finding -> finding.fix(fix));
    } else if (column.length() > 0 && column.length() != said && !variable.item().hasDateType()) {
      findings
          .report(DIFFERS, length, variable.title(), said, column.length(), pair.fileName())
          .about(pair.own(length))
          .fix(length.change(String.valueOf(column.length()), false));
    }
  }
}
