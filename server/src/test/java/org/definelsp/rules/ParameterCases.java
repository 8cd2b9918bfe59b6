package org.definelsp.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.standards.TsParameter;
import org.definelsp.text.Resources;
import org.definelsp.text.Source;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;

/**
 * A small Trial Summary for each fault that a row of {@code ts-parameters.tsv} has ids for, and for
 * faults of columns.
 */
record ParameterCases(Model model, String rule, String ids, String rows) {
  private static final String HEADER = "TSPARMCD,TSVAL,TSVALCD,TSVCDREF,TSVAL1,TSVAL2\n";
  private static final String CONDITIONS =
      "ADDON,Y\nHLTSUBJI,N\nSTYPE,INTERVENTIONAL\nTSLOC,Ohio\n";

  static Stream<ParameterCases> all() {
    List<ParameterCases> cases = new ArrayList<>();
    for (Model model : List.of(Model.SDTM, Model.SEND)) {
      for (TsParameter parameter : TsParameter.all(model)) {
        String code = parameter.code();
        String others = CONDITIONS.replaceAll("(?m)^" + code + ",.*\n", "");
        cases.add(
            new ParameterCases(
                model,
                parameter.askedBy().equals("start") ? "ts-start-date" : "ts-missing-parameters",
                parameter.absentIds(),
                others));
        cases.add(
            new ParameterCases(
                model, "ts-repeated", parameter.repeatedIds(), code + ",1\n" + code + ",2"));
        cases.add(
            new ParameterCases(
                model,
                parameter.form().startsWith("C") ? "ts-term" : "ts-value-format",
                parameter.malformedIds(),
                code + (parameter.form().equals("practice") ? ",Y" : ",wrong")));
        cases.add(
            new ParameterCases(model, "ts-missing-value", parameter.emptyIds(), others + code));
        cases.add(
            new ParameterCases(
                model, "ts-reference", parameter.referenceIds(), code + ",USA,,Wrong"));
        cases.add(
            new ParameterCases(
                model, "ts-value-code", parameter.codeIds(), code + ",Something,12"));
      }
    }
    cases.add(new ParameterCases(Model.SDTM, "ts-continuation", "CG0261", "TITLE,,,,rest"));
    cases.add(new ParameterCases(Model.SDTM, "ts-continuation", "CG0262", "TITLE,a,,,,rest"));
    cases.add(new ParameterCases(Model.SEND, "ts-continuation", "SEND281", "STITLE,,,,rest"));
    cases.add(
        new ParameterCases(Model.SEND, "ts-long-text", "SE2277", "STITLE," + "word ".repeat(41)));
    return cases.stream().filter(each -> !each.ids.isEmpty());
  }

  String name() {
    return rule + " " + ids;
  }

  List<Finding> verify() {
    Source source = Source.of(Project.FIXTURES.resolve("alone/ts.csv"), HEADER + rows);
    Overrides standard =
        new Overrides(
            Optional.empty(),
            Optional.empty(),
            Optional.of(new GuideId(model, "")),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of());
    List<Finding> found =
        new Workspace(standard)
            .check(List.of(source.path()), Snapshot.DISK.with(source), () -> {}).findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .toList();
    assertThat(found.stream().flatMap(finding -> finding.aliases().stream()))
        .containsAll(Resources.words(ids));
    return found;
  }
}
