package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.definelsp.rules.Faults;
import org.definelsp.rules.Finding;
import org.definelsp.text.Source;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Checks documents off the protocol thread, each on the buffers as they were when it was asked for.
 * A newer edit cancels the analysis that it outdates.
 */
final class Analyses {
  private static final int LONGEST_WAIT_MS = 20;
  private final Workspace workspace;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Analyses::daemon);
  private final Map<Path, CompletableFuture<Analysis>> latest = new HashMap<>();
  private final AtomicInteger awaited = new AtomicInteger();
  private Buffers buffers;

  /** The findings in one file, and the buffers that they were found in. */
  record Analysis(Path path, Buffers buffers, List<Finding> findings) {}

  Analyses(Workspace workspace, Buffers buffers) {
    this.buffers = buffers;
    this.workspace = workspace;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "analysis");
    thread.setDaemon(true);
    return thread;
  }

  Workspace workspace() {
    return workspace;
  }

  synchronized Buffers buffers() {
    return buffers;
  }

  /** Takes a change to one file, and returns the other open files whose findings it may change. */
  synchronized List<Path> update(Path changed, UnaryOperator<Buffers> change) {
    buffers = change.apply(buffers);
    List<Path> outdated =
        Stream.concat(latest.keySet().stream(), buffers.open().keySet().stream())
            .distinct()
            .filter(path -> workspace.affects(changed, path, buffers.snapshot()))
            .toList();
    if (workspace.isConfiguration(changed)) {
      outdated.forEach(path -> buffers = buffers.reencoded(path, workspace));
    }
    outdated.stream()
        .map(latest::remove)
        .filter(Objects::nonNull)
        .toList()
        .forEach(analysis -> analysis.cancel(false));
    return outdated.stream()
        .filter(path -> !path.equals(changed) && buffers.open().containsKey(path))
        .toList();
  }

  /** The analysis of the file as it is now. It is cancelled if the file changes first. */
  synchronized CompletableFuture<Analysis> of(Path path) {
    CompletableFuture<Analysis> analysis = latest.get(path);
    if (analysis == null) {
      CompletableFuture<Analysis> started = new CompletableFuture<>();
      Buffers now = buffers;
      worker.execute(() -> run(path, now, started));
      analysis = started;
      // Only an open file is sure to be told of when it changes.
      if (now.open().containsKey(path)) {
        latest.put(path, started);
      }
    }
    return analysis;
  }

  /** Like {@link #of}, but an edit makes it wait for the newer analysis. */
  CompletableFuture<Analysis> newest(Path path) {
    return of(path).exceptionallyComposeAsync(outdated -> newest(path));
  }

  /** The analysis of buffers that the editor does not have yet, as while a cell is being typed. */
  CompletableFuture<Analysis> tryOut(Path path, Buffers tried) {
    CompletableFuture<Analysis> started = new CompletableFuture<>();
    worker.execute(() -> run(path, tried, started));
    return started;
  }

  private void run(Path path, Buffers now, CompletableFuture<Analysis> result) {
    Runnable checkpoint =
        () -> {
          // On a machine with few processors, a list that the user waits for goes before the
          // squiggles.
          for (int waited = 0; awaited.get() > 0 && waited < LONGEST_WAIT_MS; waited++) {
            LockSupport.parkNanos(1_000_000);
          }
          if (result.isCancelled()) {
            throw new CancellationException();
          }
        };
    try {
      Source source = now.snapshot().text(path).orElse(Source.of(path, ""));
      List<Finding> findings =
          Faults.contain(
              () -> findingsIn(path, now.snapshot(), checkpoint),
              fault -> List.of(workspace.log().failure(source.firstLine(), "The analysis", fault)));
      result.complete(new Analysis(path, now, findings));
    } catch (CancellationException e) {
      result.cancel(false);
    }
  }

  private List<Finding> findingsIn(Path path, Snapshot snapshot, Runnable checkpoint) {
    workspace.recognise(path, snapshot);
    checkpoint.run();
    return workspace.check(List.of(path), snapshot, checkpoint).findings().stream()
        .filter(finding -> finding.location().path().equals(path))
        .toList();
  }

  /** Lets an answer go before the analysis that is running. */
  <T extends @Nullable Object> CompletableFuture<T> first(CompletableFuture<T> answer) {
    awaited.incrementAndGet();
    return answer.whenComplete((result, failure) -> awaited.decrementAndGet());
  }
}
