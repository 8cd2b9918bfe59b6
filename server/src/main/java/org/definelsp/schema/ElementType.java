package org.definelsp.schema;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.definelsp.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a schema says of one element.
 *
 * @param slots the places for children, in order
 * @param open anything may stand inside
 */
public record ElementType(
    String key,
    Map<String, AttributeType> attributes,
    List<Slot> slots,
    boolean holdsText,
    boolean open) {
  /**
   * What a schema says of one attribute.
   *
   * @param values the allowed values, or none where the type is no list of values
   */
  public record AttributeType(String key, boolean required, String typeName, List<String> values) {}

  /**
   * One place in the order of children.
   *
   * @param repeatable those of the names that may stand more than once
   * @param exclusive only one of the names may be used
   */
  public record Slot(
      List<String> names, boolean required, Set<String> repeatable, boolean exclusive) {}

  /** The index of the slot for a child, or -1 if it has no place here. */
  public int slotOf(String child) {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).names().contains(child)) {
        return i;
      }
    }
    return -1;
  }

  public List<String> childNames() {
    return slots.stream().flatMap(slot -> slot.names().stream()).toList();
  }

  /** The child that a new one of this name should follow, or null if it comes first. */
  public @Nullable Element predecessorOf(Element parent, String child) {
    int slot = slotOf(child);
    Element last = null;
    for (Element sibling : parent.children()) {
      int its = slotOf(sibling.key());
      boolean before =
          its < slot
              || (its == slot
                  && slots.get(slot).names().indexOf(sibling.key())
                      <= slots.get(slot).names().indexOf(child));
      last = its >= 0 && before ? sibling : last;
    }
    return last;
  }

  public boolean requires(String attribute) {
    AttributeType type = attributes.get(attribute);
    return type != null && type.required();
  }
}
