package org.definelsp.rules.define;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.schema.DefineVersion;
import org.definelsp.schema.Naming;
import org.definelsp.study.Field;
import org.definelsp.study.OidKind;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.text.Memo;
import org.definelsp.text.Words;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;

/** A list has an entry twice. This stands in for identity constraints of CDISC's schemas. */
final class DefineDuplicateEntry extends PartRule<Define, Element> {
  private static final Fault TWICE =
      Fault.of("twice", "%s has %s %s twice; the first is in %s.")
          .sometimes(
              () ->
                  StructureAliases.all(
                      "DUPLICATE", (element, key) -> OidKind.definedBy(element) == null))
          .asHabit();

  /** The attributes that no two such siblings may share. */
  private static final Map<String, List<String>> UNIQUE =
      Map.of(
          "Study", List.of("OID"),
          "MetaDataVersion", List.of("OID"),
          "ItemRef", List.of("ItemOID", "OrderNumber", "KeySequence"),
          "EnumeratedItem", List.of("CodedValue", "OrderNumber"),
          "CodeListItem", List.of("CodedValue", "OrderNumber"),
          "Alias", List.of("Context"),
          "TranslatedText", List.of("xml:lang"),
          "def:DocumentRef", List.of("leafID"));

  DefineDuplicateEntry() {
    super(
        "define-duplicate-entry", Severity.ERROR, "Define-XML schema", DefineWalks.ELEMENTS, TWICE);
  }

  @Override
  protected void check(Define define, Element parent, Findings findings) {
    if (parent.is("MetaDataVersion") || parent.children().size() < 2) {
      return;
    }
    Map<String, Element> seen = new HashMap<>();
    Memo<String, Fix> renumbering = new Memo<>(name -> renumber(define, parent.children(name)));
    for (Element child : parent.children()) {
      for (String key : UNIQUE.getOrDefault(child.key(), List.of())) {
        Attribute attribute = child.attribute(key);
        if (attribute == null || attribute.damaged() || !mustDiffer(define, parent, key)) {
          continue;
        }
        Element first =
            seen.putIfAbsent(child.key() + key + identity(key, attribute.value()), child);
        if (first == null || !define.file().node(child).field("@" + key).isKnown()) {
          continue;
        }
        Location firstAt = define.at(Objects.requireNonNull(first.attribute(key)).visibleSpan());
        Findings.Draft draft =
            findings
                .report(
                    TWICE,
                    define.at(attribute.visibleSpan()),
                    Naming.of(parent),
                    key,
                    Words.quote(attribute.value()),
                    firstAt.describe())
                .about(key + "=" + attribute.value())
                .also(StructureAliases.of("DUPLICATE", child, key))
                .cause(key)
                .related(firstAt, "The first");
        if (key.equals("OrderNumber")) {
          draft.fixLater(() -> Optional.of(renumbering.get(child.key())));
        } else if (!isNumber(key)) {
          draft.fixLater(() -> Optional.of(Duplicates.removal(define, first, child)));
          // A row that is there twice repeats its numbers too.
          break;
        }
      }
    }
  }

  private static boolean mustDiffer(Define define, Element parent, String key) {
    return switch (key) {
      case "KeySequence" -> parent.is("ItemGroupDef");
      case "leafID" -> parent.is("def:SupplementalDoc") && define.is(DefineVersion.V2_1);
      default -> true;
    };
  }

  private static boolean isNumber(String key) {
    return key.equals("OrderNumber") || key.equals("KeySequence");
  }

  /** The same for 2, 02 and +2. Nearly every number is plain, and is spared the pattern. */
  private static String identity(String key, String value) {
    boolean plain =
        !value.isEmpty() && value.charAt(0) > '0' && value.charAt(value.length() - 1) > ' ';
    return plain || !isNumber(key) ? value : value.strip().replaceFirst("^\\+?0*(?=.)", "");
  }

  /** Safe when the numbers never fall, as they then say the same as the order in the file. */
  private static Fix renumber(Define define, List<Element> siblings) {
    List<Edit> edits = new ArrayList<>();
    boolean rising = true;
    int previous = 0;
    for (int i = 0; i < siblings.size(); i++) {
      Field order = define.file().node(siblings.get(i)).field(Property.ORDER);
      rising &= order.number().orElse(-1) >= previous;
      previous = order.number().orElse(previous);
      edits.addAll(order.is(String.valueOf(i + 1)) ? List.of() : order.set(String.valueOf(i + 1)));
    }
    return new Fix("Number them in the order in which they stand", rising, edits);
  }
}
