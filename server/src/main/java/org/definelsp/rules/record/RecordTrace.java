package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** ADaM disagrees with ADSL, or with the DM, AE and EX that it comes from. */
final class RecordTrace extends DeclaredRule {
  RecordTrace() {
    super("record-trace", Severity.ERROR, "ADaMIG; TCG 4.1.2.2");
  }
}
