package org.definelsp.lsp;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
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
    params
        .getChanges()
        .forEach(change -> session.get().changed(change.getUri(), UnaryOperator.identity()));
  }
}
