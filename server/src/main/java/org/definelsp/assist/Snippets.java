package org.definelsp.assist;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.definelsp.schema.ElementType;
import org.definelsp.schema.Grammar;

/**
 * A whole element to fill in: what the schema requires, and what a definition needs beyond that.
 */
final class Snippets {
  private static final int DEEPEST = 4;
  private static final Map<String, List<String>> USUAL =
      Map.of(
          "ItemDef", List.of("Length", "SASFieldName", "Description", "def:Origin"),
          "ItemRef", List.of("OrderNumber"),
          "ItemGroupDef",
              List.of(
                  "SASDatasetName",
                  "Purpose",
                  "IsReferenceData",
                  "def:ArchiveLocationID",
                  "Description",
                  "ItemRef",
                  "def:Class",
                  "def:leaf"),
          "MethodDef", List.of("Type", "Description"),
          "def:CommentDef", List.of("Description"),
          "def:ValueListDef", List.of("ItemRef"),
          "RangeCheck", List.of("Comparator", "def:ItemOID", "CheckValue"),
          "TranslatedText", List.of("xml:lang"));

  private final Grammar grammar;
  private int stops;

  private Snippets(Grammar grammar) {
    this.grammar = grammar;
  }

  static String of(Grammar grammar, String key) {
    return new Snippets(grammar).element(key, 0);
  }

  private String element(String key, int depth) {
    ElementType type = grammar.type(key);
    if (type == null || depth > DEEPEST) {
      return "<" + key + "/>";
    }
    List<String> usual = USUAL.getOrDefault(key, List.of());
    StringBuilder xml = new StringBuilder("<" + key);
    type.attributes().values().stream()
        .filter(each -> each.required() || usual.contains(each.key()))
        .forEach(
            each ->
                xml.append(" ")
                    .append(each.key())
                    .append("=\"")
                    .append(each.key().equals("xml:lang") ? "en" : stop(each.values()))
                    .append('"'));
    List<String> children =
        type.slots().stream()
            .flatMap(
                slot ->
                    slot.names().stream()
                        .filter(name -> slot.required() || usual.contains(name))
                        .limit(1))
            .toList();
    if (type.holdsText()) {
      return xml + ">" + stop(List.of()) + "</" + key + ">";
    }
    return children.isEmpty()
        ? xml + "/>"
        : xml
            + ">\n"
            + children.stream()
                .map(child -> element(child, depth + 1).indent(2))
                .collect(Collectors.joining())
            + "</"
            + key
            + ">";
  }

  private String stop(List<String> choices) {
    stops++;
    return choices.isEmpty() ? "$" + stops : "${" + stops + "|" + String.join(",", choices) + "|}";
  }
}
