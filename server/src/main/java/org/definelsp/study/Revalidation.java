package org.definelsp.study;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.schema.DefineVersion;
import org.definelsp.schema.SchemaProblem;
import org.definelsp.schema.Schemas;
import org.definelsp.xml.Element;
import org.definelsp.xml.Name;
import org.definelsp.xml.XmlDocument;

/** Chooses the definitions that need not be validated again after an edit. */
final class Revalidation {
  private Revalidation() {}

  /** Those that were valid, are unchanged, and only lengthen a run of their kind. */
  static Predicate<Element> stillValid(DefineFile earlier, XmlDocument edited) {
    Element definitions = DefineFile.definitionsOf(edited);
    if (definitions == null || DefineVersion.of(edited.root()) != earlier.version()) {
      return element -> false;
    }
    // One problem stands for all vendor extensions, and counts them.
    boolean extended =
        earlier.schemaProblems().stream()
            .anyMatch(problem -> problem.kind() == SchemaProblem.Kind.EXTENSION);
    Set<String> repeatable =
        Stream.ofNullable(Schemas.grammar(earlier.version()).type(definitions.key()))
            .flatMap(type -> type.slots().stream())
            .flatMap(slot -> slot.repeatable().stream())
            .collect(Collectors.toSet());
    Set<Long> due = new HashSet<>();
    String previous = "";
    for (Element definition : definitions.children()) {
      if (!definition.isKept()
          || !definition.is(previous)
          || !repeatable.contains(previous)
          || earlier.holdsFault(definition)
          || (extended && isExtended(definition))) {
        due.add(definition.stamp());
      }
      previous = definition.key();
    }
    return element -> definitions.equals(element.parent()) && !due.contains(element.stamp());
  }

  private static boolean isExtended(Element element) {
    return element.name().isForeign()
        || element.hasAttribute(Name::isForeign)
        || element.children().stream().anyMatch(Revalidation::isExtended);
  }
}
