package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.definelsp.dataset.Scans;
import org.definelsp.rules.Faults;
import org.definelsp.study.DatasetFile;
import org.definelsp.text.Lazy;
import org.definelsp.text.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of datasets for a check: in parallel, and for an editor the large ones in the
 * background.
 */
public final class Scanner {
  private static final long LARGE = 8 << 20;
  private final Consumer<String> progress;
  private final @Nullable Consumer<Path> whenDone;
  private final Set<Scans> waiting = ConcurrentHashMap.newKeySet();
  private final Map<Scans, Throwable> faults = Collections.synchronizedMap(new WeakHashMap<>());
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

  static boolean isLarge(DatasetFile file) {
    return file.size() >= LARGE;
  }

  /** What stopped the reading of a file's rows, which is not tried again until the file changes. */
  Optional<Throwable> faultOf(DatasetFile file) {
    return Optional.ofNullable(faults.get(file.scans()));
  }

  /** Reads the files that have not been read yet, or has that done later. */
  void read(Collection<DatasetFile> files, Runnable checkpoint) {
    List<DatasetFile> open =
        files.stream()
            .filter(file -> !file.scans().isSettled() && faultOf(file).isEmpty())
            .sorted(Comparator.comparing(DatasetFile::size).reversed())
            .toList();
    Workers.each(
        open,
        file -> {
          if (whenDone != null && isLarge(file)) {
            readLater(file, whenDone);
            return;
          }
          read(
              file,
              bytes -> {
                checkpoint.run();
                tell(
                    "Reading " + file.source().fileName() + ": " + 100 * bytes / file.size() + "%");
              });
        });
  }

  /** Shows how far the work on records has come. */
  void tell(String state) {
    progress.accept(state);
  }

  private void readLater(DatasetFile file, Consumer<Path> done) {
    if (waiting.add(file.scans())) {
      background
          .get()
          .execute(
              () -> {
                read(file, bytes -> {});
                waiting.remove(file.scans());
                done.accept(file.path());
              });
    }
  }

  private void read(DatasetFile file, LongConsumer position) {
    Faults.of(() -> file.scans().read(position))
        .ifPresent(fault -> faults.put(file.scans(), fault));
  }
}
