package org.definelsp.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.definelsp.text.Edit;
import org.definelsp.workspace.Configurations;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.CreateFileOptions;
import org.eclipse.lsp4j.DiagnosticWorkspaceCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The editor, and what it said that it can do. */
record Client(
    TableProtocol.TableClient remote,
    ClientCapabilities capabilities,
    boolean hasTableEditor,
    Set<String> commands) {
  /** One that cannot be told to pull again would keep what another file has outdated. */
  boolean pullsDiagnostics() {
    return documents().map(TextDocumentClientCapabilities::getDiagnostic).isPresent()
        && refreshesDiagnostics();
  }

  /** Whether the editor has one of {@link ClientCommands}. */
  boolean has(String command) {
    return commands.contains(command);
  }

  boolean takesMarkdown() {
    return documents()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .contains(MarkupKind.MARKDOWN);
  }

  boolean takesNestedSymbols() {
    return documents()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean takesActionLiterals() {
    return documents()
        .map(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean showsDocuments() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(WindowClientCapabilities::getShowDocument)
        .map(ShowDocumentCapabilities::isSupport)
        .orElse(false);
  }

  /** What the editor takes in a diagnostic besides its place, severity, rule and message. */
  PublishDiagnosticsCapabilities diagnostics() {
    return documents()
        .map(TextDocumentClientCapabilities::getPublishDiagnostics)
        .orElseGet(PublishDiagnosticsCapabilities::new);
  }

  private boolean refreshesDiagnostics() {
    return workspace()
        .map(WorkspaceClientCapabilities::getDiagnostics)
        .map(DiagnosticWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  boolean takesVersionedEdits() {
    return workspace()
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false);
  }

  /** With versions where the editor takes them, so that it refuses an edit that came too late. */
  WorkspaceEdit edit(List<Edit> edits, Buffers buffers) {
    Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
    edits.forEach(
        edit ->
            byFile
                .computeIfAbsent(edit.source().path(), first -> new ArrayList<>())
                .add(new TextEdit(Positions.range(edit.source(), edit.span()), edit.text())));
    if (!takesVersionedEdits()) {
      return new WorkspaceEdit(
          byFile.entrySet().stream()
              .collect(
                  Collectors.toMap(file -> buffers.uriOf(file.getKey()), Map.Entry::getValue)));
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    byFile.forEach(
        (path, its) ->
            changes.add(
                Either.forLeft(
                    new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(
                            buffers.uriOf(path), buffers.versionOf(path)),
                        its))));
    return new WorkspaceEdit(changes);
  }

  /** Edits to a configuration that is not there yet need a client that can create it. */
  Optional<WorkspaceEdit> creating(List<Edit> edits, Buffers buffers) {
    Path file = edits.get(0).source().path();
    WorkspaceEdit edit = edit(edits, buffers);
    if (!Configurations.isConfiguration(file)
        || Files.exists(file)
        || buffers.open().containsKey(file)) {
      return Optional.of(edit);
    }
    if (!createsFiles() || !Files.isDirectory(file.resolveSibling("."))) {
      return Optional.empty();
    }
    edit.getDocumentChanges()
        .add(
            0,
            Either.forRight(
                new CreateFile(buffers.uriOf(file), new CreateFileOptions(false, true))));
    return Optional.of(edit);
  }

  private Optional<TextDocumentClientCapabilities> documents() {
    return Optional.ofNullable(capabilities.getTextDocument());
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(capabilities.getWorkspace());
  }

  boolean createsFiles() {
    return takesVersionedEdits()
        && workspace()
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getResourceOperations)
            .orElse(List.of())
            .contains(ResourceOperationKind.Create);
  }

  boolean takesSnippets() {
    return documents()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean showsProgress() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(WindowClientCapabilities::getWorkDoneProgress)
        .orElse(false);
  }

  void watchFiles() {
    if (workspace()
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false)) {
      // Every file, since a link to any may break, and a folder may be renamed.
      CompletableFuture<Void> unused =
          remote.registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration(
                          "files",
                          "workspace/didChangeWatchedFiles",
                          new DidChangeWatchedFilesRegistrationOptions(
                              List.of(new FileSystemWatcher(Either.forLeft("**/*"))))))));
    }
  }
}
