package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A start is after its end, or a date lies outside the subject's time in the study. */
final class RecordDateOrder extends DeclaredRule {
  RecordDateOrder() {
    super("record-date-order", Severity.ERROR, "SDTMIG and SENDIG");
  }
}
