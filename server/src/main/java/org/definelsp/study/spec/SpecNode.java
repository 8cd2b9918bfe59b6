package org.definelsp.study.spec;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.Node;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;

/**
 * A row of a spec as a node of the model. One row may be several nodes, each with some of its
 * cells.
 */
public final class SpecNode implements Node {
  private static final List<String> COLUMNS =
      Arrays.stream(Property.values())
          .map(property -> property.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .toList();

  private final SpecRow row;
  private final Map<Property, Field> fields = new EnumMap<>(Property.class);
  private boolean whole = true;

  /** Takes the properties whose columns the layouts name as the model does. */
  SpecNode(SpecRow row, Property... properties) {
    this.row = row;
    for (Property property : properties) {
      fields.put(property, row.field(columnOf(property)));
    }
  }

  /** The name that the layouts have for a property's column. */
  public static String columnOf(Property property) {
    return COLUMNS.get(property.ordinal());
  }

  @CanIgnoreReturnValue
  SpecNode with(Property property, Field field) {
    fields.put(property, field);
    return this;
  }

  @CanIgnoreReturnValue
  SpecNode with(Property property, String fixed) {
    return with(property, FixedField.of(fixed, location()));
  }

  @CanIgnoreReturnValue
  SpecNode whole(boolean value) {
    whole = value;
    return this;
  }

  public SpecRow row() {
    return row;
  }

  @Override
  public Field field(Property property) {
    Field field = fields.get(property);
    return field != null ? field : FixedField.unstated(location());
  }

  @Override
  public Location location() {
    return row.location();
  }

  @Override
  public Location extent() {
    return row.sheet().table().location(row.row());
  }

  @Override
  public boolean isWhole() {
    return whole;
  }

  @Override
  public List<Edit> remove() {
    return List.of(row.sheet().table().remove(row.row()));
  }
}
