package org.definelsp.rules.define;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.definelsp.rules.CodelistSharing;
import org.definelsp.rules.OidGuesser;
import org.definelsp.schema.DefineVersion;
import org.definelsp.study.Codelist;
import org.definelsp.study.DefineFile;
import org.definelsp.study.FixedField;
import org.definelsp.study.OidIndex;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.study.Standard;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlEdits;

/** What the rules about references have in common. */
final class References {
  static final String ARCHIVE = "def:ArchiveLocationID";

  /** The published ids of a reference that leads to nothing of its kind. */
  static final Supplier<String> ALL_IDS = () -> StructureAliases.all("DANGLING");

  private References() {}

  /** Those of {@link #ALL_IDS} that are for this attribute. */
  static String ids(Mention reference) {
    return StructureAliases.of("DANGLING", reference.element(), key(reference));
  }

  static String key(Mention reference) {
    return reference.attribute().name().key();
  }

  static String owner(Define define, Mention reference) {
    return define.looseEnds().get().referrers().title(reference);
  }

  /** The definition of another kind that has the OID of a dangling reference. */
  static Optional<Mention> otherKind(Define define, Mention reference) {
    OidIndex oids = define.content().oids();
    if (oids.ofAnotherKind().isEmpty() || !oids.isDefined(reference.oid())) {
      return Optional.empty();
    }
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

  static Fix change(Define define, Mention reference, String oid) {
    return Fix.unsafe(
            "Change to " + Words.quote(oid),
            XmlEdits.setAttribute(define.file().source(), reference.element(), key(reference), oid))
        .manualIf(reference.kind() == OidKind.CODELIST && isOfOthers(define, reference, oid));
  }

  /** Whether a codelist serves other variables, and the reference does not end in its name. */
  private static boolean isOfOthers(Define define, Mention reference, String oid) {
    List<String> words = OidGuesser.wordsOf(oid);
    List<String> written = OidGuesser.wordsOf(reference.oid());
    if (written.size() <= words.size()
        && written.containsAll(words.subList(Math.min(1, words.size() - 1), words.size()))) {
      return false;
    }
    Codelist codelist =
        define.content().metadata().codelist(FixedField.of(oid, define.at(reference))).orElse(null);
    Referrers referrers = define.looseEnds().get().referrers();
    return codelist != null
        && referrers
            .variable(reference)
            .filter(variable -> !CodelistSharing.suits(define.review(), codelist, variable))
            .isPresent();
  }

  /** Whether a file of 2.1 refers to standards and lists none, which is one finding. */
  static boolean lackTheirStandards(DefineFile.Content content) {
    return content.metadata().is(DefineVersion.V2_1)
        && content.metadata().parts().standards().stream().allMatch(Standard::isInAttributes)
        && content.version().isWhole()
        && content.oids().dangling().stream()
            .anyMatch(reference -> reference.kind() == OidKind.STANDARD);
  }
}
