package org.definelsp.dataset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The answers about one file, kept for as long as the file stays as it is. */
public final class Scans {
  private static final int RECORDS_A_STEP = 1 << 14;
  private final Path file;
  private volatile Map<Question, Answer> answers = Map.of();
  private volatile Optional<String> fault = Optional.empty();

  public Scans(Path file) {
    this.file = file;
  }

  public Optional<Answer> answer(Question question) {
    return Optional.ofNullable(answers.get(question));
  }

  /** Why the records cannot be read, once that has been tried. */
  public Optional<String> fault() {
    return fault;
  }

  public boolean knows(Collection<Question> questions) {
    return fault.isPresent() || answers.keySet().containsAll(questions);
  }

  /**
   * Answers all the open questions in one pass.
   *
   * @param progress is told how many bytes have been read, and may throw to cancel
   */
  public synchronized void scan(Collection<Question> questions, LongConsumer progress) {
    if (knows(questions)) {
      return;
    }
    List<Question> open =
        questions.stream().filter(question -> !answers.containsKey(question)).toList();
    try (Rows rows = Rows.open(file)) {
      Tally[] tallies =
          open.stream().map(question -> Tally.of(rows, question)).toArray(Tally[]::new);
      long[] hashes = new long[rows.header().columns().size()];
      for (long record = 1; rows.next(); record++) {
        rows.hash(hashes);
        for (Tally tally : tallies) {
          tally.take(hashes, record);
        }
        if (record % RECORDS_A_STEP == 0) {
          progress.accept(rows.position());
        }
      }
      // Each edit of a codelist asks something new, so old answers must not pile up.
      Map<Question, Answer> next = new HashMap<>(answers);
      if (next.size() > 4 * questions.size() + 500) {
        next.keySet().retainAll(questions);
      }
      IntStream.range(0, tallies.length).forEach(i -> next.put(open.get(i), tallies[i].answer()));
      answers = next;
    } catch (IOException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
