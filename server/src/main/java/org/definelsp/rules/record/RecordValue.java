package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A value is negative, too long, says nothing, or only repeats another. */
final class RecordValue extends DeclaredRule {
  RecordValue() {
    super("record-value", Severity.WARNING, "SDTMIG and SENDIG");
  }
}
