package org.definelsp.rules.data;

import java.util.List;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A mandatory variable is empty in some records. */
final class DataMandatory extends PartRule<Pair, Variable> {
  private static final Fault EMPTY =
      Fault.of("empty", "%s is mandatory, but is empty: %s.").sometimes("SD0002");

  DataMandatory() {
    super("data-mandatory", Severity.ERROR, "Define-XML", DataWalks.SHARED_VARIABLES, EMPTY);
  }

  @Override
  protected void check(Pair pair, Variable variable, Findings findings) {
    Field mandatory = variable.ref().field(Property.MANDATORY);
    // TCG 4.1.1.3 wants the arms of screen failures empty, even where the guide requires them.
    if (!mandatory.isYes() || variable.id().matches("(ACT)?ARM(CD)?")) {
      return;
    }
    Data data = pair.data();
    List<Answer.Found> found =
        data.where("empty", values -> values.get(0).isEmpty(), variable.id()).found();
    data.contradict(findings, EMPTY, mandatory, variable.id(), found, variable.title())
        .ifPresent(
            finding -> {
              boolean tabulation = !pair.review().is(Model.ADAM);
              boolean required =
                  tabulation && pair.isInGuideAs(variable, GuideVariable.Core.REQUIRED);
              finding
                  .alsoIf(required, "SD0002")
                  .errorOnlyIf(tabulation)
                  .hint(
                      () ->
                          variable.hasNoData()
                              ? " It cannot be both mandatory and marked as having no data."
                              : "")
                  .fix(required ? null : mandatory.change("No", false));
            });
  }
}
