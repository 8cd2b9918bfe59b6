package org.definelsp.assist;

import java.util.HashMap;
import java.util.Map;
import org.definelsp.Internal;

/** A value for a cell, with values for other columns of its row. */
@Internal
public record Offer(String value, String detail, Map<Integer, String> others) {
  /** A column of -1 is one that the table lacks. */
  public Offer {
    others = new HashMap<>(others);
    others.remove(-1);
  }

  Offer(String value, String detail) {
    this(value, detail, Map.of());
  }
}
