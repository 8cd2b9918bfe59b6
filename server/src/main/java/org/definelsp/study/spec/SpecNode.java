package org.definelsp.study.spec;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.definelsp.Internal;
import org.definelsp.query.Prints;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.Node;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * A row of a spec as a node of the model. One row may be several nodes, each with some of its
 * cells. Fields are read when they are asked for, as keeping them would take kilobytes a row.
 */
public final class SpecNode implements Node {
  private static final List<String> COLUMNS =
      Arrays.stream(Property.values())
          .map(property -> property.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .toList();

  // The row is kept as its place in a list, which for a long table holds no objects.
  private final List<SpecRow> rows;
  private final int position;
  private Shape shape;
  private final String oid;
  private @Nullable Given given;

  /** How the nodes of one kind get their properties from their rows. */
  static final class Shape {
    private static final Shape BARE = new Shape();
    private final Map<Property, Function<SpecNode, Field>> readers = new EnumMap<>(Property.class);

    /** Those that rest on more than the node's own row. */
    private final List<Property> derived = new ArrayList<>(0);

    private boolean whole = true;

    /** Takes the properties whose columns the layouts name as the model does. */
    Shape(Property... properties) {
      for (Property property : properties) {
        with(property, row -> row.field(columnOf(property)));
      }
    }

    @CanIgnoreReturnValue
    Shape with(Property property, Function<SpecRow, Field> reader) {
      readers.put(property, node -> reader.apply(node.row()));
      return this;
    }

    /** For a property that rests on other rows too, which its node's print must then tell. */
    @CanIgnoreReturnValue
    Shape withLink(Property property, Function<SpecRow, Field> reader) {
      derived.add(property);
      return with(property, reader);
    }

    /** The property is the OID that each node is made with. */
    @CanIgnoreReturnValue
    Shape withOid(Property property) {
      readers.put(property, node -> FixedField.of(node.oid, node.location()));
      return this;
    }
  }

  /** A list of the fields that one node has of its own. */
  private record Given(Property property, Field field, @Nullable Given next) {}

  SpecNode(SpecRow row, Shape shape, String oid) {
    int found = row.sheet().positionOf(row.row());
    this.rows = found < 0 ? List.of(row) : row.sheet().rows();
    this.position = Math.max(0, found);
    this.shape = shape;
    this.oid = oid;
  }

  SpecNode(SpecRow row, Shape shape) {
    this(row, shape, "");
  }

  SpecNode(SpecRow row) {
    this(row, Shape.BARE);
  }

  /** The name that the layouts have for a property's column. */
  public static String columnOf(Property property) {
    return COLUMNS.get(property.ordinal());
  }

  @CanIgnoreReturnValue
  SpecNode with(Property property, Field field) {
    given = new Given(property, field, given);
    return this;
  }

  @CanIgnoreReturnValue
  SpecNode with(Property property, String fixed) {
    return with(property, FixedField.of(fixed, location()));
  }

  @CanIgnoreReturnValue
  SpecNode whole(boolean value) {
    Shape own = new Shape();
    own.readers.putAll(shape.readers);
    own.derived.addAll(shape.derived);
    own.whole = value;
    shape = own;
    return this;
  }

  public SpecRow row() {
    return rows.get(position);
  }

  @Override
  public Field field(Property property) {
    for (Given each = given; each != null; each = each.next) {
      if (each.property == property) {
        return each.field;
      }
    }
    Function<SpecNode, Field> reader = shape.readers.get(property);
    return reader != null ? reader.apply(this) : row().unstated();
  }

  @Override
  public Location location() {
    return row().location();
  }

  @Override
  public Location extent() {
    SpecRow row = row();
    return row.sheet().table().location(row.row());
  }

  @Override
  public boolean isWhole() {
    return shape.whole;
  }

  @Override
  public List<Edit> remove() {
    SpecRow row = row();
    // The row's other variables would go with it.
    return row.names().size() > 1 ? List.of() : List.of(row.sheet().table().remove(row.row()));
  }

  @Internal
  @Override
  public long print() {
    SpecSheet sheet = row().sheet();
    long print = Prints.with(Prints.with(sheet.printAt(rows, position), oid), shape.whole);
    for (Property property : shape.derived) {
      print = with(print, field(property));
    }
    for (Given each = given; each != null; each = each.next) {
      print = with(print, each.field);
    }
    return print;
  }

  private static long with(long print, Field field) {
    return Prints.with(Prints.with(print, field.text()), field.state().ordinal());
  }
}
