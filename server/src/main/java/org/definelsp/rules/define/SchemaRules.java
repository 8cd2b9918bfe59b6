package org.definelsp.rules.define;

import java.util.List;
import org.definelsp.rules.Check;
import org.definelsp.schema.SchemaProblem;
import org.definelsp.schema.SchemaProblem.Kind;

/** What schema validation found. */
final class SchemaRules {
  static final List<Check<Define>> CHECKS =
      List.of(
          problems("schema-root", Kind.ROOT),
          problems("schema-namespace", Kind.NAMESPACE),
          problems("schema-missing-attribute", Kind.MISSING_ATTRIBUTE),
          problems("schema-unknown-attribute", Kind.UNKNOWN_ATTRIBUTE),
          problems("schema-invalid-value", Kind.VALUE),
          problems("schema-missing-element", Kind.MISSING_ELEMENT),
          problems(
              "schema-unexpected-element",
              Kind.UNKNOWN_ELEMENT,
              Kind.REPEATED_ELEMENT,
              Kind.MIXED_ELEMENTS,
              Kind.OTHER),
          problems("schema-element-order", Kind.ORDER),
          problems("schema-unexpected-text", Kind.TEXT),
          problems("schema-vendor-extension", Kind.EXTENSION),
          problems("schema-unavailable", Kind.NOT_CHECKED));

  private SchemaRules() {}

  private static Check<Define> problems(String rule, Kind... kinds) {
    return new Check<>(
        rule,
        (define, findings) -> {
          for (SchemaProblem problem : define.file().schemaProblems()) {
            if (List.of(kinds).contains(problem.kind())) {
              boolean empty =
                  problem.kind() == Kind.VALUE
                      && problem.element().value(problem.subject()).isEmpty()
                      && define.requires(problem.element(), problem.subject());
              findings
                  .at(define.at(problem.span()), "%s", problem.message())
                  .cause(problem.cause())
                  .fix(problem.fix())
                  .aliases(
                      empty
                          ? "DD0003"
                          : StructureAliases.of(
                              problem.kind().name(), problem.element(), problem.subject()));
            }
          }
        });
  }
}
