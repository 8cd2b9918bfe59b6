package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.ResultDisplay;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** Analysis results metadata. */
final class ResultRules {
  static final List<Check<Review>> CHECKS =
      List.of(
          Checks.inDefine2(new Check<>("define-results-standard", ResultRules::standard)),
          results("define-result-parameter", ResultRules::parameter),
          results("define-result-inputs", ResultRules::inputs),
          results("define-result-description", ResultRules::description));

  private static final List<String> REASONS =
      List.of(
          "DATA DRIVEN",
          "REQUESTED BY REGULATORY AGENCY",
          "SPECIFIED IN PROTOCOL",
          "SPECIFIED IN SAP");
  private static final List<String> PURPOSES =
      List.of(
          "PRIMARY OUTCOME MEASURE", "SECONDARY OUTCOME MEASURE", "EXPLORATORY OUTCOME MEASURE");

  private ResultRules() {}

  private static Check<Review> results(String rule, Checks.Each<ResultDisplay.Result> body) {
    return Checks.inDefine2(
        Checks.each(
            rule,
            review ->
                review.metadata().parts().displays().stream()
                    .flatMap(display -> display.results().stream())
                    .toList(),
            body));
  }

  private static void standard(Review review, Findings findings) {
    List<ResultDisplay> displays = review.metadata().parts().displays();
    if (!displays.isEmpty() && (review.is(Model.SDTM) || review.is(Model.SEND))) {
      findings.at(
          displays.get(0).location(),
          "Analysis results belong in the define.xml of ADaM, not of %s.",
          review.guide().orElseThrow().model().title());
    }
  }

  private static void parameter(Review review, ResultDisplay.Result result, Findings findings) {
    Metadata metadata = review.metadata();
    Field parameter = result.field(Property.PARAMETER);
    List<Optional<Dataset>> inputs =
        result.inputs().stream()
            .map(input -> metadata.datasetByOid(input.field(Property.DATASET)))
            .toList();
    List<String> codes =
        inputs.stream()
            .flatMap(Optional::stream)
            .flatMap(dataset -> metadata.variable(dataset, "PARAMCD").stream())
            .map(variable -> variable.item().oid().text())
            .toList();
    if (parameter.isMissing()) {
      result.inputs().stream()
          .flatMap(input -> metadata.whereClause(input.field(Property.WHERE_CLAUSE)).stream())
          .flatMap(clause -> clause.conditions().stream())
          .map(condition -> condition.field(Property.ITEM).text())
          .filter(codes::contains)
          .findFirst()
          .ifPresent(
              oid ->
                  findings
                      .at(
                          result.oid(),
                          "The result %s selects parameters, so it needs ParameterOID.",
                          result.oid().quoted())
                      .aliases("DD0092")
                      .fix(parameter.change(oid, codes.size() == 1)));
    } else if (metadata.item(parameter).isPresent()
        && !codes.contains(parameter.text())
        && inputs.stream().flatMap(Optional::stream).filter(metadata::knowsAllVariables).count()
            == inputs.size()) {
      findings
          .at(
              parameter,
              "ParameterOID is %s; it must be the PARAMCD of a dataset that the result reads.",
              parameter.quoted())
          .aliases("DD0093")
          .fix(codes.stream().findFirst().map(oid -> parameter.change(oid, false)));
    }
  }

  private static void inputs(Review review, ResultDisplay.Result result, Findings findings) {
    Metadata metadata = review.metadata();
    if (result.inputs().size() > 1 && result.comment().isMissing()) {
      findings
          .at(
              result.comment(),
              "The result %s reads several datasets, so it needs a comment that says how they are"
                  + " joined.",
              result.oid().quoted())
          .aliases("DD0094");
    }
    if (!result.inputs().isEmpty()
        && result.inputs().stream()
            .allMatch(input -> input.variables().isEmpty() && input.node().isWhole())) {
      findings
          .at(result.oid(), "The result %s names no analysis variable.", result.oid().quoted())
          .aliases("DD0096");
    }
    for (ResultDisplay.Input input : result.inputs()) {
      metadata
          .datasetByOid(input.field(Property.DATASET))
          .filter(metadata::knowsAllVariables)
          .ifPresent(
              dataset ->
                  input.variables().stream()
                      .filter(
                          oid ->
                              metadata.item(oid).isPresent()
                                  && dataset.refs().stream()
                                      .noneMatch(ref -> ref.field(Property.ITEM).is(oid.text()))
                                  && metadata.uses(metadata.item(oid).orElseThrow()).stream()
                                      .noneMatch(use -> use.dataset().id().equals(dataset.id())))
                      .forEach(
                          oid ->
                              findings
                                  .at(
                                      oid,
                                      "The analysis variable %s is no variable of %s.",
                                      oid.quoted(),
                                      dataset.id())
                                  .aliases("")));
    }
  }

  private static void description(Review review, ResultDisplay.Result result, Findings findings) {
    for (XmlNode program : ((XmlNode) result.node()).children("arm:ProgrammingCode")) {
      if (!program.children("arm:Code").isEmpty() && program.field("@Context").isMissing()) {
        findings
            .at(
                program.location(),
                "The code of the result %s should name its language or software in Context.",
                result.oid().quoted())
            .aliases("DD0098");
      }
    }
    term(result.field(Property.REASON), "reason", REASONS, "DD0099", findings);
    term(result.field(Property.ANALYSIS_PURPOSE), "purpose", PURPOSES, "DD0100", findings);
  }

  private static void term(
      Field field, String noun, List<String> terms, String alias, Findings findings) {
    if (field.isSet() && !terms.contains(field.text())) {
      findings
          .at(
              field,
              "The analysis %s is %s; CDISC's terms are %s.",
              noun,
              field.quoted(),
              Words.and(terms))
          .aliases(alias)
          .fix(Nearest.spelling(field.text(), terms).map(term -> field.change(term, true)));
    }
  }
}
