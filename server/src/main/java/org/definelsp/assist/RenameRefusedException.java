package org.definelsp.assist;

/** Its message tells the user why. */
public final class RenameRefusedException extends Exception {
  RenameRefusedException(String message) {
    super(message);
  }
}
