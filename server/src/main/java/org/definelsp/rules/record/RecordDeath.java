package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * DM does not flag a death that another domain has, or gives it another date, or a record follows
 * it.
 */
final class RecordDeath extends DeclaredRule {
  RecordDeath() {
    super("record-death", Severity.ERROR, "SDTMIG; TCG 4.1.1.3");
  }
}
