package org.definelsp.standards;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** ISO 21090's reasons for the absence of a value. */
public enum NullFlavor {
  NI("No information"),
  INV("Invalid"),
  OTH("Other"),
  PINF("Positive infinity"),
  NINF("Negative infinity"),
  UNC("Unencoded"),
  DER("Derived"),
  UNK("Unknown"),
  ASKU("Asked but unknown"),
  NAV("Temporarily unavailable"),
  NASK("Not asked"),
  QS("Quantity sufficient"),
  TRC("Trace"),
  MSK("Masked"),
  NA("Not applicable");

  public static final String REFERENCE = "ISO 21090";
  private static final Map<String, NullFlavor> SYNONYMS =
      Map.of(
          "n/a",
          NA,
          "n.a.",
          NA,
          "not available",
          NAV,
          "unavailable",
          NAV,
          "sufficient quantity",
          QS);

  private final String meaning;

  NullFlavor(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  /** By its code or its meaning, in any letter case. */
  public static Optional<NullFlavor> of(String text) {
    return Arrays.stream(values())
        .filter(
            flavor -> flavor.name().equalsIgnoreCase(text) || flavor.meaning.equalsIgnoreCase(text))
        .findFirst()
        .or(() -> Optional.ofNullable(SYNONYMS.get(text.toLowerCase(Locale.ROOT))));
  }
}
