package org.definelsp.rules.define;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Words;

/** An attribute refers to something that the file does not define. */
final class DefineUnknownReference extends PartRule<Define, Mention> {
  private static final Fault UNDEFINED =
      Fault.of("undefined", "%s refers to %s %s, which is not defined.")
          .sometimes(References.ALL_IDS);

  /** The schema itself refuses most empty references, and then this rule is silent. */
  private static final Fault EMPTY =
      Fault.of("empty", "%s has an empty %s. Name a %s, or leave the attribute out.")
          .sometimes("DD0017 DD0018 DEFINE-120");

  DefineUnknownReference() {
    super(
        "define-unknown-reference",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        DefineWalks.WITH_CONTENT.each((define, whole) -> define.content().oids().dangling()),
        UNDEFINED,
        EMPTY);
  }

  @Override
  protected void check(Define define, Mention reference, Findings findings) {
    if (References.otherKind(define, reference).isPresent()
        || (reference.kind() == OidKind.STANDARD
            && References.lackTheirStandards(define.content()))) {
      return;
    }
    LooseEnds ends = define.looseEnds().get();
    Lazy<Optional<String>> meant = new Lazy<>(() -> ends.meant(reference));
    Findings.Draft draft =
        reference.oid().isEmpty()
            ? empty(define, reference, findings)
            : undefined(define, reference, findings).hint(() -> Words.didYouMean(meant.get()));
    draft.also(References.ids(reference)).fixesLater(() -> fixes(define, reference, meant.get()));
  }

  private static Findings.Draft empty(Define define, Mention reference, Findings findings) {
    return findings
        .reportLater(
            EMPTY,
            define.at(reference),
            () ->
                List.of(
                    References.owner(define, reference),
                    reference.attribute().name().written(),
                    reference.kind().noun()))
        .about(References.key(reference))
        .cause(References.key(reference));
  }

  private static Findings.Draft undefined(Define define, Mention reference, Findings findings) {
    String key = References.key(reference);
    boolean flooded = define.looseEnds().get().isFlooded(reference.kind());
    return findings
        .reportLater(
            UNDEFINED,
            define.at(reference),
            () ->
                List.of(
                    References.owner(define, reference),
                    reference.kind().noun(),
                    Words.quote(reference.oid())))
        .cause(flooded ? key : key + "=" + reference.oid())
        .habitIf(define.looseEnds().get().areLeftOut(reference.kind()));
  }

  private static List<Fix> fixes(Define define, Mention reference, Optional<String> meant) {
    LooseEnds ends = define.looseEnds().get();
    Optional<Fix> change =
        meant
            .or(() -> ends.onlyCandidate(reference))
            .map(oid -> References.change(define, reference, oid).manualIf(meant.isEmpty()));
    Optional<Fix> create =
        NewDefinitions.fromGuide(define, reference)
            .or(() -> NewDefinitions.create(define.content(), reference))
            .map(stub -> stub.manualIf(meant.isPresent() || isRisky(ends, reference.kind())));
    return Stream.concat(change.stream(), create.stream()).toList();
  }

  /**
   * An unused definition may be meant, though its OID does not tell. And a new variable's type is
   * invented, which other fixes would copy.
   */
  private static boolean isRisky(LooseEnds ends, OidKind stub) {
    return !ends.unused(stub).isEmpty() || stub == OidKind.ITEM;
  }
}
