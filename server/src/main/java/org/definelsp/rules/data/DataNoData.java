package org.definelsp.rules.data;

import java.util.ArrayList;
import java.util.List;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Fix;

/** An empty variable is not marked or explained, or what has values is marked as empty. */
final class DataNoData extends SubjectRule<Pair> {
  private static final Fault HAS_RECORDS =
      Fault.of("has-records", "%s is marked as having no data, but %s has records.")
          .as(Severity.ERROR);
  private static final Fault HAS_VALUES =
      Fault.of("has-values", "%s is marked as having no data, but has values: %s.")
          .as(Severity.ERROR);
  private static final Fault UNMARKED =
      Fault.of(
              "unmarked",
              "%s is empty in every record of %s, so it should have def:HasNoData=\"Yes\" and a"
                  + " comment.",
              "DEFINE-76")
          .sometimes("SD1149")
          .asHabit();
  private static final Fault UNEXPLAINED =
      Fault.of(
              "unexplained",
              "%s is expected, but is empty in every record of %s; a comment should say why.",
              "SD1149")
          .asHabit();

  DataNoData() {
    super(
        "data-no-data",
        Severity.WARNING,
        "Define-XML",
        DataWalks.DESCRIBED,
        HAS_RECORDS,
        HAS_VALUES,
        UNMARKED,
        UNEXPLAINED);
  }

  @Override
  protected void check(Pair pair, Findings findings) {
    List<Variable> shared = pair.shared();
    shared.forEach(variable -> slices(pair, variable, findings));
    if (shared.stream()
        .flatMap(variable -> pair.data().longest(variable.id()).stream())
        .allMatch(found -> found.value().isEmpty())) {
      return;
    }
    Field mark = pair.dataset().field(Property.NO_DATA);
    if (mark.isYes()) {
      findings.report(HAS_RECORDS, mark, pair.dataset().id(), pair.fileName()).fix(unmarking(mark));
    }
    for (Variable variable : shared) {
      if (pair.data().isEmpty(variable.id())) {
        empty(pair, variable, findings);
      } else {
        filled(pair, variable, findings);
      }
    }
  }

  private static void filled(Pair pair, Variable variable, Findings findings) {
    Field mark = variable.ref().field(Property.NO_DATA);
    if (mark.isYes()) {
      List<Answer.Found> longest =
          pair.data().longest(variable.id()).stream()
              .map(found -> new Answer.Found(found.values(), found.first(), 1))
              .toList();
      pair.data()
          .contradict(findings, HAS_VALUES, mark, variable.id(), longest, variable.title())
          .ifPresent(finding -> finding.fix(unmarking(mark)));
    }
  }

  /** An item is left alone if one of its where clauses cannot be tried on the records. */
  private static void slices(Pair pair, Variable variable, Findings findings) {
    List<Variable> slices = pair.metadata().slices(variable);
    if (slices.isEmpty() || !pair.metadata().is(DefineVersion.V2_1)) {
      return;
    }
    List<String> columns = new ArrayList<>(List.of(variable.id()));
    List<ValueLevel> levels =
        slices.stream().map(each -> ValueLevel.of(pair, each, columns)).toList();
    Answer empty =
        pair.data()
            .where("empty", values -> values.get(0).isEmpty(), columns.toArray(String[]::new));
    // Without the values themselves, the combinations are few.
    columns.set(0, "");
    Answer all = pair.data().all(columns.toArray(String[]::new));
    for (int i = 0;
        empty.complete()
            && all.complete()
            && !pair.data().isEmpty(variable.id())
            && i < slices.size();
        i++) {
      Variable slice = slices.get(i);
      ValueLevel level = levels.get(i);
      Field mark = slice.ref().field(Property.NO_DATA);
      if (mark.isMissing()
          && level.goesByOtherColumns(slice.ref().whereClauses().size())
          && level.recordsIn(all) == level.recordsIn(empty)) {
        boolean unmatched = level.recordsIn(all) == 0;
        findings
            .report(UNMARKED, slice.ref().location(), slice.title(), pair.fileName())
            .hint(() -> unmatched ? " No record meets its where clause." : "")
            .about(slice.item().oid().text())
            .fix(new Fix("Mark it as having no data", false, mark.set("Yes")).manualIf(true));
      }
    }
  }

  private static void empty(Pair pair, Variable variable, Findings findings) {
    Field mark = variable.ref().field(Property.NO_DATA);
    boolean noComment = variable.item().field(Property.COMMENT).isMissing();
    boolean unexplained =
        noComment
            && pair.metadata().isDefine()
            && pair.isInGuideAs(variable, GuideVariable.Core.EXPECTED);
    if (mark.isMissing()
        && pair.metadata().is(DefineVersion.V2_1)
        && !variable.ref().field(Property.MANDATORY).isYes()) {
      findings
          .report(UNMARKED, variable.ref().location(), variable.title(), pair.fileName())
          .about(variable.id())
          .alsoIf(unexplained, "SD1149")
          .fix(new Fix("Mark it as having no data", false, mark.set("Yes")).manualIf(noComment));
    } else if (unexplained && !mark.isYes() && !pair.review().is(Model.ADAM)) {
      findings
          .report(UNEXPLAINED, variable.ref().location(), variable.title(), pair.fileName())
          .about(variable.id());
    }
  }

  private static Fix unmarking(Field mark) {
    return new Fix("Remove the mark", false, mark.clear());
  }
}
