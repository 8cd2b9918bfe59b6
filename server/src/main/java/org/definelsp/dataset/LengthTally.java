package org.definelsp.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Finds the longest value of each column. */
final class LengthTally extends Tally {
  private static final int RECENT = 1 << 11;
  private final Question question;
  private final Kept[] longest;

  /** The values that were last measured; null for a column that can have no longer one. */
  private final long[][] recent;

  LengthTally(Batch batch, Question question) {
    super(batch, question.columns());
    this.question = question;
    longest = new Kept[batch.header().columns().size()];
    Arrays.fill(longest, new Kept(List.of(""), 0));
    recent = new long[longest.length][RECENT];
  }

  @Override
  void take() {
    int size = batch.size();
    for (int column = 0; column < recent.length; column++) {
      long[] known = recent[column];
      if (known != null) {
        long[] hashes = batch.hashes(column);
        for (int record = 0; record < size; record++) {
          int slot = (int) (hashes[record] >>> 40) & (RECENT - 1);
          if (known[slot] != hashes[record]) {
            known[slot] = hashes[record];
            measure(column, record);
          }
        }
      }
    }
  }

  /** Of a number, it matters only that there is one. */
  private void measure(int column, int record) {
    String value = batch.text(record, column);
    Header.Column described = batch.header().columns().get(column);
    if (recent[column] != null && value.length() > longest[column].values.get(0).length()) {
      longest[column] = new Kept(List.of(value), batch.number(record));
      if (described.numeric()
          || (batch.header().transport() && value.length() == described.length())) {
        recent[column] = null;
      }
    }
  }

  @Override
  Map<Question, Answer> answers() {
    return Map.of(question, answer(question, List.of(longest), true));
  }
}
