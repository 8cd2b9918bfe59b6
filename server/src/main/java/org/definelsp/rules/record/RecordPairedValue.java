package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A value is there without the one that it needs, or two are there that exclude each other. */
final class RecordPairedValue extends DeclaredRule {
  RecordPairedValue() {
    super("record-paired-value", Severity.WARNING, "SDTMIG and SENDIG");
  }
}
