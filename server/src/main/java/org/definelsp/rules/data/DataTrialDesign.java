package org.definelsp.rules.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.Internal;
import org.definelsp.dataset.Answer;
import org.definelsp.records.Declaration;
import org.definelsp.records.Hit;
import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Severity;
import org.definelsp.study.DatasetFile;

/**
 * Arms, elements, epochs, visits, criteria or sets contradict each other, or the subjects' data.
 */
@Internal
public final class DataTrialDesign extends DeclaredRule {
  public static final String ID = "data-trial-design";

  DataTrialDesign() {
    super(ID, Severity.ERROR, "SDTMIG and SENDIG; Pinnacle 21");
  }

  /** In the words of the other {@code data-} rules, which released baselines know it by. */
  public static void report(Findings findings, Hit hit, DatasetFile file, Scope scope) {
    Declaration condition = hit.rule();
    String id = condition.aliases().get(0);
    Map<List<String>, Answer.Found> byValues = new LinkedHashMap<>();
    List<Answer.Found> each = new ArrayList<>();
    for (int index = 0; index < Math.max(1, hit.count()); index++) {
      List<String> values = hit.shown(index).stream().map(shown -> shown.value().text()).toList();
      Answer.Found found = new Answer.Found(values, hit.count() == 0 ? 1 : hit.record(index), 1);
      each.add(found);
      byValues.merge(
          values,
          found,
          (first, next) -> new Answer.Found(values, first.first(), first.count() + 1));
    }
    List<Answer.Found> shown =
        condition.id().equals("repeated") ? each : List.copyOf(byValues.values());
    Data data = new Data(file, scope);
    Fault fault = Fault.of(condition.id(), "%s %s: %s.");
    Object[] arguments = {file.id(), hit.message(0)};
    data.report(findings, fault, hit.variable(), shown, arguments)
        .orElseThrow()
        .records(each.size(), data.listing(fault, hit.variable(), each, arguments))
        .also(id)
        .about(id)
        .cause(id)
        .errorOnlyIf(!condition.text("Severity").equals("warning"));
  }
}
