package org.definelsp.study;

import java.util.List;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;

/**
 * A value that follows from where something stands, such as a sheet's name, and cannot be edited.
 */
public record FixedField(Field.State state, String text, Location location) implements Field {
  public static Field unstated(Location location) {
    return new FixedField(Field.State.UNSTATED, "", location);
  }

  public static Field of(String text, Location location) {
    return new FixedField(text.isBlank() ? Field.State.MISSING : Field.State.SET, text, location);
  }

  @Override
  public List<Edit> set(String value) {
    return List.of();
  }

  @Override
  public List<Edit> clear() {
    return List.of();
  }
}
