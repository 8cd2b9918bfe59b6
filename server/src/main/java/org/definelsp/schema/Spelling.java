package org.definelsp.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.text.Nearest;
import org.definelsp.xml.Name;

/** Guesses at what an unknown element or attribute was meant to be. */
final class Spelling {
  private Spelling() {}

  /** The candidate key with the same local name, as when a prefix was forgotten, or the nearest. */
  static Optional<String> meant(Name name, List<String> candidates) {
    return candidates.stream()
        .filter(key -> isCertain(name.written(), key))
        .findFirst()
        .or(() -> Nearest.to(name.key(), candidates));
  }

  /** Whether the two differ only in letter case or prefix. */
  static boolean isCertain(String written, String meant) {
    return written
        .substring(written.indexOf(':') + 1)
        .equalsIgnoreCase(meant.substring(meant.indexOf(':') + 1));
  }

  /** A sentence that names the version in which an element may have something, if one does. */
  static String otherVersion(DefineVersion version, String element, Predicate<ElementType> has) {
    return Stream.of(DefineVersion.V2_1, DefineVersion.V2_0, DefineVersion.V1_0)
        .filter(
            other ->
                other != version
                    && Optional.ofNullable(Schemas.grammar(other).type(element))
                        .filter(has)
                        .isPresent())
        .findFirst()
        .map(
            other ->
                " It belongs to Define-XML "
                    + other.number()
                    + ", and this file is "
                    + version.number()
                    + ".")
        .orElse("");
  }
}
