package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/** A record of SUPP--, RELREC or CO, a pool, or a link between domains leads to no record. */
final class RecordParent extends DeclaredRule {
  RecordParent() {
    super("record-parent", Severity.ERROR, "SDTMIG and SENDIG");
  }
}
