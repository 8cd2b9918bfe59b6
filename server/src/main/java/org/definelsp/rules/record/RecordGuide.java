package org.definelsp.rules.record;

import org.definelsp.rules.DeclaredRule;
import org.definelsp.rules.Severity;

/**
 * A dataset that no define.xml describes lacks a variable of its guide, or has one of the wrong
 * type, name or label.
 */
final class RecordGuide extends DeclaredRule {
  RecordGuide() {
    super("record-guide", Severity.ERROR, "Implementation guides");
  }
}
