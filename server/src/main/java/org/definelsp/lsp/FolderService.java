package org.definelsp.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Routes the {@code workspace/} messages to their handlers. */
final class FolderService implements WorkspaceService {
  private final Supplier<Session> session;

  FolderService(Supplier<Session> session) {
    this.session = session;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The settings are those of define-lsp.yaml, so that the editor and CI agree.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().stream()
        .filter(change -> !change.getUri().matches(".*/(\\.git|node_modules)/.*"))
        .forEach(this::changed);
  }

  private void changed(FileEvent event) {
    Session current = session.get();
    Path path = Uris.toPath(event.getUri());
    // Windows calls a folder changed with each file in it, which has an event of its own.
    if (event.getType() == FileChangeType.Changed && Files.isDirectory(path)) {
      current.background.changed(path);
    } else {
      current.changedOnDisk(
          event.getUri(), buffers -> buffers.reencoded(path, current.analyses.workspace()));
    }
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session
        .get()
        .background
        .changeFolders(params.getEvent().getAdded(), params.getEvent().getRemoved());
    session.get().background.checkAll();
  }

  @Override
  public CompletableFuture<WorkspaceDiagnosticReport> diagnostic(WorkspaceDiagnosticParams params) {
    return session.get().background.report(params.getPreviousResultIds());
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    Session current = session.get();
    return CompletableFutures.computeAsync(
        current.searches,
        cancel ->
            Either.forRight(
                Symbols.find(
                    current, current.background.files().join(), params.getQuery(), cancel)));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return ServerCommands.run(session.get(), params);
  }
}
