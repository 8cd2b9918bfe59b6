package org.definelsp.dataset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds each record again of which an answer has kept only the first and the count. */
final class Listing {
  private Listing() {}

  /** The combinations are of one answer. */
  static List<Answer.Found> of(Rows rows, Question question, List<Answer.Found> found)
      throws IOException {
    int[] columns = question.columns().stream().mapToInt(rows.header()::indexOf).toArray();
    Map<Long, Answer.Found> byFirst = new HashMap<>();
    found.forEach(each -> byFirst.put(each.first(), each));
    Map<List<String>, Answer.Found> byValues = new HashMap<>();
    Set<List<String>> seen = new HashSet<>();
    List<Answer.Found> records = new ArrayList<>();
    for (long record = 1; rows.next(); record++) {
      List<String> values =
          IntStream.of(columns).mapToObj(column -> column < 0 ? "" : rows.text(column)).toList();
      if (question instanceof Question.Repeated) {
        if (!seen.add(values)) {
          records.add(new Answer.Found(values, record, 1));
        }
        continue;
      }
      if (byFirst.containsKey(record)) {
        byValues.put(values, byFirst.get(record));
      }
      Answer.Found same = byValues.get(values);
      if (same != null) {
        records.add(new Answer.Found(same.values(), record, 1));
      }
    }
    return records;
  }
}
