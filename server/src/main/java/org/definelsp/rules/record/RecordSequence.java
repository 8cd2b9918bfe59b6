package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A subject has the same --SEQ twice in a domain. */
final class RecordSequence extends DeclaredRule {
  RecordSequence() {
    super("record-sequence", Severity.ERROR, "SDTMIG and SENDIG");
  }
}
