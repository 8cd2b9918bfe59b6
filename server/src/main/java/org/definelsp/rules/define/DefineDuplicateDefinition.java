package org.definelsp.rules.define;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.study.DefineFile;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.text.Words;

/** Two definitions have one OID. This stands in for identity constraints of CDISC's schemas. */
final class DefineDuplicateDefinition extends SubjectRule<Define> {
  private static final Fault TWICE =
      Fault.of("twice", "The %s %s is defined twice; the first is in %s.")
          .sometimes(
              () ->
                  StructureAliases.all(
                      "DUPLICATE", (element, key) -> OidKind.definedBy(element) != null));
  private static final Fault ACROSS_KINDS =
      Fault.of(
              "across-kinds",
              "The %s %s has the same OID as %s; each definition needs its own.",
              "DEFINE-230")
          .asHabit();

  DefineDuplicateDefinition() {
    super(
        "define-duplicate-definition",
        Severity.ERROR,
        "Define-XML schema",
        DefineWalks.WITH_CONTENT,
        TWICE,
        ACROSS_KINDS);
  }

  @Override
  protected void check(Define define, Findings findings) {
    DefineFile.Content content = define.content();
    Map<String, Mention> anyKind = new HashMap<>();
    for (Mention definition : content.oids().namesakes()) {
      Mention first = content.oids().definitionOf(definition).orElseThrow();
      Mention other =
          sharesOidsWithOtherKinds(content, definition)
              ? anyKind.putIfAbsent(definition.oid(), definition)
              : null;
      String noun = definition.kind().noun();
      String oid = Words.quote(definition.oid());
      if (!first.equals(definition) && !isInAnotherDisplay(first, definition)) {
        findings
            .report(TWICE, define.at(definition), noun, oid, define.at(first).describe())
            .also(
                StructureAliases.of(
                    "DUPLICATE", definition.element(), definition.kind().identifier()))
            .cause(noun)
            .related(define.at(first), "The first definition")
            .fix(Duplicates.removal(define, first.element(), definition.element()));
      } else if (other != null) {
        findings
            .report(
                ACROSS_KINDS,
                define.at(definition),
                noun,
                oid,
                Words.withArticle(other.kind().noun()))
            .related(define.at(other), "The " + other.kind().noun());
      }
    }
  }

  /**
   * In 1.0 each kind has its own OIDs; from 2.0 on, the children of MetaDataVersion share theirs.
   */
  private static boolean sharesOidsWithOtherKinds(DefineFile.Content content, Mention definition) {
    return content.metadata().isDefine2()
        && content.version().element().equals(definition.element().parent())
        && definition.kind() != OidKind.DOCUMENT;
  }

  private static boolean isInAnotherDisplay(Mention first, Mention second) {
    return second.kind() == OidKind.RESULT
        && !Objects.equals(first.element().parent(), second.element().parent());
  }
}
