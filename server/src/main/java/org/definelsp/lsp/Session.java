package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.definelsp.rules.FaultLog;
import org.definelsp.workspace.FileNames;
import org.definelsp.workspace.Fixer;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Scanner;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** One editor's connection: what it has open, and the sending of diagnostics to it. */
final class Session {
  final Client client;
  final Analyses analyses;
  final Background background;
  final ExecutorService requests = Executors.newFixedThreadPool(2, Analyses::daemon);

  /** A search may read a whole workspace again, and must not hold up hover and completion. */
  final ExecutorService searches = Executors.newSingleThreadExecutor(Analyses::daemon);

  Session(Client client, Overrides overrides, FaultLog log) {
    this.client = client;
    this.analyses =
        new Analyses(
            new Workspace(
                overrides,
                Scanner.inBackground(
                    file -> changed(file.toUri().toString(), UnaryOperator.identity())),
                log),
            Buffers.none(client.hasTableEditor()));
    this.background = new Background(analyses, client);
  }

  /** Takes a change to a buffer or to a file on disk, and brings the diagnostics up to date. */
  void changed(String uri, UnaryOperator<Buffers> change) {
    Path path = Uris.toPath(uri);
    List<Path> others = analyses.update(path, change);
    background.changed(path);
    if (analyses.buffers().open().containsKey(path)) {
      analyse(path);
    }
    others.forEach(this::analyse);
    if (client.hasTableEditor()) {
      others.stream()
          .filter(FileNames::isTable)
          .forEach(
              table ->
                  client
                      .remote()
                      .tableOutdated(new TableProtocol.OfFile(analyses.buffers().uriOf(table))));
    }
    if (!others.isEmpty() && client.pullsDiagnostics()) {
      CompletableFuture<Void> unused = client.remote().refreshDiagnostics();
    }
  }

  /** Takes the editor's word that a file or folder has changed, whatever its size and time say. */
  void changedOnDisk(String uri, UnaryOperator<Buffers> change) {
    analyses.workspace().changedOnDisk(Uris.toPath(uri));
    changed(uri, change);
  }

  /** Tries them in a workspace of its own. */
  Fixer.Result safeFixes(Buffers buffers, Path path, List<Path> workbooks) {
    Workspace scratch = analyses.workspace().scratch();
    return Fixer.fix(
        buffers.snapshot(),
        new Fixer.Job(
            snapshot -> scratch.check(List.of(path), snapshot, () -> {}),
            Optional.empty(),
            any -> true,
            false,
            workbooks));
  }

  void closed(String uri) {
    background.closed(Uris.toPath(uri));
    changed(uri, buffers -> buffers.closed(uri));
    analyses.workspace().forget(Uris.toPath(uri));
    if (!client.pullsDiagnostics()) {
      synchronized (client) {
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
      }
    }
  }

  /** Starts at once even for a client that pulls, so that the answer is ready when it asks. */
  private void analyse(Path path) {
    CompletableFuture<Analyses.Analysis> analysis = analyses.of(path);
    if (!client.pullsDiagnostics()) {
      CompletableFuture<Void> unused = analysis.thenAccept(this::publish);
    }
  }

  private void publish(Analyses.Analysis analysis) {
    Path path = analysis.path();
    synchronized (client) {
      Snapshot now = analyses.buffers().snapshot();
      Snapshot then = analysis.buffers().snapshot();
      if (now.text(path).equals(then.text(path))
          && now.workbook(path).equals(then.workbook(path))) {
        client
            .remote()
            .publishDiagnostics(
                new PublishDiagnosticsParams(
                    analysis.buffers().uriOf(path),
                    Diagnostics.of(client, analysis),
                    analysis.buffers().versionOf(path)));
      }
    }
  }
}
