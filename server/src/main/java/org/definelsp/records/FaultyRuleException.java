package org.definelsp.records;

/** A rule's file is not in the format. The message is a clause about the file. */
final class FaultyRuleException extends RuntimeException {
  final int line;

  FaultyRuleException(int line, String cause) {
    super(cause);
    this.line = Math.max(1, line);
  }
}
