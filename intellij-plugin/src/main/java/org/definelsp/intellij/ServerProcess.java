package org.definelsp.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.intellij.openapi.progress.ProgressManager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * One run of the server. Only its own threads touch the pipes, so that a caller can always give up.
 */
final class ServerProcess {
  private static final int STEP_MS = 20;
  private static final String ABILITIES =
      """
      {"workspace": {"diagnostics": {"refreshSupport": true}},
       "textDocument": {"diagnostic": {}, "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}
      """;
  private final Process process;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private final LanguageServer server;
  private final CompletableFuture<?> initialized;
  private final Map<String, String> sent = new HashMap<>();
  private int version;

  /** Each round of inspections asks again, so there is nothing to refresh. */
  public static final class Client {
    @JsonRequest("workspace/diagnostic/refresh")
    public CompletableFuture<@Nullable Void> refresh() {
      return CompletableFuture.<@Nullable Void>completedFuture(null);
    }
  }

  /** The log gets the server's standard error, line by line. */
  ServerProcess(Path home, Consumer<String> log) throws IOException {
    process =
        CommandLine.of(
                home,
                List.of("-XX:+AutoCreateSharedArchive", "-XX:SharedArchiveFile=classes.jsa"),
                List.of("serve", "--verbose"))
            .start();
    Thread errors =
        new Thread(() -> process.errorReader(UTF_8).lines().forEach(log), "Define LSP log");
    errors.setDaemon(true);
    errors.setUncaughtExceptionHandler(
        (thread, closed) -> log.accept("The server's log has ended: " + closed.getMessage()));
    errors.start();
    Launcher<LanguageServer> launcher =
        new Launcher.Builder<LanguageServer>()
            .setLocalService(new Client())
            .setRemoteInterface(LanguageServer.class)
            .setClassLoader(getClass().getClassLoader())
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(reader)
            .create();
    Future<Void> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of()).getGson().fromJson(ABILITIES, ClientCapabilities.class));
    params.setInitializationOptions(Map.of("commands", List.of("defineLsp.getTerminology")));
    initialized = server.initialize(params);
  }

  /** The texts are all that the server should take in place of the disk. */
  private <T> T ask(String uri, Map<String, String> texts, Supplier<CompletableFuture<T>> question)
      throws IOException {
    return await(
        initialized.thenComposeAsync(
            ready -> {
              send(uri, texts);
              return question.get();
            },
            writer));
  }

  boolean isStudyFile(String uri, Map<String, String> texts) throws IOException {
    return Boolean.TRUE.equals(
        ask(
            uri,
            texts,
            () ->
                server
                    .getWorkspaceService()
                    .executeCommand(
                        new ExecuteCommandParams("defineLsp.server.isStudyFile", List.of(uri)))));
  }

  /** The definition of what is at an offset, or its usages. */
  List<? extends Location> locate(String uri, Map<String, String> texts, int offset, boolean usages)
      throws IOException {
    TextDocumentService documents = server.getTextDocumentService();
    TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
    Position at = new Text(texts.getOrDefault(uri, "")).position(offset);
    return usages
        ? ask(
            uri,
            texts,
            () -> documents.references(new ReferenceParams(id, at, new ReferenceContext(false))))
        : ask(uri, texts, () -> documents.definition(new DefinitionParams(id, at))).getLeft();
  }

  List<Problem> check(String uri, Map<String, String> texts) throws IOException {
    TextDocumentService documents = server.getTextDocumentService();
    TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
    List<Diagnostic> found =
        ask(uri, texts, () -> documents.diagnostic(new DocumentDiagnosticParams(id)))
            .getLeft()
            .getItems();
    CodeActionParams everywhere =
        new CodeActionParams(
            id,
            new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0)),
            new CodeActionContext(
                List.of(), List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll)));
    List<CodeAction> actions =
        found.isEmpty()
            ? List.of()
            : await(initialized.thenComposeAsync(ready -> documents.codeAction(everywhere), writer))
                .stream()
                .map(Either::getRight)
                .toList();
    return new Problems(uri, texts.getOrDefault(uri, "")).of(found, actions);
  }

  /**
   * The text to check gets an edit even if it is the same, since the files around it may have
   * changed.
   */
  private void send(String checked, Map<String, String> texts) {
    TextDocumentService documents = server.getTextDocumentService();
    for (String uri : new ArrayList<>(sent.keySet())) {
      if (!texts.containsKey(uri)) {
        sent.remove(uri);
        documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
      }
    }
    texts.forEach(
        (uri, text) -> {
          String before = sent.put(uri, text);
          if (before == null) {
            documents.didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem(uri, "", ++version, text)));
          } else if (uri.equals(checked) || !before.equals(text)) {
            documents.didChange(
                new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, ++version),
                    List.of(new Text(before).changeTo(text))));
          }
        });
  }

  private <T> T await(Future<T> answer) throws IOException {
    while (true) {
      ProgressManager.checkCanceled();
      try {
        return answer.get(STEP_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (!process.isAlive()) {
          throw new IOException("the server ended with status " + process.exitValue(), e);
        }
      } catch (ExecutionException | InterruptedException e) {
        throw new IOException("the server did not answer", e);
      }
    }
  }

  /** It holds nothing that needs saving, and may be hung. */
  void stop() {
    process.destroy();
    reader.shutdownNow();
    writer.shutdownNow();
  }
}
