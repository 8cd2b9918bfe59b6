package org.definelsp.study;

import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * An item as one dataset uses it: a column or, under a parent, one slice of a column.
 *
 * @param parent the column whose value list holds this slice
 */
public record Variable(Dataset dataset, ItemRef ref, Item item, @Nullable Variable parent) {
  /** Its name in upper case. */
  public String id() {
    return item.id();
  }

  /** How a message names it, such as {@code DM.AGE}. */
  public String title() {
    if (parent == null) {
      return Words.oneLine(dataset.id() + "." + item.name().text().strip());
    }
    Field slice =
        item.name().text().equalsIgnoreCase(parent.id()) || !item.name().isSet()
            ? item.oid()
            : item.name();
    return "the value-level item " + slice.quoted() + " of " + parent.title();
  }

  /** A property of the use where that has it, and otherwise of the definition. */
  public Field field(Property property) {
    Field own = ref.field(property);
    return own.state() == Field.State.UNSTATED ? item.field(property) : own;
  }

  public boolean hasNoData() {
    return ref.field(Property.NO_DATA).isYes()
        || dataset.field(Property.NO_DATA).isYes()
        || (parent != null && parent.hasNoData());
  }

  /** The column: this variable, or the one that it is a slice of. */
  public Variable column() {
    return parent == null ? this : parent;
  }
}
