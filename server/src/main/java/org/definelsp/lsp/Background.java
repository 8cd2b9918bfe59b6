package org.definelsp.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.Faults;
import org.definelsp.rules.Finding;
import org.definelsp.text.Source;
import org.definelsp.workspace.Configurations;
import org.definelsp.workspace.FileNames;
import org.definelsp.workspace.Folders;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Snapshot;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFullDocumentDiagnosticReport;

/** Checks the files that are not open, when the user pauses. */
final class Background {
  private static final int PAUSE_MS = 700;
  private final Analyses analyses;
  private final Client client;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(Analyses::daemon);
  private final Set<Path> folders = new CopyOnWriteArraySet<>();
  private final Set<Path> known = ConcurrentHashMap.newKeySet();
  private final Set<Path> outdated = ConcurrentHashMap.newKeySet();
  private final Map<Path, Result> results = new ConcurrentHashMap<>();
  private final AtomicLong changes = new AtomicLong();
  private final AtomicBoolean listAgain = new AtomicBoolean();
  private final Set<Path> toCheck = new LinkedHashSet<>();
  private long resultIds;

  private record Result(String id, List<Diagnostic> diagnostics) {}

  Background(Analyses analyses, Client client) {
    this.analyses = analyses;
    this.client = client;
  }

  void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
    removed.forEach(folder -> folders.remove(Uris.toPath(folder.getUri())));
    added.forEach(folder -> folders.add(Uris.toPath(folder.getUri())));
  }

  void checkAll() {
    listAgain.set(true);
    schedule(0);
  }

  /** A buffer or a file on disk has changed. */
  void changed(Path path) {
    outdated.add(path);
    schedule(PAUSE_MS);
  }

  private void schedule(int delay) {
    long change = changes.incrementAndGet();
    Future<?> unused =
        worker.schedule(
            () ->
                Faults.of(() -> pass(change))
                    .ifPresent(fault -> analyses.workspace().log().note(Path.of("."), fault)),
            delay,
            TimeUnit.MILLISECONDS);
  }

  /** The files of a known kind, once the pass that is running has ended. */
  CompletableFuture<List<Path>> files() {
    return CompletableFuture.supplyAsync(
        () ->
            Stream.concat(analyses.buffers().open().keySet().stream(), known.stream())
                .distinct()
                .sorted()
                .toList(),
        worker);
  }

  /** For a client that pulls: what has changed since the results that it has. */
  CompletableFuture<WorkspaceDiagnosticReport> report(List<PreviousResultId> previous) {
    Map<Path, String> seen = new HashMap<>();
    previous.forEach(each -> seen.put(Uris.toPath(each.getUri()), each.getValue()));
    return CompletableFuture.supplyAsync(
        () ->
            new WorkspaceDiagnosticReport(
                results.entrySet().stream()
                    .filter(
                        each ->
                            !each.getValue().id.equals(seen.get(each.getKey()))
                                && !analyses.buffers().open().containsKey(each.getKey()))
                    .map(
                        each -> {
                          WorkspaceFullDocumentDiagnosticReport report =
                              new WorkspaceFullDocumentDiagnosticReport(
                                  each.getValue().diagnostics,
                                  each.getKey().toUri().toString(),
                                  null);
                          report.setResultId(each.getValue().id);
                          return new WorkspaceDocumentDiagnosticReport(report);
                        })
                    .toList()),
        worker);
  }

  /** A later change ends a pass, and the next one takes up what is left. */
  private void pass(long change) {
    Runnable checkpoint =
        () -> {
          if (changes.get() != change) {
            throw new CancellationException();
          }
        };
    if (changes.get() != change) {
      return;
    }
    boolean all = listAgain.getAndSet(false);
    plan(all);
    List<List<Path>> studies = studies(List.copyOf(toCheck));
    long before = resultIds;
    try (Progress progress = new Progress(client, all, studies.size())) {
      for (List<Path> files : studies) {
        checkpoint.run();
        progress.next(files.get(0));
        check(files, checkpoint);
        files.forEach(toCheck::remove);
      }
    } catch (CancellationException e) {
      // The change that ended this pass has scheduled the next.
    }
    if (resultIds != before && client.pullsDiagnostics()) {
      CompletableFuture<Void> unused = client.remote().refreshDiagnostics();
    }
  }

  /** If they cannot be told apart, the check of each file will say why. */
  private List<List<Path>> studies(List<Path> files) {
    return Faults.contain(
        () -> analyses.workspace().studies(files, analyses.buffers().snapshot()),
        fault -> files.stream().map(List::of).toList());
  }

  private void plan(boolean all) {
    Snapshot snapshot = analyses.buffers().snapshot();
    List<Path> listed = new ArrayList<>(all ? folders : Set.of());
    for (Path changed : List.copyOf(outdated)) {
      outdated.remove(changed);
      listed.add(changed);
      Stream.concat(known.stream(), results.keySet().stream())
          .filter(file -> analyses.workspace().affects(changed, file, snapshot))
          .forEach(toCheck::add);
      // A configuration may give a kind to files that had none.
      if (Configurations.isConfiguration(changed)) {
        listed.add(changed.resolveSibling(".").normalize());
      }
    }
    listed.stream()
        .filter(this::isInWorkspace)
        .flatMap(Background::filesAt)
        .filter(FileNames::isWorthReading)
        .forEach(toCheck::add);
    if (all) {
      toCheck.addAll(known);
      toCheck.addAll(results.keySet());
    }
  }

  /** With the links that lead nowhere, which may stand for a study's files. */
  private static Stream<Path> filesAt(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    List<Path> unreadable = new ArrayList<>();
    List<Path> files = Folders.walk(path, Integer.MAX_VALUE, (entry, e) -> unreadable.add(entry));
    return Stream.concat(files.stream(), unreadable.stream());
  }

  private static boolean isFile(Path path) {
    return Files.isRegularFile(path) || Folders.isBrokenLink(path);
  }

  private boolean isInWorkspace(Path path) {
    return folders.stream().anyMatch(path::startsWith);
  }

  private void check(List<Path> files, Runnable checkpoint) {
    Buffers buffers = analyses.buffers();
    List<Path> closed = files.stream().filter(file -> !buffers.open().containsKey(file)).toList();
    // What the editor shows of an open file replaces the result here, so that one is sent again on
    // closing.
    files.stream().filter(buffers.open()::containsKey).forEach(results::remove);
    closed.forEach(known::remove);
    List<Path> present =
        closed.stream().filter(file -> isInWorkspace(file) && isFile(file)).toList();
    FaultLog log = analyses.workspace().log();
    List<Finding> findings =
        Faults.contain(
            () -> {
              Outcome outcome = analyses.workspace().check(present, buffers.snapshot(), checkpoint);
              outcome.files().forEach(file -> known.add(file.path()));
              return outcome.findings();
            },
            fault ->
                List.of(
                    log.failure(Source.of(files.get(0), "").firstLine(), "The analysis", fault)));
    for (Path file : closed) {
      List<Diagnostic> found =
          Diagnostics.of(
              client,
              new Analyses.Analysis(
                  file,
                  buffers,
                  findings.stream()
                      .filter(finding -> finding.location().path().equals(file))
                      .toList()));
      Result before = results.get(file);
      if (!found.equals(before == null ? List.of() : before.diagnostics)) {
        results.put(file, new Result(String.valueOf(++resultIds), found));
        publish(file, found);
      }
    }
  }

  private void publish(Path file, List<Diagnostic> found) {
    synchronized (client) {
      if (!client.pullsDiagnostics() && !analyses.buffers().open().containsKey(file)) {
        client
            .remote()
            .publishDiagnostics(new PublishDiagnosticsParams(file.toUri().toString(), found));
      }
    }
  }

  /** The editor has cleared what it showed for the file. */
  void closed(Path path) {
    worker.execute(() -> results.remove(path));
  }
}
