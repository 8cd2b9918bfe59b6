package org.definelsp.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.query.Reads;

/** The answers about one file, kept for as long as the file stays as it is. */
public final class Scans {
  private static final int RECORDS_A_STEP = 1 << 14;
  private static final long HUGE = 128 << 20;
  private static final int MOST_READERS = 4;
  private final Path file;
  private final Optional<Charset> encoding;
  private volatile Map<Question, Answer> answers = Map.of();
  private volatile Optional<String> fault = Optional.empty();

  public Scans(Path file) {
    this(file, Optional.empty());
  }

  @Internal
  public Scans(Path file, Optional<Charset> encoding) {
    this.file = file;
    this.encoding = encoding;
  }

  public Optional<Answer> answer(Question question) {
    Answer known = answers.get(question);
    if (known == null || !known.complete()) {
      Reads.noteUnknown();
    }
    return Optional.ofNullable(known);
  }

  /** Why the records cannot be read, once that has been tried. */
  public Optional<String> fault() {
    Reads.noteUnknown();
    return fault;
  }

  /** One for each record of some combinations of an answer. It may read the file again. */
  @Internal
  public List<Answer.Found> each(List<Answer.Found> found) {
    Question source = found.get(0).source();
    if (source == null || found.stream().allMatch(each -> each.count() == 1)) {
      return found;
    }
    try (Rows rows = Rows.open(file, encoding)) {
      return Listing.of(rows, source, found);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    List<List<Question>> open =
        Tally.grouped(
            questions.stream()
                .distinct()
                .filter(question -> !answers.containsKey(question))
                .toList());
    try {
      Map<Question, Answer> next = new HashMap<>(answers);
      // Each edit of a codelist asks something new, so old answers must not pile up.
      if (next.size() > 4 * questions.size() + 500) {
        next.keySet().retainAll(questions);
      }
      // Answering takes longer than reading, so several readers share the questions about a huge
      // file.
      int readers =
          Files.size(file) < HUGE || !String.valueOf(file).matches("(?i).*\\.xpt")
              ? 1
              : Math.min(MOST_READERS, Runtime.getRuntime().availableProcessors());
      IntStream.range(0, readers)
          .parallel()
          .mapToObj(
              reader ->
                  pass(
                      IntStream.range(0, open.size())
                          .filter(i -> i % readers == reader)
                          .mapToObj(open::get)
                          .toList(),
                      reader == 0 ? progress : read -> {}))
          .toList()
          .forEach(next::putAll);
      answers = next;
    } catch (IOException | UncheckedIOException e) {
      fault =
          Optional.of(
              String.valueOf(
                  (e instanceof UncheckedIOException wrapped
                          ? Objects.requireNonNull(wrapped.getCause())
                          : e)
                      .getMessage()));
    }
  }

  private Map<Question, Answer> pass(List<List<Question>> groups, LongConsumer progress) {
    try (Rows rows = Rows.open(file, encoding)) {
      Batch batch = new Batch(rows);
      Tally[] tallies = groups.stream().map(group -> Tally.of(batch, group)).toArray(Tally[]::new);
      long told = 0;
      while (batch.next()) {
        for (Tally tally : tallies) {
          tally.take();
        }
        if (batch.number(batch.size()) - told > RECORDS_A_STEP) {
          told = batch.number(batch.size());
          progress.accept(rows.position());
        }
      }
      Map<Question, Answer> found = new HashMap<>();
      Stream.of(tallies).map(Tally::answers).forEach(found::putAll);
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
