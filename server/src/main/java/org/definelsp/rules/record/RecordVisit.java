package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * A visit is not among the subject's visits in SV, a record has no epoch, or what was not planned
 * has planned values.
 */
final class RecordVisit extends DeclaredRule {
  RecordVisit() {
    super("record-visit", Severity.WARNING, "SDTMIG; TCG 4.1.4.1");
  }
}
