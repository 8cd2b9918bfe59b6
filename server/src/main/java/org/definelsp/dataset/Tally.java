package org.definelsp.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Works out one answer in bounded memory. A value is turned into text only the first time it is
 * seen.
 */
abstract class Tally {
  private static final int MOST_KEPT = 100_000;
  private static final int MOST_REMEMBERED = 1 << 17;
  private static final int PASSED = Integer.MAX_VALUE - 1;
  final Rows rows;
  final int[] columns;
  final List<Kept> kept = new ArrayList<>();
  boolean complete = true;

  private static final class Kept {
    final List<String> values;
    final long first;
    long count;

    Kept(List<String> values, long first) {
      this.values = values;
      this.first = first;
    }
  }

  Tally(Rows rows, Question question) {
    this.rows = rows;
    this.columns = question.columns().stream().mapToInt(rows.header()::indexOf).toArray();
  }

  static Tally of(Rows rows, Question question) {
    return question instanceof Question.Select select
        ? new Selection(rows, select)
        : question instanceof Question.Repeated
            ? new Repeats(rows, question)
            : new Lengths(rows, question);
  }

  abstract void take(long[] hashes, long record);

  Answer answer() {
    return new Answer(
        kept.stream().map(each -> new Answer.Found(each.values, each.first, each.count)).toList(),
        complete);
  }

  final long hash(long[] hashes) {
    long hash = 0;
    for (int column : columns) {
      hash = column < 0 ? hash : Hashes.mix(hash, hashes[column]);
    }
    return hash;
  }

  final List<String> values() {
    String[] values = new String[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = columns[i] < 0 ? "" : rows.text(columns[i]);
    }
    return List.of(values);
  }

  private static final class Selection extends Tally {
    private final Predicate<List<String>> test;
    private final Hashes seen = new Hashes();
    private final int only;
    private long lastHash;
    private int last = Hashes.ABSENT;
    private Kept current = new Kept(List.of(), 0);

    Selection(Rows rows, Question.Select question) {
      super(rows, question);
      test = question.test();
      only = columns.length == 1 ? columns[0] : -1;
    }

    @Override
    void take(long[] hashes, long record) {
      long hash = only >= 0 ? hashes[only] : hash(hashes);
      if (hash != lastHash || last == Hashes.ABSENT) {
        lastHash = hash;
        last = seen.get(hash);
        if (last == Hashes.ABSENT) {
          last = judge(hash, record);
        }
        current = last == PASSED ? current : kept.get(last);
      }
      if (last != PASSED) {
        current.count++;
      }
    }

    private int judge(long hash, long record) {
      List<String> values = complete ? values() : List.of();
      boolean picked = complete && test.test(values);
      if (picked && kept.size() < MOST_KEPT) {
        kept.add(new Kept(values, record));
        seen.put(hash, kept.size() - 1);
        return kept.size() - 1;
      }
      complete &= !picked;
      if (seen.size() < MOST_REMEMBERED) {
        seen.put(hash, PASSED);
      }
      return PASSED;
    }
  }

  /**
   * In a large file, the subjects that are done with are forgotten, unless one of them comes back.
   */
  private static final class Repeats extends Tally {
    private static final int FORGET_AFTER = 1 << 20;
    private static final int FORGET_EARLY = 1 << 11;
    private static final int MOST_SHOWN = 1000;
    private final Hashes seen = new Hashes();
    private final Hashes roundOfSubject = new Hashes();
    private final int subject;
    private int round;
    private boolean large;
    private long lastSubject;

    Repeats(Rows rows, Question question) {
      super(rows, question);
      subject = question.columns().contains("USUBJID") ? rows.header().indexOf("USUBJID") : -1;
    }

    @Override
    void take(long[] hashes, long record) {
      if (subject >= 0 && complete && hashes[subject] != lastSubject) {
        begin(hashes[subject]);
      }
      long hash = hash(hashes);
      if (seen.get(hash) != Hashes.ABSENT) {
        if (kept.size() < MOST_SHOWN) {
          kept.add(new Kept(values(), record));
        }
        kept.get(kept.size() - 1).count++;
      } else if (seen.size() < 2 * FORGET_AFTER - 1) {
        seen.put(hash, 0);
      } else {
        complete = false;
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
  }

  private static final class Lengths extends Tally {
    private static final int RECENT = 1 << 10;
    private final int[] texts;
    private final long[][] recent;

    Lengths(Rows rows, Question question) {
      super(rows, question);
      List<Header.Column> all = rows.header().columns();
      all.forEach(column -> kept.add(new Kept(List.of(""), 0)));
      texts = IntStream.range(0, all.size()).toArray();
      recent = new long[all.size()][];
      Arrays.setAll(recent, column -> new long[RECENT]);
    }

    @Override
    void take(long[] hashes, long record) {
      for (int column : texts) {
        long[] known = recent[column];
        int slot = (int) (hashes[column] >>> 54);
        if (known != null && known[slot] != hashes[column]) {
          known[slot] = hashes[column];
          measure(column, record);
        }
      }
    }

    /** Of a number, it matters only that there is one. */
    private void measure(int column, long record) {
      String value = rows.text(column);
      Header.Column described = rows.header().columns().get(column);
      if (value.length() > kept.get(column).values.get(0).length()) {
        kept.set(column, new Kept(List.of(value), record));
        if (described.numeric()
            || (rows.header().transport() && value.length() == described.length())) {
          recent[column] = null;
        }
      }
    }
  }
}
