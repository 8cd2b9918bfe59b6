package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * A flag of ADaM has a value that it may not have, or disagrees with its number or with the overall
 * flag.
 */
final class RecordFlag extends DeclaredRule {
  RecordFlag() {
    super("record-flag", Severity.ERROR, "ADaMIG and OCCDS");
  }
}
