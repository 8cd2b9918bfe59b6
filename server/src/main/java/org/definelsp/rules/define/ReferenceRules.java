package org.definelsp.rules.define;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.definelsp.rules.Check;
import org.definelsp.rules.Findings;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Metadata;
import org.definelsp.study.OidIndex;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlEdits;

/** References against definitions: not defined, of the wrong kind, never used. */
final class ReferenceRules {
  static final List<Check<Define>> CHECKS =
      List.of(
          check("define-unknown-reference", ReferenceRules::unknown),
          check("define-wrong-kind", ReferenceRules::wrongKind),
          check("define-unused-definition", ReferenceRules::unused));

  private final Define define;
  private final DefineFile.Content content;
  private final OidIndex oids;
  private final Map<String, Optional<String>> guesses = new HashMap<>();
  private final Map<OidKind, List<String>> unusedByKind = new EnumMap<>(OidKind.class);
  private final Lazy<Map<Element, Supplier<String>>> titles;

  private ReferenceRules(Define define, DefineFile.Content content) {
    this.define = define;
    this.content = content;
    this.oids = content.oids();
    this.titles = new Lazy<>(() -> titles(content.metadata()));
  }

  private static Check<Define> check(String rule, BiConsumer<ReferenceRules, Findings> body) {
    return new Check<>(
        rule,
        (define, findings) ->
            define.withContent(
                content -> body.accept(new ReferenceRules(define, content), findings)));
  }

  private void unknown(Findings findings) {
    for (Mention reference : oids.dangling()) {
      if (otherKind(reference).isEmpty()) {
        Optional<String> meant = guess(reference);
        Findings.Draft finding =
            reference.oid().isEmpty()
                ? findings.at(
                    valueOf(reference),
                    "%s has an empty %s. Name a %s, or leave the attribute out.",
                    owner(reference),
                    reference.attribute().name().written(),
                    reference.kind().noun())
                : findings.at(
                    valueOf(reference),
                    "%s refers to %s %s, which is not defined.%s",
                    owner(reference),
                    reference.kind().noun(),
                    Words.quote(reference.oid()),
                    Words.didYouMean(meant));
        finding
            .aliases(aliases(reference))
            .cause(reference.attribute().name().key() + reference.oid())
            .fix(meant.map(oid -> change(reference, oid)))
            .fix(NewDefinitions.create(content, reference));
      }
    }
  }

  private void wrongKind(Findings findings) {
    for (Mention reference : oids.dangling()) {
      otherKind(reference)
          .ifPresent(
              found ->
                  findings
                      .at(
                          valueOf(reference),
                          "%s needs a %s here, but %s is a %s.%s",
                          owner(reference),
                          reference.kind().noun(),
                          Words.quote(reference.oid()),
                          found.kind().noun(),
                          Words.didYouMean(guess(reference)))
                      .aliases(aliases(reference))
                      .cause(reference.oid())
                      .related(valueOf(found), "The " + found.kind().noun() + " is defined here")
                      .fix(guess(reference).map(oid -> change(reference, oid))));
    }
    for (Mention reference : oids.references(EnumSet.of(OidKind.STANDARD, OidKind.DOCUMENT))) {
      if (reference.kind() == OidKind.STANDARD
          || reference.attribute().name().key().equals("def:ArchiveLocationID")) {
        oids.definitionOf(reference).ifPresent(found -> checkRole(reference, found, findings));
      }
    }
  }

  /** A dataset follows a guide, a codelist a terminology, and a dataset's file is its own leaf. */
  private void checkRole(Mention reference, Mention found, Findings findings) {
    String wanted = reference.element().is("CodeList") ? "CT" : "IG";
    if (reference.kind() == OidKind.STANDARD
        && define.file().node(found.element()).field(Property.TYPE).isOtherThan(wanted)) {
      findings
          .at(
              valueOf(reference),
              "%s needs a standard of Type %s here, but %s is of Type %s.",
              owner(reference),
              wanted,
              Words.quote(reference.oid()),
              found.element().value("Type"))
          .aliases(wanted.equals("CT") ? "DD0125 DEFINE-152" : "DEFINE-124")
          .cause(reference.oid())
          .related(valueOf(found), "The standard is defined here");
    } else if (reference.kind() == OidKind.DOCUMENT
        && reference.element().children("def:leaf").stream()
            .noneMatch(leaf -> leaf.value("ID").equals(reference.oid()))
        && content.metadata().isDefine2()) {
      findings
          .at(
              valueOf(reference),
              "%s must name the def:leaf inside it, but %s stands elsewhere.",
              owner(reference),
              Words.quote(reference.oid()))
          .aliases(aliases(reference))
          .related(valueOf(found), "That leaf is defined here")
          .fix(ownLeaf(reference).map(id -> change(reference, id)));
    }
  }

  private void unused(Findings findings) {
    Set<String> meant = new HashSet<>();
    for (Mention reference : oids.dangling()) {
      meant.add(reference.oid());
      guess(reference).ifPresent(meant::add);
    }
    for (Mention definition : oids.unused()) {
      if (needsAUse(definition)
          && !meant.contains(definition.oid())
          && oids.definitionOf(definition).equals(Optional.of(definition))) {
        findings
            .at(
                valueOf(definition),
                "Nothing uses the %s %s.",
                definition.kind().noun(),
                Words.quote(definition.oid()))
            .aliases(StructureAliases.of("UNUSED", definition.element(), ""))
            .cause(definition.kind().noun())
            .fix(
                new Fix(
                    "Remove the " + definition.kind().noun(),
                    false,
                    define.file().node(definition.element()).remove()));
      }
    }
  }

  private static boolean needsAUse(Mention definition) {
    Element parent = definition.element().parent();
    return switch (definition.kind()) {
      case DATASET, DISPLAY, RESULT -> false;
      case DOCUMENT -> parent != null && parent.is("MetaDataVersion");
      // Define-XML's own terminology governs the file's attributes, which cannot point at it.
      case STANDARD -> !definition.element().value("PublishingSet").equals("DEFINE-XML");
      default -> true;
    };
  }

  private Optional<Mention> otherKind(Mention reference) {
    return Arrays.stream(OidKind.values())
        .flatMap(kind -> oids.definitionOf(kind, reference.oid()).stream())
        // Some generators give a variable, its codelist and its method one and the same OID.
        .filter(found -> !isOwnerOf(reference, found))
        .findFirst();
  }

  private static boolean isOwnerOf(Mention reference, Mention definition) {
    Element element = reference.element();
    return definition.element().equals(element)
        || definition.element().equals(element.parent())
        || (reference.kind() != OidKind.ITEM && element.value("ItemOID").equals(definition.oid()));
  }

  /**
   * OIDs of one file are much alike, so a near one is poor evidence. A definition that nothing uses
   * may be two slips away; one in use only one, and not in a digit.
   */
  private Optional<String> guess(Mention reference) {
    String oid = reference.oid();
    if (oid.isEmpty() || reference.attribute().name().key().equals("def:ArchiveLocationID")) {
      return ownLeaf(reference);
    }
    return guesses.computeIfAbsent(
        reference.kind() + oid,
        first -> {
          List<String> unused =
              unusedByKind.computeIfAbsent(
                  reference.kind(),
                  kind ->
                      oids.unused().stream()
                          .filter(definition -> definition.kind() == kind && needsAUse(definition))
                          .map(Mention::oid)
                          .distinct()
                          .toList());
          return Nearest.within(oid.length() < 6 ? 1 : 2, oid, unused)
              .or(
                  () ->
                      Nearest.within(1, oid, oids.defined(reference.kind()).keySet())
                          .filter(
                              near ->
                                  !near.replaceAll("[0-9]", "").equals(oid.replaceAll("[0-9]", ""))
                                      && !isListedBeside(reference, near)));
        });
  }

  private static boolean isListedBeside(Mention reference, String oid) {
    Element parent = reference.element().parent();
    return reference.attribute().name().key().equals("ItemOID")
        && parent != null
        && parent.children().stream().anyMatch(sibling -> sibling.value("ItemOID").equals(oid));
  }

  private static Optional<String> ownLeaf(Mention reference) {
    return Optional.ofNullable(reference.element().child("def:leaf"))
        .map(leaf -> leaf.value("ID"))
        .filter(id -> !id.isEmpty() && reference.kind() == OidKind.DOCUMENT);
  }

  private Fix change(Mention reference, String oid) {
    return Fix.unsafe(
        "Change to " + Words.quote(oid),
        XmlEdits.setAttribute(
            define.file().source(), reference.element(), reference.attribute().name().key(), oid));
  }

  private static String aliases(Mention reference) {
    return StructureAliases.of("DANGLING", reference.element(), reference.attribute().name().key());
  }

  private Location valueOf(Mention mention) {
    return define.at(mention.attribute().visibleSpan());
  }

  /** Who refers, as a user knows it: {@code DM.AGE} rather than an ItemRef. */
  private String owner(Mention reference) {
    for (Element element = reference.element(); element != null; element = element.parent()) {
      Supplier<String> title = titles.get().get(element);
      if (title != null) {
        return title.get();
      }
      OidKind kind = OidKind.definedBy(element.key());
      if (kind != null) {
        return "the " + kind.noun() + " " + Words.quote(element.value(kind.identifier()));
      }
    }
    return Objects.requireNonNullElse(reference.element().parent(), reference.element())
        .name()
        .written();
  }

  private static Map<Element, Supplier<String>> titles(Metadata metadata) {
    Map<Element, Supplier<String>> titles = new HashMap<>();
    BiConsumer<Part, Supplier<String>> put =
        (part, title) -> titles.putIfAbsent(((XmlNode) part.node()).element(), title);
    metadata.datasets().forEach(dataset -> put.accept(dataset, () -> "Dataset " + dataset.id()));
    for (Variable variable : metadata.variablesAndSlices()) {
      put.accept(variable.ref(), variable::title);
      put.accept(variable.item(), variable::title);
    }
    return titles;
  }
}
