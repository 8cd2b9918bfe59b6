package org.definelsp.rules.define;

import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.schema.SchemaProblem;
import org.definelsp.schema.SchemaProblem.Kind;
import org.definelsp.text.Fix;

/** An element has an attribute that this version of Define-XML does not give it. */
final class SchemaUnknownAttribute extends PartRule<Define, SchemaProblem> {
  private static final Fault UNKNOWN = Fault.of("unknown", "%s", "DD0004");

  SchemaUnknownAttribute() {
    super(
        "schema-unknown-attribute",
        Severity.ERROR,
        "Define-XML schema",
        SchemaProblems.of(Kind.UNKNOWN_ATTRIBUTE),
        UNKNOWN);
  }

  @Override
  protected void check(Define define, SchemaProblem problem, Findings findings) {
    // The finding on def:StandardName speaks for both attributes.
    if (problem.subject().equals(OldStandard.VERSION) && OldStandard.isCauseOf(problem)) {
      return;
    }
    // Who leaves out one prefix leaves out all of them.
    boolean unprefixed =
        problem.fix() != null && problem.fix().title().matches("Change to \"(def|xml|xlink):.*");
    SchemaProblems.report(UNKNOWN, define, problem, findings)
        .habitIf(unprefixed)
        .about(SchemaProblems.asWritten(define, problem))
        .fixLater(() -> fix(define, problem));
  }

  private static Optional<Fix> fix(Define define, SchemaProblem problem) {
    if (OldStandard.isCauseOf(problem)) {
      return OldStandard.upgrade(define);
    }
    return Optional.ofNullable(problem.fix())
        .map(fix -> fix.manualIf(fix.isRemoval() && holdsWork(define, problem)));
  }

  /**
   * Whether an attribute that does not belong holds a reference or words, which belong elsewhere.
   */
  private static boolean holdsWork(Define define, SchemaProblem problem) {
    String value = problem.element().value(problem.subject()).strip();
    return value.contains(" ")
        || value.contains(".")
        || define.file().content().filter(content -> content.oids().isDefined(value)).isPresent();
  }
}
