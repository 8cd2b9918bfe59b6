package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A value of ADaM is there without its partner, or is not of the form that the guide gives it. */
final class RecordAnalysisValue extends DeclaredRule {
  RecordAnalysisValue() {
    super("record-analysis-value", Severity.ERROR, "ADaMIG and OCCDS");
  }
}
