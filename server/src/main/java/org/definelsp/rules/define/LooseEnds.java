package org.definelsp.rules.define;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.OidGuesser;
import org.definelsp.rules.Repeats;
import org.definelsp.study.DefineFile;
import org.definelsp.study.OidIndex;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.study.Variable;
import org.definelsp.text.Lazy;
import org.definelsp.text.Memo;
import org.definelsp.xml.Element;

/** The dangling references and the unused definitions of a file, and which belong together. */
final class LooseEnds {
  /**
   * So many different ones of one kind dangle only after a search-and-replace that stopped halfway.
   */
  private static final int FLOOD = 500;

  private static final int STEM = 4;

  /** The kinds for which {@link #needsAUse} does not always hold. */
  private static final Set<OidKind> EXEMPT_AT_TIMES =
      EnumSet.of(
          OidKind.DATASET, OidKind.DISPLAY, OidKind.RESULT, OidKind.DOCUMENT, OidKind.STANDARD);

  private final OidIndex oids;

  /** The identifiers that dangle, up to a flood. */
  private final Map<OidKind, Set<String>> missing = new EnumMap<>(OidKind.class);

  private final Lazy<Referrers> referrers;
  private final Lazy<Set<String>> names;
  private final Memo<OidKind, Set<String>> unused = new Memo<>(this::findUnused);
  private final Memo<OidKind, OidGuesser> guessers = new Memo<>(this::newGuesser);
  private final Memo<Element, Set<String>> listed = new Memo<>(LooseEnds::itemsListedIn);
  private final Lazy<Map<String, Long>> timesWritten;
  private final Set<OidKind> flooded = EnumSet.noneOf(OidKind.class);

  LooseEnds(DefineFile.Content content) {
    oids = content.oids();
    referrers = new Lazy<>(() -> new Referrers(content.metadata()));
    names = new Lazy<>(() -> OidGuesser.namesIn(content.metadata()));
    timesWritten =
        new Lazy<>(
            () ->
                content.oids().dangling().stream()
                    .collect(Collectors.groupingBy(Mention::oid, Collectors.counting())));
    boolean flood = false;
    for (Mention reference : oids.dangling()) {
      Set<String> ofItsKind = missing.computeIfAbsent(reference.kind(), first -> new HashSet<>());
      if (ofItsKind.size() <= FLOOD && ofItsKind.add(reference.oid()) && ofItsKind.size() > FLOOD) {
        flood = true;
      }
    }
    if (flood) {
      missing.forEach(
          (kind, ofThatKind) -> {
            if (ofThatKind.size() > Repeats.MOST_LISTED) {
              flooded.add(kind);
            }
          });
    }
  }

  Referrers referrers() {
    return referrers.get();
  }

  /** Those of the datasets and variables. */
  Set<String> names() {
    return names.get();
  }

  /** Whether the references of a kind dangle for one cause, rather than each for its own. */
  boolean isFlooded(OidKind kind) {
    return flooded.contains(kind);
  }

  /** Whether the definitions of a kind were left out, as too few unused ones could be meant. */
  boolean areLeftOut(OidKind kind) {
    int absent = missing.getOrDefault(kind, Set.of()).size();
    return absent > 2 && !isFlooded(kind) && absent > 2 * unused(kind).size();
  }

  Set<String> unused(OidKind kind) {
    return unused.get(kind);
  }

  private Set<String> findUnused(OidKind kind) {
    return EXEMPT_AT_TIMES.contains(kind)
        ? oids.unused(Set.of(kind)).stream()
            .filter(LooseEnds::needsAUse)
            .map(Mention::oid)
            .collect(Collectors.toSet())
        : new HashSet<>(oids.identifiers(kind).unused());
  }

  static boolean needsAUse(Mention definition) {
    Element parent = definition.element().parent();
    return switch (definition.kind()) {
      case DATASET, DISPLAY, RESULT -> false;
      case DOCUMENT -> parent != null && parent.is("MetaDataVersion");
      // Define-XML's own terminology governs the file's attributes, which cannot point at it.
      case STANDARD -> !definition.element().value("PublishingSet").equals("DEFINE-XML");
      default -> true;
    };
  }

  Optional<String> meant(Mention reference) {
    if (reference.oid().isEmpty() || References.key(reference).equals(References.ARCHIVE)) {
      return ownLeaf(reference);
    }
    OidGuesser guesser = guessers.get(reference.kind());
    return guesser
        .meant(reference.oid(), referrers().names(reference), oid -> mayBeMeant(reference, oid))
        .or(
            () ->
                referrers()
                    .variable(reference)
                    .filter(variable -> isItsOwn(reference, variable))
                    .flatMap(guesser::namedAfter))
        .or(() -> onlyCandidate(reference).filter(oid -> sharesAWord(reference, oid)));
  }

  /** The where clause of WEIGHT is not that of HEIGHT, and section 9.2 is not section 13.2. */
  private boolean mayBeMeant(Mention reference, String oid) {
    boolean servesAnother =
        reference.kind() == OidKind.WHERE_CLAUSE
            && !unused(reference.kind()).contains(oid)
            && !OidGuesser.wordsOf(oid).equals(OidGuesser.wordsOf(reference.oid()));
    boolean otherSection =
        reference.kind() == OidKind.DOCUMENT && !digitsOf(oid).equals(digitsOf(reference.oid()));
    return !servesAnother && !otherSection && !isListedBeside(reference, oid);
  }

  private static String digitsOf(String oid) {
    return oid.replaceAll("[^0-9]", "");
  }

  private OidGuesser newGuesser(OidKind kind) {
    return new OidGuesser(oids.identifiers(kind).defined(), () -> unused(kind), names());
  }

  /**
   * Where one identifier of a kind is missing and one is unused, the one may be the other renamed.
   */
  Optional<String> onlyCandidate(Mention reference) {
    Set<String> candidates = unused(reference.kind());
    return candidates.size() == 1
            && missing.getOrDefault(reference.kind(), Set.of()).size() == 1
            && !References.key(reference).matches("RoleCodeListOID|def:ArchiveLocationID")
        ? candidates.stream().findFirst()
        : Optional.empty();
  }

  /** Whether a word of the reference begins like one of a definition's OID or name. */
  private boolean sharesAWord(Mention reference, String oid) {
    Element definition = oids.definitionOf(reference.kind(), oid).orElseThrow().element();
    Function<Stream<String>, Set<String>> stems =
        words ->
            words
                .filter(word -> word.length() >= STEM && !names().contains(word))
                .map(word -> word.substring(0, STEM))
                .collect(Collectors.toSet());
    return !Collections.disjoint(
        stems.apply(OidGuesser.wordsOf(reference.oid()).stream().skip(1)),
        stems.apply(
            Stream.concat(
                OidGuesser.wordsOf(oid).stream().skip(1),
                OidGuesser.wordsOf(definition.value("Name").replace(oid, "")).stream())));
  }

  /** What several variables refer to is named after none of them. */
  private boolean isItsOwn(Mention reference, Variable variable) {
    return variable.parent() == null
        && !References.key(reference).equals("RoleCodeListOID")
        && timesWritten.get().getOrDefault(reference.oid(), 0L) == 1;
  }

  private boolean isListedBeside(Mention reference, String oid) {
    Element parent = reference.element().parent();
    return References.key(reference).equals("ItemOID")
        && parent != null
        && listed.get(parent).contains(oid);
  }

  private static Set<String> itemsListedIn(Element list) {
    return list.children().stream()
        .map(entry -> entry.value("ItemOID"))
        .collect(Collectors.toSet());
  }

  static Optional<String> ownLeaf(Mention reference) {
    return Optional.ofNullable(reference.element().child("def:leaf"))
        .map(leaf -> leaf.value("ID"))
        .filter(id -> !id.isEmpty() && reference.kind() == OidKind.DOCUMENT);
  }
}
