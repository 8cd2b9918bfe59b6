package org.definelsp.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Finds repeated keys. In a large file, the subjects that are done with are forgotten, unless one
 * of them comes back.
 */
final class RepeatTally extends Tally {
  private static final int FORGET_AFTER = 1 << 20;
  private static final int FORGET_EARLY = 1 << 11;
  private static final int MOST_SHOWN = 1000;
  private final Question question;
  private final List<Kept> kept = new ArrayList<>();
  private final Hashes seen = new Hashes();
  private final Hashes roundOfSubject = new Hashes();
  private final int subject;
  private boolean complete = true;
  private int round;
  private boolean large;
  private long lastSubject;

  RepeatTally(Batch batch, Question question) {
    super(batch, question.columns());
    this.question = question;
    subject = question.columns().contains("USUBJID") ? batch.header().indexOf("USUBJID") : -1;
  }

  @Override
  void take() {
    long[] hashes = hashes();
    long[] subjects = subject < 0 ? null : batch.hashes(subject);
    for (int record = 0; record < batch.size(); record++) {
      if (subjects != null && complete && subjects[record] != lastSubject) {
        begin(subjects[record]);
      }
      if (seen.get(hashes[record]) != Hashes.ABSENT) {
        if (kept.size() < MOST_SHOWN) {
          kept.add(new Kept(values(record), batch.number(record)));
        }
        kept.get(kept.size() - 1).count++;
      } else if (seen.size() < 2 * FORGET_AFTER - 1) {
        seen.put(hashes[record], 0);
      } else {
        complete = false;
      }
    }
  }

  private void begin(long next) {
    lastSubject = next;
    if (seen.size() > (large ? FORGET_EARLY : FORGET_AFTER - MOST_KEPT)) {
      large = true;
      seen.clear();
      round++;
    }
    int earlier = roundOfSubject.get(next);
    if (earlier == Hashes.ABSENT) {
      roundOfSubject.put(next, round);
    }
    complete =
        (earlier == Hashes.ABSENT || earlier == round) && roundOfSubject.size() < FORGET_AFTER;
  }

  @Override
  Map<Question, Answer> answers() {
    return Map.of(question, answer(question, kept, complete));
  }
}
