package org.definelsp.rules.define;

import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.ResultDisplay;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** An analysis's reason or purpose is no CDISC term, or its code does not name its language. */
final class DefineResultDescription extends PartRule<Review, ResultDisplay.Result> {
  private static final Fault NO_CONTEXT =
      Fault.of(
          "no-context",
          "The code of the result %s should name its language or software in Context.",
          "DD0098");
  private static final Fault REASON =
      Fault.of("reason", "The analysis reason is %s; CDISC's terms are %s.", "DD0099");
  private static final Fault PURPOSE =
      Fault.of("purpose", "The analysis purpose is %s; CDISC's terms are %s.", "DD0100").asHabit();

  private static final List<String> REASONS =
      List.of(
          "DATA DRIVEN",
          "REQUESTED BY REGULATORY AGENCY",
          "SPECIFIED IN PROTOCOL",
          "SPECIFIED IN SAP");
  private static final List<String> PURPOSES =
      List.of(
          "PRIMARY OUTCOME MEASURE", "SECONDARY OUTCOME MEASURE", "EXPLORATORY OUTCOME MEASURE");

  DefineResultDescription() {
    super(
        "define-result-description",
        Severity.WARNING,
        "Analysis Results Metadata 1.0",
        AnalysisResults.ALL,
        NO_CONTEXT,
        REASON,
        PURPOSE);
  }

  @Override
  protected void check(Review review, ResultDisplay.Result result, Findings findings) {
    for (XmlNode program : ((XmlNode) result.node()).children("arm:ProgrammingCode")) {
      if (!program.children("arm:Code").isEmpty() && program.field("@Context").isMissing()) {
        findings
            .report(NO_CONTEXT, program.location(), result.oid().quoted())
            .about(result.oid().text());
      }
    }
    checkTerm(result, Property.REASON, REASONS, REASON, findings);
    checkTerm(result, Property.ANALYSIS_PURPOSE, PURPOSES, PURPOSE, findings);
  }

  private static void checkTerm(
      ResultDisplay.Result result,
      Property property,
      List<String> terms,
      Fault fault,
      Findings findings) {
    Field field = result.field(property);
    if (field.isSet() && !terms.contains(field.text())) {
      findings
          .report(fault, field, field.quoted(), Words.and(terms))
          .about(result.oid().text() + " " + field.text())
          .fix(Nearest.spelling(field.text(), terms).map(term -> field.change(term, true)));
    }
  }
}
