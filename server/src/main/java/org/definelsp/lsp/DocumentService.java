package org.definelsp.lsp;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Routes the {@code textDocument/} messages to their handlers. */
final class DocumentService implements TextDocumentService {
  private final Supplier<Session> session;

  DocumentService(Supplier<Session> session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem document = params.getTextDocument();
    session
        .get()
        .changed(
            document.getUri(),
            buffers ->
                buffers.opened(document.getUri(), document.getVersion(), document.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier document = params.getTextDocument();
    session
        .get()
        .changed(
            document.getUri(),
            buffers ->
                buffers.changed(
                    document.getUri(),
                    Objects.requireNonNullElse(document.getVersion(), 0),
                    params.getContentChanges()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    session.get().changed(uri, buffers -> buffers.saved(uri));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.get().closed(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<DocumentDiagnosticReport> diagnostic(DocumentDiagnosticParams params) {
    return session
        .get()
        .analyses
        .newest(Uris.toPath(params.getTextDocument().getUri()))
        .thenApply(
            analysis ->
                new DocumentDiagnosticReport(
                    new RelatedFullDocumentDiagnosticReport(Diagnostics.of(analysis))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return CodeActions.handle(session.get(), params);
  }
}
