package org.definelsp.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.definelsp.assist.RenameRefusedException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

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
                buffers.opened(
                    document.getUri(),
                    document.getVersion(),
                    document.getText(),
                    session.get().analyses.workspace()));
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
    session
        .get()
        .changedOnDisk(
            uri,
            buffers -> buffers.reencoded(Uris.toPath(uri), session.get().analyses.workspace()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.get().closed(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<DocumentDiagnosticReport> diagnostic(DocumentDiagnosticParams params) {
    Session current = session.get();
    return current
        .analyses
        .newest(Uris.toPath(params.getTextDocument().getUri()))
        .thenApply(
            analysis ->
                new DocumentDiagnosticReport(
                    new RelatedFullDocumentDiagnosticReport(
                        Diagnostics.of(current.client, analysis))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return CodeActions.handle(session.get(), params);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answerFirst(
        params.getTextDocument(), request -> Either.forRight(Completions.handle(request, params)));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return this.<@Nullable Hover>answerFirst(
        params.getTextDocument(),
        request ->
            request
                .assistant()
                .hover(request.offset(params))
                .map(
                    found ->
                        new Hover(
                            request.client().takesMarkdown()
                                ? new MarkupContent(MarkupKind.MARKDOWN, found.markdown())
                                : new MarkupContent(MarkupKind.PLAINTEXT, found.plainText()),
                            request.range(found.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answerFirst(
        params.getTextDocument(),
        request ->
            Either.forLeft(
                request.locate(request.assistant().definitions(request.offset(params)))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            request.locate(
                request
                    .assistant()
                    .references(
                        request.offset(params),
                        params.getContext() == null
                            || params.getContext().isIncludeDeclaration())));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            request.assistant().references(request.offset(params), true).stream()
                .filter(found -> found.path().equals(request.source().path()))
                .map(found -> new DocumentHighlight(request.range(found.span())))
                .toList());
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return this.<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>answer(
        params.getTextDocument(),
        request ->
            request
                .assistant()
                .renamable(request.offset(params))
                .map(
                    span ->
                        Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                            request.range(span)))
                .orElse(null));
  }

  @Override
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    return this.<@Nullable WorkspaceEdit>answer(
        params.getTextDocument(),
        request -> {
          try {
            return request.assistant().renamable(request.offset(params)).isEmpty()
                ? null
                : request
                    .client()
                    .edit(
                        request.assistant().rename(request.offset(params), params.getNewName()),
                        request.buffers());
          } catch (RenameRefusedException e) {
            throw Refusals.of(String.valueOf(e.getMessage()));
          }
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(params.getTextDocument(), Symbols::forClient);
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(params.getTextDocument(), Symbols::folds);
  }

  @Override
  public CompletableFuture<List<DocumentLink>> documentLink(DocumentLinkParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            request.assistant().links().stream()
                .map(
                    link ->
                        new DocumentLink(
                            request.range(link.span()), link.target().toUri().toString()))
                .toList());
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            request.assistant().hints(Positions.span(request.source(), params.getRange())).stream()
                .map(
                    found -> {
                      InlayHint hint =
                          new InlayHint(
                              Positions.position(request.source(), found.offset()),
                              Either.forLeft(found.text()));
                      // One that ends in a colon names what follows it.
                      hint.setPaddingLeft(!found.text().endsWith(":"));
                      hint.setPaddingRight(found.text().endsWith(":"));
                      return hint;
                    })
                .toList());
  }

  @Override
  public CompletableFuture<@Nullable SemanticTokens> semanticTokensFull(
      SemanticTokensParams params) {
    return this.<@Nullable SemanticTokens>answer(
        params.getTextDocument(), request -> ColumnColours.of(request, Optional.empty()));
  }

  @Override
  public CompletableFuture<@Nullable SemanticTokens> semanticTokensRange(
      SemanticTokensRangeParams params) {
    return this.<@Nullable SemanticTokens>answer(
        params.getTextDocument(),
        request -> ColumnColours.of(request, Optional.of(params.getRange())));
  }

  /** Off the protocol thread, on the buffers as they are now. */
  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier document, Function<Request, T> handler) {
    Session current = session.get();
    Buffers buffers = current.analyses.buffers();
    return CompletableFuture.supplyAsync(
        () -> handler.apply(Request.of(current, buffers, Uris.toPath(document.getUri()))),
        current.requests);
  }

  private <T extends @Nullable Object> CompletableFuture<T> answerFirst(
      TextDocumentIdentifier document, Function<Request, T> handler) {
    return session.get().analyses.<T>first(this.<T>answer(document, handler));
  }
}
