package org.definelsp.workbook;

import org.definelsp.Internal;

/** A change to a workbook could lose something, and was not made. The message is for the user. */
@Internal
public final class RefusedException extends Exception {
  public RefusedException(String sentence) {
    super(sentence);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
