package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredVariableRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;

/** A variable of ADaM is there without the one that it needs. */
final class RecordAnalysisPair extends DeclaredVariableRule {
  RecordAnalysisPair() {
    super("record-analysis-pair", Severity.ERROR, "ADaMIG and OCCDS", model -> model == Model.ADAM);
  }
}
