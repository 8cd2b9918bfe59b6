package org.definelsp.dataset;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Combinations of values, in the order of their first records.
 *
 * @param complete false if there were too many to keep, or the rows have not been read
 */
public record Answer(List<Found> found, boolean complete) {
  public static final Answer UNKNOWN = new Answer(List.of(), false);

  /**
   * Records count from 1.
   *
   * @param source the question by which its other records can be found again; no part of its value
   */
  public record Found(
      List<String> values, long first, long count, @Internal @Nullable Question source) {
    public Found(List<String> values, long first, long count) {
      this(values, first, count, null);
    }

    /** The same records, shown by other values. */
    @Internal
    public Found showing(List<String> others) {
      return new Found(others, first, count, source);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof Found that
          && values.equals(that.values)
          && first == that.first
          && count == that.count;
    }

    @Override
    public final int hashCode() {
      return Objects.hash(values, first, count);
    }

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
