package org.definelsp.records;

import org.definelsp.Internal;

/** The engines that CDISC's two sets are written for differ in a few things. */
@Internal
public enum Dialect {
  /** A condition on an absent variable is false, and a pattern matches anywhere. */
  SDTM,
  /**
   * A condition on an absent variable is neither true nor false, and a pattern matches from the
   * start.
   */
  SEND,
  /** As SDTM, but a name that is absent is never taken as a text, nor left out of a group. */
  STRICT
}
