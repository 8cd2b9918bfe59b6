package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * A subject's arms, age or reference dates in DM disagree with each other, or with EX, DS and IE.
 */
final class RecordSubject extends DeclaredRule {
  RecordSubject() {
    super("record-subject", Severity.WARNING, "SDTMIG and SENDIG");
  }
}
