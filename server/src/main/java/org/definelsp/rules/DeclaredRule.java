package org.definelsp.rules;

import org.definelsp.Internal;

/**
 * A rule whose conditions are in a YAML file of {@link OwnRules}, which the engine runs on
 * datasets.
 */
@Internal
public abstract class DeclaredRule extends Inspection implements OwnRules.Declared {
  protected DeclaredRule(String id, Severity severity, String source) {
    super(id, severity, source, OwnRules.faults(id));
  }
}
