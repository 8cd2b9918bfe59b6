package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.definelsp.Project;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor's side of the protocol, over a real {@code lsp serve} process. */
final class Editor implements TableProtocol.TableClient, AutoCloseable {
  static final int PATIENCE = 120;

  final Process process;
  final Server server;
  final ServerCapabilities capabilities;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  final BlockingQueue<String> outdated = new LinkedBlockingQueue<>();
  private final Map<String, Source> texts = new HashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();

  /** All that the server answers. */
  public interface Server extends LanguageServer, TableProtocol {}

  /** One that says it has a table editor, as the VS Code client does. */
  static Editor withTables(Path folder) throws Exception {
    return new Editor(folder, Abilities.usual(), builder -> builder, Map.of("tableEditor", true));
  }

  Editor(Path folder, ClientCapabilities abilities) throws Exception {
    this(folder, abilities, builder -> builder);
  }

  /** The server's process can be given options, an environment or a log before it starts. */
  Editor(Path folder, ClientCapabilities abilities, UnaryOperator<ProcessBuilder> setUp)
      throws Exception {
    this(folder, abilities, setUp, Map.of());
  }

  private Editor(
      Path folder,
      ClientCapabilities abilities,
      UnaryOperator<ProcessBuilder> setUp,
      Map<String, Object> options)
      throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                Project.ROOT.resolve(File.separatorChar == '/' ? "lsp" : "lsp.cmd").toString(),
                "serve",
                "--stdio")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    process = setUp.apply(builder).start();
    Launcher<Server> launcher =
        Launcher.createLauncher(
            this, Server.class, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(abilities);
    params.setInitializationOptions(options.isEmpty() ? null : options);
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "root")));
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  static ProcessBuilder withHeap(ProcessBuilder builder, int megabytes) {
    builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx" + megabytes + "m");
    return builder;
  }

  /** Tells the server that a file has changed on disk. */
  void changedOnDisk(Path file) {
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(file.toUri().toString(), FileChangeType.Changed))));
  }

  static <T> T await(CompletableFuture<T> answer) throws Exception {
    return answer.get(PATIENCE, TimeUnit.SECONDS);
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  String text(String uri) {
    return texts.get(uri).text();
  }

  String open(Path file) {
    return open(file.toUri().toString(), Project.read(file).text());
  }

  String open(String uri, String text) {
    texts.put(uri, Source.of(Path.of("buffer"), text));
    versions.put(uri, 1);
    documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "xml", 1, text)));
    return uri;
  }

  /** Types over the first occurrence of a text. */
  void replace(String uri, String old, String typed) {
    int at = text(uri).indexOf(old);
    assertThat(at).as("where %s is", old).isNotNegative();
    edit(uri, new Span(at, at + old.length()), typed);
  }

  void edit(String uri, Span span, String typed) {
    Source source = texts.get(uri);
    texts.put(
        uri,
        Source.of(
            source.path(), Edit.apply(source.text(), List.of(new Edit(source, span, typed)))));
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, versions.merge(uri, 1, Integer::sum)),
                List.of(new TextDocumentContentChangeEvent(Positions.range(source, span), typed))));
  }

  void apply(WorkspaceEdit edit) {
    edit.getChanges()
        .forEach(
            (uri, edits) -> {
              Source source = texts.get(uri);
              List<TextEdit> backwards = new ArrayList<>(edits);
              backwards.sort(
                  Comparator.comparingInt(
                      each -> Positions.offset(source, each.getRange().getStart())));
              Collections.reverse(backwards);
              backwards.forEach(
                  each -> edit(uri, Positions.span(source, each.getRange()), each.getNewText()));
            });
  }

  String textAt(String uri, Range range) {
    return texts.get(uri).text(Positions.span(texts.get(uri), range));
  }

  Position position(String uri, int offset) {
    return Positions.position(texts.get(uri), offset);
  }

  List<Diagnostic> diagnostics(String uri) throws InterruptedException {
    return diagnostics(uri, found -> true);
  }

  /** Waits for pushed diagnostics of the current version that the test accepts. */
  List<Diagnostic> diagnostics(String uri, Predicate<List<Diagnostic>> accept)
      throws InterruptedException {
    List<PublishDiagnosticsParams> others = new ArrayList<>();
    while (true) {
      PublishDiagnosticsParams next = published.poll(PATIENCE, TimeUnit.SECONDS);
      assertThat(next).as("diagnostics for %s", uri).isNotNull();
      if (!next.getUri().equals(uri)) {
        others.add(next);
      } else if (Objects.equals(next.getVersion(), versions.get(uri))
          && accept.test(next.getDiagnostics())) {
        published.addAll(others);
        return next.getDiagnostics();
      }
    }
  }

  List<CodeAction> actions(String uri, Range range, String kind) throws Exception {
    return await(
            documents()
                .codeAction(
                    new CodeActionParams(
                        new TextDocumentIdentifier(uri),
                        range,
                        new CodeActionContext(List.of(), List.of(kind)))))
        .stream()
        .map(Either::getRight)
        .toList();
  }

  static List<Diagnostic> withCode(List<Diagnostic> all, String prefix) {
    return all.stream()
        .filter(diagnostic -> diagnostic.getCode().getLeft().startsWith(prefix))
        .toList();
  }

  @Override
  public void close() throws Exception {
    try {
      await(server.shutdown());
      server.exit();
      assertThat(process.waitFor(PATIENCE, TimeUnit.SECONDS)).isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void tableOutdated(TableProtocol.OfFile params) {
    outdated.add(params.uri());
  }

  @Override
  public CompletableFuture<Void> refreshDiagnostics() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    apply(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}
}
