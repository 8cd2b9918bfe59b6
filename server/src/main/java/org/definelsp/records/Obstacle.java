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
    UNKNOWN,
    PATTERN,
    TOO_LARGE,
    UNREAD,
    TERMINOLOGY,
    DICTIONARY,
    OUTSIDE_TABLE,
    NO_DEFINE,
    ABSENT_DATASET,
    /** The dataset lacks what the rule is about, so there is nothing to check. */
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
