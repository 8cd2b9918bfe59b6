package org.definelsp.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.definelsp.schema.ElementType;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;

/** Every identifier that a define.xml defines or refers to. */
public final class OidIndex {
  /** These make up most of a file. */
  private static final Set<String> WITHOUT_IDENTIFIERS =
      new HashSet<>(
          List.of("Description", "EnumeratedItem", "CodeListItem", "CheckValue", "Alias"));

  private final List<Mention> definitions = new ArrayList<>();
  private final List<Mention> references = new ArrayList<>();
  private final Map<OidKind, Map<String, Mention>> defined = new EnumMap<>(OidKind.class);
  private final Map<OidKind, Set<String>> used = new EnumMap<>(OidKind.class);
  private final List<Mention> dangling;
  private final Set<String> maybeDefined = new HashSet<>();
  private final Set<String> maybeUsed = new HashSet<>();

  /** An attribute that defines an identifier or refers to one. */
  public record Mention(OidKind kind, Element element, Attribute attribute) {
    public String oid() {
      return attribute.value();
    }
  }

  OidIndex(Element root, XmlContext context) {
    for (OidKind kind : OidKind.values()) {
      defined.put(kind, new LinkedHashMap<>());
      used.put(kind, new HashSet<>());
    }
    walk(root, context);
    dangling = references.stream().filter(this::isDangling).toList();
  }

  private void walk(Element element, XmlContext context) {
    if (!element.name().isForeign()
        && !(WITHOUT_IDENTIFIERS.contains(element.key()) && context.isSoundThroughout(element))) {
      add(element, context);
      List<Element> children = element.children();
      for (int i = 0; i < children.size(); i++) {
        walk(children.get(i), context);
      }
    }
  }

  private void add(Element element, XmlContext context) {

    ElementType type = context.grammar.type(element.key());
    OidKind own = OidKind.definedBy(element.key());
    boolean sound = type != null && context.isSound(element);
    for (Attribute attribute :
        element.attributes(name -> !sound || name.key().endsWith("ID") || name.isForeign())) {
      String key = attribute.name().key();
      boolean known = type != null && type.attributes().containsKey(key);
      // Where the def: prefix was forgotten, what is referred to is still plain.
      OidKind target =
          known || key.contains(":")
              ? OidKind.referredToBy(key)
              : Optional.ofNullable(OidKind.referredToBy(key))
                  .orElse(OidKind.referredToBy("def:" + key));
      if (attribute.damaged() || (!known && target == null)) {
        // A misspelt name or a lost quote must not look like a missing or an unused definition too.
        maybeUsed.add(attribute.value());
        if (type == null
            || (own != null
                && (key.equals(own.identifier()) || element.attribute(own.identifier()) == null))) {
          maybeDefined.add(attribute.value());
        }
      } else if (own != null && key.equals(own.identifier()) && !attribute.value().isEmpty()) {
        Mention definition = new Mention(own, element, attribute);
        definitions.add(definition);
        defined(own).putIfAbsent(attribute.value(), definition);
      } else if (target != null
          && !(attribute.value().isEmpty() && context.isBroken(element, key))) {
        refer(new Mention(target, element, attribute));
      }
    }
  }

  private void refer(Mention reference) {
    references.add(reference);
    used(reference.kind()).add(reference.oid());
  }

  public List<Mention> definitions() {
    return definitions;
  }

  public List<Mention> references() {
    return references;
  }

  /** The first definition of each identifier of a kind. */
  public Map<String, Mention> defined(OidKind kind) {
    return Objects.requireNonNull(defined.get(kind));
  }

  public Optional<Mention> definitionOf(Mention mention) {
    return Optional.ofNullable(defined(mention.kind()).get(mention.oid()));
  }

  /** Whether nothing of the right kind has this identifier, not even something that is broken. */
  public boolean isDangling(Mention reference) {
    return !defined(reference.kind()).containsKey(reference.oid())
        && (reference.oid().isEmpty() || !maybeDefined.contains(reference.oid()));
  }

  public boolean isUsed(OidKind kind, String oid) {
    return used(kind).contains(oid) || maybeUsed.contains(oid);
  }

  private Set<String> used(OidKind kind) {
    return Objects.requireNonNull(used.get(kind));
  }

  /** The references for which {@link #isDangling} holds. */
  public List<Mention> dangling() {
    return dangling;
  }
}
