package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * A value is not in the codelist that the guide gives its variable, or a test's code and name are
 * different terms.
 */
final class RecordTerm extends DeclaredRule {
  RecordTerm() {
    super("record-term", Severity.ERROR, "Implementation guides; CDISC Controlled Terminology");
  }
}
