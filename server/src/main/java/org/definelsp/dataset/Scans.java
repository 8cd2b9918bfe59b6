package org.definelsp.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.definelsp.Internal;
import org.definelsp.query.Reads;

/**
 * The records of one file and the answers about them, kept for as long as the file stays as it is.
 */
public final class Scans {
  /** Each edit of a codelist asks something new, so old answers must not pile up. */
  private static final int MOST_ANSWERS = 5000;

  private final Path file;
  private final Optional<Charset> encoding;
  private final Map<Question, Answer> answers = new ConcurrentHashMap<>();
  private volatile Optional<Read> read = Optional.empty();
  private volatile Optional<String> fault = Optional.empty();

  private record Read(Columns columns, Answers answers) {}

  public Scans(Path file) {
    this(file, Optional.empty());
  }

  @Internal
  public Scans(Path file, Optional<Charset> encoding) {
    this.file = file;
    this.encoding = encoding;
  }

  /** Empty until the records have been read. */
  public Optional<Answer> answer(Question question) {
    if (answers.size() > MOST_ANSWERS) {
      answers.clear();
    }
    Optional<Answer> answer =
        read.map(known -> answers.computeIfAbsent(question, known.answers()::to));
    if (answer.filter(Answer::complete).isEmpty()) {
      Reads.noteUnknown();
    }
    return answer;
  }

  /** Empty until the records have been read. */
  @Internal
  public Optional<Columns> columns() {
    return read.map(Read::columns);
  }

  /** Why the records cannot be read, once that has been tried. */
  public Optional<String> fault() {
    Reads.noteUnknown();
    return fault;
  }

  /** One for each record of some combinations of an answer. */
  @Internal
  public List<Answer.Found> each(List<Answer.Found> found) {
    Question source = found.get(0).source();
    return source == null || found.stream().allMatch(each -> each.count() == 1)
        ? found
        : read.orElseThrow().answers().each(source, found);
  }

  public boolean knows(Collection<Question> questions) {
    return questions.isEmpty() || isSettled();
  }

  /** Whether the records have been read, or have proved unreadable. */
  @Internal
  public boolean isSettled() {
    return read.isPresent() || fault.isPresent();
  }

  /**
   * Reads the records, so that these questions and all others have an answer.
   *
   * @param progress is told how many bytes have been read, and may throw to cancel
   */
  public synchronized void scan(Collection<Question> questions, LongConsumer progress) {
    if (!questions.isEmpty()) {
      read(progress);
    }
  }

  /** As {@link #scan}. */
  @Internal
  public synchronized void read(LongConsumer progress) {
    if (isSettled()) {
      return;
    }
    try {
      Columns columns = Columns.read(() -> Rows.open(file, encoding), new Room(), progress);
      read = Optional.of(new Read(columns, new Answers(columns)));
    } catch (IOException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      fault = Optional.of(String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
    }
  }
}
