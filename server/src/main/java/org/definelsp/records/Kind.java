package org.definelsp.records;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A rule's type: what the rows are that its conditions are about. */
enum Kind {
  RECORDS("Record Data", "Dataset Contents Check against Define XML"),
  DATASET("Dataset Metadata Check", "Dataset Metadata Check against Define XML"),
  VARIABLES(
      "Variable Metadata Check",
      "Variable Metadata Check against Define XML",
      "Variable Metadata Check against Library Metadata",
      "Variable Metadata Check against Define XML and Library Metadata",
      "Variables Metadata Check against Define XML and Library Metadata"),
  DEFINE_VARIABLES(
      "Define Item Metadata Check", "Define Item Metadata Check against Library Metadata"),
  VALUES(
      "Value Check with Dataset Metadata",
      "Value Check with Variable Metadata",
      "Value Check against Define XML Variable",
      "Value Check against Library Metadata"),
  PRESENCE("Domain Presence Check"),
  DEFINE_DATASETS("Domain Presence Check against Define XML");

  private final String names;

  Kind(String... names) {
    this.names = "|" + String.join("|", names).toLowerCase(Locale.ROOT) + "|";
  }

  static Optional<Kind> named(String type) {
    String wanted = "|" + type.toLowerCase(Locale.ROOT) + "|";
    return Stream.of(values()).filter(kind -> kind.names.contains(wanted)).findFirst();
  }

  boolean hasRecords() {
    return this == RECORDS || this == VALUES;
  }

  boolean isAboutTheStudy() {
    return this == PRESENCE || this == DEFINE_DATASETS;
  }
}
