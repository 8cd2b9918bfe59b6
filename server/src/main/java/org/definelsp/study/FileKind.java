package org.definelsp.study;

import java.util.Locale;

/** What a file is to a study. */
public enum FileKind {
  DEFINE,
  TS,
  SPEC,
  DATASET;

  /** As JSON output and the configuration spell it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
