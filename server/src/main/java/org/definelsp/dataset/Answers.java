package org.definelsp.dataset;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Answers questions from a dataset's columns. */
final class Answers {
  /** An answer is in the heap, so it has a limit that the records do not have. */
  private static final int MOST_KEPT = 100_000;

  private static final int MOST_REPEATS_SHOWN = 1000;

  private final Columns columns;

  /** Questions about the same columns come one after the other. */
  private SoftReference<Map.Entry<List<String>, Groups>> latest = new SoftReference<>(null);

  Answers(Columns columns) {
    this.columns = columns;
  }

  Answer to(Question question) {
    if (question instanceof Question.Select select) {
      return selected(select);
    }
    return question instanceof Question.Repeated ? repeated(question) : longest(question);
  }

  /** Each record of some combinations of one answer. */
  List<Answer.Found> each(Question question, List<Answer.Found> found) {
    Groups groups = groupsFor(question);
    IntFunction<List<String>> values = valuesFor(question);
    Map<Integer, Answer.Found> byGroup = new HashMap<>();
    found.forEach(each -> byGroup.put(groups.of((int) each.first() - 1), each));
    List<Answer.Found> records = new ArrayList<>();
    for (int record = 0; record < columns.records(); record++) {
      Answer.Found same = byGroup.get(groups.of(record));
      if (question instanceof Question.Repeated) {
        if (groups.first(groups.of(record)) != record) {
          records.add(new Answer.Found(values.apply(record), record + 1L, 1));
        }
      } else if (same != null) {
        records.add(new Answer.Found(same.values(), record + 1L, 1));
      }
    }
    return records;
  }

  private Answer selected(Question.Select question) {
    Groups groups = groupsFor(question);
    IntFunction<List<String>> valuesOf = valuesFor(question);
    List<Answer.Found> found = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      List<String> values = valuesOf.apply(groups.first(group));
      if (question.test().test(values)) {
        if (found.size() == MOST_KEPT) {
          return new Answer(found, false);
        }
        found.add(
            new Answer.Found(values, groups.first(group) + 1L, groups.count(group), question));
      }
    }
    return new Answer(found, true);
  }

  /** The last one that is shown counts all those after it too. */
  private Answer repeated(Question question) {
    Groups groups = groupsFor(question);
    IntFunction<List<String>> values = valuesFor(question);
    int repeats = columns.records() - groups.size();
    int shown = Math.min(repeats, MOST_REPEATS_SHOWN);
    List<Answer.Found> found = new ArrayList<>();
    for (int record = 0; found.size() < shown; record++) {
      if (groups.first(groups.of(record)) != record) {
        long count = found.size() == shown - 1 ? repeats - found.size() : 1;
        found.add(new Answer.Found(values.apply(record), record + 1L, count, question));
      }
    }
    return new Answer(found, true);
  }

  private Answer longest(Question question) {
    return new Answer(
        IntStream.range(0, columns.header().columns().size())
            .mapToObj(index -> longest(index, question))
            .toList(),
        true);
  }

  /** Of a number, it matters only that there is one. */
  private Answer.Found longest(int index, Question question) {
    Column column = columns.column(index);
    boolean numeric = columns.header().columns().get(index).numeric();
    String longest = "";
    long first = 0;
    for (int code = 0; code < column.size() && !(numeric && first > 0); code++) {
      String value = column.text(code);
      if (value.length() > longest.length()) {
        longest = value;
        first = column.groups().first(code) + 1L;
      }
    }
    return new Answer.Found(List.of(longest), first, 0, question);
  }

  private synchronized Groups groupsFor(Question question) {
    Map.Entry<List<String>, Groups> known = latest.get();
    if (known == null || !known.getKey().equals(question.columns())) {
      known = Map.entry(question.columns(), columns.groupedBy(question.columns()));
      latest = new SoftReference<>(known);
    }
    return known.getValue();
  }

  private IntFunction<List<String>> valuesFor(Question question) {
    int[] indexes = question.columns().stream().mapToInt(columns.header()::indexOf).toArray();
    return record -> {
      String[] values = new String[indexes.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = indexes[i] < 0 ? "" : columns.column(indexes[i]).textAt(record);
      }
      return List.of(values);
    };
  }
}
