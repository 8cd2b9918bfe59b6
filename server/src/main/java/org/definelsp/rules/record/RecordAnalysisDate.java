package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * A date or day of ADaM is out of order, is 0, disagrees with its datetime, or has no SAS format of
 * its kind.
 */
final class RecordAnalysisDate extends DeclaredRule {
  RecordAnalysisDate() {
    super("record-analysis-date", Severity.ERROR, "ADaMIG; TCG 4.1.2.8");
  }
}
