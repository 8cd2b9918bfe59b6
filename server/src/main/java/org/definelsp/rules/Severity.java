package org.definelsp.rules;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much a finding matters. */
public enum Severity {
  /** A schema, a standard's requirement or a rejection criterion is broken. */
  ERROR,
  /** Guidance says "should". */
  WARNING,
  INFO;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Severity> of(String id) {
    return Arrays.stream(values())
        .filter(severity -> severity.id().equalsIgnoreCase(id))
        .findFirst();
  }
}
