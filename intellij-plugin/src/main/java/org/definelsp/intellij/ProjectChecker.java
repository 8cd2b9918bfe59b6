package org.definelsp.intellij;

import com.intellij.openapi.Disposable;
import com.intellij.openapi.application.PathManager;
import com.intellij.openapi.diagnostic.Logger;
import com.intellij.openapi.progress.ProgressManager;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.util.Disposer;
import com.intellij.openapi.util.Key;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** A project's one server, and the last analysis, which all the inspections share. */
final class ProjectChecker implements Disposable {
  static final Key<ProjectChecker> KEY = Key.create(ProjectChecker.class.getName());
  static final int MOST_CRASHES = 4;
  private static final Duration CRASHES_COUNT_FOR = Duration.ofMinutes(3);

  /** Long enough for one round of inspections, and short enough to notice other files on disk. */
  private static final Duration SHARED_FOR = Duration.ofSeconds(2);

  /** Where no file has turned out to be a study's by then, Java need not stay. */
  private static final Duration KEPT_IN_VAIN = Duration.ofMinutes(1);

  private static final int HEAD = 2000;

  final Path home;
  private final Consumer<String> log;

  /** What the server has said of each file, and the hash of the start that it had then. */
  private final Map<String, Verdict> verdicts = new HashMap<>();

  private final ReentrantLock turn = new ReentrantLock();
  private final List<Instant> crashes = new ArrayList<>();
  private final List<Analysis> recent = new ArrayList<>();
  private @Nullable ServerProcess server;
  private boolean disposed;
  private String lastFailure = "";

  private record Analysis(
      String uri, Map<String, String> texts, Instant made, List<Problem> problems) {}

  private record Verdict(int head, boolean ours) {}

  private interface Question<T> {
    T putTo(ServerProcess server) throws IOException;
  }

  ProjectChecker(Path home, Consumer<String> log) {
    this.home = home;
    this.log = log;
  }

  static synchronized ProjectChecker of(Project project) {
    ProjectChecker checker = project.getUserData(KEY);
    if (checker == null) {
      checker =
          new ProjectChecker(
              Path.of(
                      String.valueOf(PathManager.getJarPathForClass(ProjectChecker.class)),
                      "../../server")
                  .normalize(),
              Logger.getInstance(ProjectChecker.class)::info);
      project.putUserData(KEY, checker);
      Disposer.register(project, checker);
    }
    return checker;
  }

  List<Problem> check(String uri, Map<String, String> texts) {
    return inTurn(
        () -> {
          recent.removeIf(analysis -> analysis.made.plus(SHARED_FOR).isBefore(Instant.now()));
          for (Analysis analysis : recent) {
            if (analysis.uri.equals(uri) && analysis.texts.equals(texts)) {
              return analysis.problems;
            }
          }
          List<Problem> problems =
              ask(uri, texts, running -> running.check(uri, texts))
                  .orElseGet(
                      () ->
                          List.of(
                              Problem.failure(
                                  texts.getOrDefault(uri, ""),
                                  lastFailure + ". It tries again in a few minutes.")));
          recent.add(new Analysis(uri, texts, Instant.now(), problems));
          return problems;
        });
  }

  List<Location> locate(String uri, Map<String, String> texts, int offset, boolean usages) {
    return inTurn(
        () ->
            this.<Location>ask(
                    uri, texts, running -> List.copyOf(running.locate(uri, texts, offset, usages)))
                .orElse(List.of()));
  }

  private <T> T inTurn(Supplier<T> work) {
    while (!turn.tryLock()) {
      ProgressManager.checkCanceled();
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
    try {
      return work.get();
    } finally {
      turn.unlock();
    }
  }

  /**
   * Empty if the server keeps dying. A file that is no study's has an answer with nothing in it.
   */
  private <T> Optional<List<T>> ask(
      String uri, Map<String, String> texts, Question<List<T>> question) {
    String text = texts.getOrDefault(uri, "");
    int head = text.substring(0, Math.min(HEAD, text.length())).hashCode();
    crashes.removeIf(crash -> crash.plus(CRASHES_COUNT_FOR).isBefore(Instant.now()));
    while (true) {
      Verdict known = verdicts.get(uri);
      if (known != null && !known.ours && known.head == head) {
        return Optional.of(List.of());
      }
      if (crashes.size() >= MOST_CRASHES) {
        return Optional.empty();
      }
      try {
        if (known != null && known.ours) {
          return Optional.of(question.putTo(running()));
        }
        verdicts.put(uri, new Verdict(head, running().isStudyFile(uri, texts)));
      } catch (IOException e) {
        stop();
        crashes.add(Instant.now());
        lastFailure = String.valueOf(e.getMessage());
      }
    }
  }

  void stopIfInVain() {
    turn.lock();
    try {
      if (verdicts.values().stream().noneMatch(Verdict::ours)) {
        stop();
      }
    } finally {
      turn.unlock();
    }
  }

  private synchronized ServerProcess running() throws IOException {
    if (disposed) {
      throw new IOException("the project is closed");
    }
    if (server == null) {
      server = new ServerProcess(home, log);
      CompletableFuture.delayedExecutor(KEPT_IN_VAIN.toSeconds(), TimeUnit.SECONDS)
          .execute(this::stopIfInVain);
    }
    return server;
  }

  private synchronized void stop() {
    if (server != null) {
      server.stop();
      server = null;
    }
  }

  @Override
  public synchronized void dispose() {
    disposed = true;
    stop();
  }
}
