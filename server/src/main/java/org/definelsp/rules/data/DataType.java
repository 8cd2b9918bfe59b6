package org.definelsp.rules.data;

import java.util.List;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Variable;

/** A variable is described as numeric but stored as text, or the reverse; or it has fractions. */
final class DataType extends PartRule<Pair, Variable> {
  private static final Fault DIFFERS =
      Fault.of("differs", "%s is of type %s here, but %s in %s.", "SD0059");
  private static final Fault FRACTIONS =
      Fault.of("fractions", "%s is of type integer, but has fractions: %s.")
          .as(Severity.WARNING)
          .asHabit();

  DataType() {
    super(
        "data-type",
        Severity.ERROR,
        "Define-XML; Pinnacle 21",
        DataWalks.SHARED_VARIABLES,
        DIFFERS,
        FRACTIONS);
  }

  @Override
  protected void check(Pair pair, Variable variable, Findings findings) {
    Item item = variable.item();
    Field type = item.type();
    Data data = pair.data();
    boolean numeric = data.column(variable.id()).numeric();
    if (item.isNumeric().filter(said -> said != numeric).isPresent()
        && (pair.metadata().isDefine() || !item.hasDateType())) {
      findings
          .report(
              DIFFERS,
              type,
              variable.title(),
              type.text(),
              numeric ? "numeric" : "character",
              pair.fileName())
          .about(pair.own(type))
          .fix(type.change(numeric ? "float" : "text", false));
    }
    if (numeric && type.is("integer")) {
      List<Answer.Found> found =
          data.where("fraction", values -> values.get(0).indexOf('.') >= 0, variable.id()).found();
      data.contradict(findings, FRACTIONS, type, variable.id(), found, variable.title())
          .ifPresent(finding -> finding.fix(type.change("float", false)));
    }
  }
}
