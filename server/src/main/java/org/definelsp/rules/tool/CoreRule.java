package org.definelsp.rules.tool;

import org.definelsp.Internal;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Inspection;
import org.definelsp.rules.Severity;

/** Stands for CDISC's open rules, each of which has its own id. */
@Internal
public final class CoreRule extends Inspection {
  /** The dataset, the rule's own message, and some values. A sponsor's YAML has it too. */
  public static final Fault BROKEN = Fault.of("broken", "%s: %s%s");

  CoreRule() {
    super("core-rule", Severity.ERROR, "CDISC's open rules", BROKEN);
  }
}
