package org.definelsp.rules.define;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.study.OidIndex;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.text.Words;

/** Nothing refers to a definition. */
final class DefineUnusedDefinition extends SubjectRule<Define> {
  private static final Fault UNUSED =
      Fault.of("unused", "Nothing uses the %s %s.")
          .sometimes(() -> StructureAliases.all("UNUSED"))
          .asHabit();

  DefineUnusedDefinition() {
    super(
        "define-unused-definition",
        Severity.WARNING,
        "Pinnacle 21",
        DefineWalks.WITH_CONTENT,
        UNUSED);
  }

  @Override
  protected void check(Define define, Findings findings) {
    OidIndex oids = define.content().oids();
    Set<OidKind> unflooded = EnumSet.allOf(OidKind.class);
    unflooded.removeIf(define.looseEnds().get()::isFlooded);
    List<Mention> unused = oids.unused(unflooded).stream().filter(LooseEnds::needsAUse).toList();
    if (unused.isEmpty()) {
      return;
    }
    Set<String> meant =
        meantByWrongReferences(
            define, unused.stream().map(Mention::kind).collect(Collectors.toSet()));
    Leftovers leftovers = new Leftovers(define);
    Set<String> broken = withDanglingReferences(oids);
    for (Mention definition : unused) {
      // The second definition of an OID is reported as a duplicate.
      if (!meant.contains(definition.oid())
          && !broken.contains(definition.oid())
          && oids.definitionOf(definition).equals(Optional.of(definition))) {
        findings
            .report(
                UNUSED,
                define.at(definition),
                definition.kind().noun(),
                Words.quote(definition.oid()))
            .also(StructureAliases.of("UNUSED", definition.element(), "*"))
            .cause(definition.kind().noun() + "=")
            .fixLater(() -> leftovers.removal(definition));
      }
    }
  }

  /** These are unused only until a reference that has its own finding is mended. */
  private static Set<String> meantByWrongReferences(Define define, Set<OidKind> kinds) {
    OidIndex oids = define.content().oids();
    LooseEnds ends = define.looseEnds().get();
    Set<String> meant = new HashSet<>();
    oids.ofAnotherKind().forEach(reference -> meant.add(reference.oid()));
    for (Mention reference : oids.dangling()) {
      if (kinds.contains(reference.kind())) {
        ends.meant(reference).ifPresent(meant::add);
      }
    }
    return meant;
  }

  /** A where clause or value list of variables that are gone has its finding for that. */
  private static Set<String> withDanglingReferences(OidIndex oids) {
    return oids.dangling().stream()
        .filter(reference -> reference.kind() == OidKind.ITEM)
        .flatMap(reference -> Stream.ofNullable(reference.element().parent()))
        .filter(owner -> owner.is("def:WhereClauseDef") || owner.is("def:ValueListDef"))
        .map(owner -> owner.value("OID"))
        .collect(Collectors.toSet());
  }
}
