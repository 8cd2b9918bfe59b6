package org.definelsp.text;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.definelsp.Internal;

/** Shares work among a few threads. */
@Internal
public final class Workers {
  private static final int MOST = 4;

  private Workers() {}

  /** How many work at once. */
  public static int count() {
    return Math.min(MOST, Runtime.getRuntime().availableProcessors());
  }

  /** Begins the tasks in their order. A failure is thrown once all that have begun are done. */
  public static <T> void each(List<T> tasks, Consumer<T> work) {
    Queue<T> waiting = new ConcurrentLinkedQueue<>(tasks);
    Queue<RuntimeException> failures = new ConcurrentLinkedQueue<>();
    IntStream.range(0, Math.min(count(), tasks.size()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (T task = waiting.poll(); task != null; task = waiting.poll()) {
                  work.accept(task);
                }
              } catch (RuntimeException e) {
                waiting.clear();
                failures.add(e);
              }
            });
    if (!failures.isEmpty()) {
      throw failures.remove();
    }
  }
}
