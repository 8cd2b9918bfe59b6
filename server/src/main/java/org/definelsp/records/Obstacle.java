package org.definelsp.records;

import org.definelsp.Internal;

/**
 * Why a rule did not run.
 *
 * @param what names the dictionary, dataset or operator
 */
@Internal
public record Obstacle(Cause cause, String what) {
  /** The kinds of obstacle, in the order in which they are told. */
  public enum Cause {
    NO_SET,
    UNKNOWN,
    PATTERN,
    NO_ROOM,
    TOO_LARGE,
    UNREAD,
    TERMINOLOGY,
    DICTIONARY,
    OUTSIDE_TABLE,
    NO_DEFINE,
    ABSENT_DATASET,
    /** There is nothing to check. That is told only of a sponsor's rule, where it may be a slip. */
    ABSENT_VARIABLE
  }

  static Stop stop(Cause cause, String what) {
    return new Stop(new Obstacle(cause, what));
  }

  /** Ends one rule on one dataset. */
  static final class Stop extends RuntimeException {
    final transient Obstacle obstacle;

    private Stop(Obstacle obstacle) {
      super(null, null, false, false);
      this.obstacle = obstacle;
    }
  }
}
