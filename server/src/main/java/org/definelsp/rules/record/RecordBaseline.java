package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** BASE, ABLFL or a change from baseline does not follow from the analysis values. */
final class RecordBaseline extends DeclaredRule {
  RecordBaseline() {
    super("record-baseline", Severity.ERROR, "ADaMIG");
  }
}
