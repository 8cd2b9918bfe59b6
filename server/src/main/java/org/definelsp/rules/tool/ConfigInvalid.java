package org.definelsp.rules.tool;

import org.definelsp.Internal;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Inspection;
import org.definelsp.rules.Severity;

/** A setting is unknown or has a wrong value, or a file that it names cannot be used. */
@Internal
public final class ConfigInvalid extends Inspection {
  public static final String ID = "config-invalid";
  public static final Fault UNREADABLE =
      Fault.of("unreadable", "%s cannot be read, so none of its settings hold: %s.");
  public static final Fault SYNTAX =
      Fault.of("syntax", "This is not valid YAML (%s), so none of the settings is used.");
  public static final Fault NOT_YAML =
      Fault.of("not-yaml", "This cannot be read as YAML, so none of the settings is used.");
  public static final Fault UNKNOWN_SETTING = Fault.of("unknown-setting", "%s is no setting here.");
  public static final Fault REPEATED_SETTING =
      Fault.of("repeated-setting", "%s is set twice; only the first is used.");
  public static final Fault VALUE = Fault.of("value", "%s is %s; it must be %s.");
  public static final Fault SHAPE = Fault.of("shape", "%s must be %s.");
  public static final Fault UNKNOWN_RULE = Fault.of("unknown-rule", "No rule has the id %s.");
  public static final Fault INCOMPLETE_EXPLANATION =
      Fault.of("incomplete-explanation", "An explained finding needs a rule and a reason.");
  public static final Fault UNWRITTEN_REASON =
      Fault.of("unwritten-reason", "Write the reason; it goes into the reviewer's guide.")
          .as(Severity.WARNING);
  public static final Fault UNREADABLE_GUIDE =
      Fault.of("unreadable-guide", "%s cannot be read: %s.");
  public static final Fault INVALID_GUIDE =
      Fault.of("invalid-guide", "%s cannot be read as a standard: %s.");
  public static final Fault SCHEMATRON =
      Fault.of("schematron", "The rules in %s were not run: %s.");

  public static final Fault UNREADABLE_RULES =
      Fault.of("unreadable-rules", "The rules in %s were not run: %s.");
  public static final Fault FAULTY_RULE =
      Fault.of("faulty-rule", "The rule at line %s of %s was not run: %s.");

  ConfigInvalid() {
    super(
        ID,
        Severity.ERROR,
        "Define LSP",
        UNREADABLE,
        SYNTAX,
        NOT_YAML,
        UNKNOWN_SETTING,
        REPEATED_SETTING,
        VALUE,
        SHAPE,
        UNKNOWN_RULE,
        INCOMPLETE_EXPLANATION,
        UNWRITTEN_REASON,
        UNREADABLE_GUIDE,
        INVALID_GUIDE,
        SCHEMATRON,
        UNREADABLE_RULES,
        FAULTY_RULE);
  }
}
