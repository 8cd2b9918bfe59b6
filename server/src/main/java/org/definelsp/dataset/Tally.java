package org.definelsp.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Works out answers in bounded memory. A value is turned into text only the first time it is seen.
 */
abstract class Tally {
  static final int MOST_KEPT = 100_000;
  final Batch batch;
  private final int[] columns;
  private final int[] present;
  private final long[] combined;

  /** A combination of values, while its records are still being counted. */
  static final class Kept {
    final List<String> values;
    final long first;
    long count;

    Kept(List<String> values, long first) {
      this.values = values;
      this.first = first;
    }
  }

  Tally(Batch batch, List<String> names) {
    this.batch = batch;
    columns = names.stream().mapToInt(batch.header()::indexOf).toArray();
    present = Arrays.stream(columns).filter(column -> column >= 0).toArray();
    combined = new long[present.length == 1 ? 0 : batch.capacity()];
  }

  /** The questions in groups, each of which one tally answers. */
  static List<List<Question>> grouped(List<Question> questions) {
    return List.copyOf(
        questions.stream()
            .collect(
                Collectors.groupingBy(
                    question -> question.getClass().getName() + question.columns(),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }

  static Tally of(Batch batch, List<Question> group) {
    Question first = group.get(0);
    return first instanceof Question.Select
        ? new SelectionTally(batch, group.stream().map(Question.Select.class::cast).toList())
        : first instanceof Question.Repeated
            ? new RepeatTally(batch, first)
            : new LengthTally(batch, first);
  }

  /** Counts the records that the batch has now. */
  abstract void take();

  abstract Map<Question, Answer> answers();

  static Answer answer(Question question, List<Kept> kept, boolean complete) {
    return new Answer(
        kept.stream()
            .map(each -> new Answer.Found(each.values, each.first, each.count, question))
            .toList(),
        complete);
  }

  /** For each record, a number that is the same for the same combination. */
  final long[] hashes() {
    if (present.length == 1) {
      return batch.hashes(present[0]);
    }
    long[] all = combined;
    int size = batch.size();
    Arrays.fill(all, 0);
    for (int column : present) {
      long[] own = batch.hashes(column);
      for (int record = 0; record < size; record++) {
        all[record] = Hashes.mix(all[record], own[record]);
      }
    }
    return all;
  }

  final List<String> values(int record) {
    String[] values = new String[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = columns[i] < 0 ? "" : batch.text(record, columns[i]);
    }
    return List.of(values);
  }
}
