package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A value that the guide requires is empty. */
final class RecordRequiredValue extends DeclaredRule {
  RecordRequiredValue() {
    super("record-required-value", Severity.ERROR, "Implementation guides");
  }
}
