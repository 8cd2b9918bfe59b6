package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredVariableRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;

/** A variable of SDTM or SEND is there without the one that it needs. */
final class RecordVariablePair extends DeclaredVariableRule {
  RecordVariablePair() {
    super("record-variable-pair", Severity.WARNING, "SDTMIG and SENDIG", Model::isTabulation);
  }
}
