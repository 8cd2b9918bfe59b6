package org.definelsp.intellij;

import com.intellij.openapi.Disposable;
import com.intellij.openapi.application.PathManager;
import com.intellij.openapi.progress.ProgressManager;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.util.Disposer;
import com.intellij.openapi.util.Key;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A project's one server, and the last analysis, which all the inspections share. */
final class ProjectChecker implements Disposable {
  static final Key<ProjectChecker> KEY = Key.create(ProjectChecker.class.getName());
  static final int MOST_CRASHES = 4;
  private static final Duration CRASHES_COUNT_FOR = Duration.ofMinutes(3);

  /** Long enough for one round of inspections, and short enough to notice other files on disk. */
  private static final Duration SHARED_FOR = Duration.ofSeconds(2);

  private final Path home;
  private final ReentrantLock turn = new ReentrantLock();
  private final List<Instant> crashes = new ArrayList<>();
  private final List<Analysis> recent = new ArrayList<>();
  private @Nullable ServerProcess server;
  private boolean disposed;
  private String lastFailure = "";

  private record Analysis(
      String uri, Map<String, String> texts, Instant made, List<Problem> problems) {}

  ProjectChecker(Path home) {
    this.home = home;
  }

  static synchronized ProjectChecker of(Project project) {
    ProjectChecker checker = project.getUserData(KEY);
    if (checker == null) {
      checker =
          new ProjectChecker(
              Path.of(
                      String.valueOf(PathManager.getJarPathForClass(ProjectChecker.class)),
                      "../../server")
                  .normalize());
      project.putUserData(KEY, checker);
      Disposer.register(project, checker);
    }
    return checker;
  }

  List<Problem> check(String uri, Map<String, String> texts) {
    while (!turn.tryLock()) {
      ProgressManager.checkCanceled();
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
    try {
      recent.removeIf(analysis -> analysis.made.plus(SHARED_FOR).isBefore(Instant.now()));
      for (Analysis analysis : recent) {
        if (analysis.uri.equals(uri) && analysis.texts.equals(texts)) {
          return analysis.problems;
        }
      }
      List<Problem> problems = ask(uri, texts);
      recent.add(new Analysis(uri, texts, Instant.now(), problems));
      return problems;
    } finally {
      turn.unlock();
    }
  }

  private List<Problem> ask(String uri, Map<String, String> texts) {
    crashes.removeIf(crash -> crash.plus(CRASHES_COUNT_FOR).isBefore(Instant.now()));
    while (crashes.size() < MOST_CRASHES) {
      try {
        return running().check(uri, texts);
      } catch (IOException e) {
        stop();
        crashes.add(Instant.now());
        lastFailure = String.valueOf(e.getMessage());
      }
    }
    return List.of(
        Problem.failure(
            texts.getOrDefault(uri, ""), lastFailure + ". It tries again in a few minutes."));
  }

  private synchronized ServerProcess running() throws IOException {
    if (disposed) {
      throw new IOException("the project is closed");
    }
    if (server == null) {
      server = new ServerProcess(home);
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
