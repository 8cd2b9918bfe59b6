package org.definelsp.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Answers all the selections from the same columns, and looks up each value once for them. */
final class SelectionTally extends Tally {
  private static final int MOST_REMEMBERED = 1 << 17;
  private static final int PASSED = Integer.MAX_VALUE - 1;
  private final List<Picks> questions;
  private final Hashes seen = new Hashes();
  private final List<Kept> kept = new ArrayList<>();

  private static final class Picks {
    final Question.Select question;
    final List<Kept> kept = new ArrayList<>();
    boolean complete = true;

    Picks(Question.Select question) {
      this.question = question;
    }
  }

  SelectionTally(Batch batch, List<Question.Select> questions) {
    super(batch, questions.get(0).columns());
    this.questions = questions.stream().map(Picks::new).toList();
  }

  @Override
  void take() {
    long[] hashes = hashes();
    int size = batch.size();
    int start = 0;
    while (start < size) {
      long hash = hashes[start];
      int end = start + 1;
      while (end < size && hashes[end] == hash) {
        end++;
      }
      int index = seen.get(hash);
      if (index == Hashes.ABSENT) {
        index = judge(hash, start);
      }
      if (index != PASSED) {
        kept.get(index).count += end - start;
      }
      start = end;
    }
  }

  private int judge(long hash, int record) {
    Kept found = null;
    boolean wanted = false;
    for (Picks picks : questions) {
      if (picks.complete) {
        found = found != null ? found : new Kept(values(record), batch.number(record));
        if (picks.question.test().test(found.values)) {
          picks.complete = picks.kept.size() < MOST_KEPT;
          if (picks.complete) {
            picks.kept.add(found);
            wanted = true;
          }
        }
      }
    }
    if (wanted && found != null) {
      seen.put(hash, kept.size());
      kept.add(found);
      return kept.size() - 1;
    }
    if (seen.size() < MOST_REMEMBERED) {
      seen.put(hash, PASSED);
    }
    return PASSED;
  }

  @Override
  Map<Question, Answer> answers() {
    return questions.stream()
        .collect(
            Collectors.toMap(
                picks -> picks.question,
                picks -> answer(picks.question, picks.kept, picks.complete)));
  }
}
