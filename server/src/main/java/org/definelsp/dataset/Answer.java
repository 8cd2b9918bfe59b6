package org.definelsp.dataset;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Combinations of values, in the order of their first records.
 *
 * @param complete false if there were too many to keep, or the rows have not been read
 */
public record Answer(List<Found> found, boolean complete) {
  public static final Answer UNKNOWN = new Answer(List.of(), false);

  /** Records count from 1. */
  public record Found(List<String> values, long first, long count) {
    public String value() {
      return values.get(0);
    }
  }

  public Set<List<String>> values() {
    return found.stream().map(Found::values).collect(Collectors.toSet());
  }

  public boolean isNone() {
    return complete && found.isEmpty();
  }
}
