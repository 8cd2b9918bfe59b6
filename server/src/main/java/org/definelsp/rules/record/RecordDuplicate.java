package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A record says the same as an earlier one, or a test has two baselines. */
final class RecordDuplicate extends DeclaredRule {
  RecordDuplicate() {
    super("record-duplicate", Severity.WARNING, "SDTMIG and SENDIG");
  }
}
