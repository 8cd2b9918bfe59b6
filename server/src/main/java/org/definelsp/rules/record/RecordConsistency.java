package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A code has two names, or a name two codes, in one dataset. */
final class RecordConsistency extends DeclaredRule {
  RecordConsistency() {
    super("record-consistency", Severity.ERROR, "SDTMIG and SENDIG");
  }
}
