package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** Two variables of ADaM that should map one to one do not. */
final class RecordMap extends DeclaredRule {
  RecordMap() {
    super("record-map", Severity.ERROR, "ADaMIG and OCCDS");
  }
}
