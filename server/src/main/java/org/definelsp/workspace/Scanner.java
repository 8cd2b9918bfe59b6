package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.dataset.Question;
import org.definelsp.study.DatasetFile;
import org.definelsp.text.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of datasets for a check: in parallel, and for an editor the large ones in the
 * background.
 */
public final class Scanner {
  private static final long LARGE = 8 << 20;
  private final Consumer<String> progress;
  private final @Nullable Consumer<Path> whenDone;
  private final Map<Path, Set<Question>> waiting = new ConcurrentHashMap<>();
  private final Lazy<ExecutorService> background =
      new Lazy<>(
          () ->
              Executors.newSingleThreadExecutor(
                  work -> {
                    Thread thread = new Thread(work, "scan");
                    thread.setDaemon(true);
                    return thread;
                  }));

  private Scanner(Consumer<String> progress, @Nullable Consumer<Path> whenDone) {
    this.progress = progress;
    this.whenDone = whenDone;
  }

  /** A check waits for all rows. */
  public static Scanner waiting(Consumer<String> progress) {
    return new Scanner(progress, null);
  }

  /**
   * A check goes on without the rows of a large file, and is to be repeated when they have been
   * read.
   */
  public static Scanner inBackground(Consumer<Path> whenDone) {
    return new Scanner(text -> {}, whenDone);
  }

  void scan(Map<DatasetFile, Set<Question>> questions, Runnable checkpoint) {
    List<DatasetFile> open =
        questions.entrySet().stream()
            .filter(each -> !each.getKey().scans().knows(each.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    open.parallelStream()
        .forEach(
            file -> {
              Set<Question> asked = questions.getOrDefault(file, Set.of());
              if (whenDone == null || file.size() < LARGE) {
                file.scans()
                    .scan(
                        asked,
                        read -> {
                          checkpoint.run();
                          progress.accept(
                              "Reading "
                                  + file.source().fileName()
                                  + ": "
                                  + 100 * read / file.size()
                                  + "%");
                        });
              } else {
                waiting.merge(
                    file.path(),
                    asked,
                    (earlier, later) ->
                        Stream.concat(earlier.stream(), later.stream())
                            .collect(Collectors.toSet()));
                background
                    .get()
                    .execute(
                        () ->
                            Optional.ofNullable(waiting.remove(file.path()))
                                .ifPresent(
                                    all -> {
                                      file.scans().scan(all, read -> {});
                                      Objects.requireNonNull(whenDone).accept(file.path());
                                    }));
              }
            });
  }
}
