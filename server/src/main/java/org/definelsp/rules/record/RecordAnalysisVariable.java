package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredVariableRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;

/**
 * The name, type or label of an ADaM variable breaks the guide's conventions, or the variable does
 * not belong in its structure.
 */
final class RecordAnalysisVariable extends DeclaredVariableRule {
  RecordAnalysisVariable() {
    super(
        "record-analysis-variable",
        Severity.WARNING,
        "ADaMIG and OCCDS",
        model -> model == Model.ADAM);
  }
}
