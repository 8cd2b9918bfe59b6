package org.definelsp.rules.define;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;
import org.definelsp.xml.Element;

/**
 * The published ids for a fault of one attribute or element, from {@code structure-aliases.tsv}.
 */
final class StructureAliases {
  private static final Lazy<Map<List<String>, String>> ROWS =
      new Lazy<>(
          () ->
              Resources.table("rules/structure-aliases.tsv", 4).stream()
                  .collect(Collectors.toMap(row -> row.subList(0, 3), row -> row.get(3))));

  private StructureAliases() {}

  static String of(String fault, Element element, String subject) {
    String nested = (element.parent() == null ? "" : element.parent().key()) + "/" + element.key();
    String ids =
        Stream.of(
                List.of("*", "*"),
                List.of("*", subject),
                List.of(element.key(), "*"),
                List.of(element.key(), subject),
                List.of(nested, subject))
            .map(place -> ROWS.get().get(List.of(fault, place.get(0), place.get(1))))
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" "));
    boolean narrower = ids.contains("DD0") || ids.contains("OD0");
    return fault.equals("VALUE") && !narrower ? "DD0001 " + ids : ids;
  }
}
