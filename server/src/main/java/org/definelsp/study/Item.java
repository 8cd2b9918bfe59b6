package org.definelsp.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The definition of a variable, or of one slice of it in a value list. */
public record Item(Node node, List<Origin> origins) implements Part {
  public Field label() {
    return field(Property.LABEL);
  }

  public Field type() {
    return field(Property.DATA_TYPE);
  }

  public Field length() {
    return field(Property.LENGTH);
  }

  /** The type of the first origin, or the lack of one. */
  public Field origin() {
    return field(Property.ORIGIN);
  }

  public boolean hasOrigin(Origin.Kind kind) {
    return origins.stream().anyMatch(origin -> origin.kind() == kind);
  }

  /** Whether SAS stores it as a number; empty where the type does not tell. */
  public Optional<Boolean> isNumeric() {
    String type = type().isSet() ? type().text().toLowerCase(Locale.ROOT) : "";
    if (Set.of("integer", "float", "num", "numeric", "number", "int", "double", "n")
        .contains(type)) {
      return Optional.of(true);
    }
    boolean text =
        Set.of("text", "char", "character", "string", "c").contains(type)
            || type.endsWith("date")
            || type.endsWith("time");
    return text ? Optional.of(false) : Optional.empty();
  }
}
