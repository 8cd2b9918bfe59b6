package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A result disagrees with its standardized forms, its unit, its status or its range. */
final class RecordResult extends DeclaredRule {
  RecordResult() {
    super("record-result", Severity.ERROR, "SDTMIG and SENDIG");
  }
}
