package org.definelsp.rules;

import org.definelsp.text.Location;

/** What a family of rules looks at. */
public interface Subject {
  /** Where a finding about the whole of it stands. */
  Location location();

  /** Whether a published id is meant for this kind and version of file. */
  default boolean isCoveredBy(String publishedId) {
    return true;
  }
}
