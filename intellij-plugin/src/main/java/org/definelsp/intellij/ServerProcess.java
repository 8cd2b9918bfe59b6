package org.definelsp.intellij;

import com.intellij.openapi.progress.ProgressManager;
import java.io.IOException;
import java.nio.file.Files;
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
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * One run of the server. Only its own threads touch the pipes, so that a caller can always give up.
 */
final class ServerProcess {
  private static final int STEP_MS = 20;
  private final Process process;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private final LanguageServer server;
  private final CompletableFuture<?> initialized;
  private final Map<String, String> sent = new HashMap<>();
  private int version;

  ServerProcess(Path home) throws IOException {
    Path jar = home.resolve("define-lsp.jar");
    if (!Files.isRegularFile(jar)) {
      throw new IOException(jar + " is missing; install the plugin again");
    }
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@jvm.options",
                "-XX:+AutoCreateSharedArchive",
                "-XX:SharedArchiveFile=classes.jsa",
                "-jar",
                jar.toString(),
                "serve")
            .directory(home.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Launcher<LanguageServer> launcher =
        new Launcher.Builder<LanguageServer>()
            .setLocalService(new Object())
            .setRemoteInterface(LanguageServer.class)
            .setClassLoader(getClass().getClassLoader())
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(reader)
            .create();
    Future<Void> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
    documents.setDiagnostic(new DiagnosticCapabilities());
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, documents, null));
    initialized = server.initialize(params);
  }

  /** Checks one of the texts, which are all that the server should take in place of the disk. */
  List<Problem> check(String uri, Map<String, String> texts) throws IOException {
    TextDocumentService documents = server.getTextDocumentService();
    TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
    List<Diagnostic> found =
        await(
                initialized.thenComposeAsync(
                    ready -> {
                      send(uri, texts);
                      return documents.diagnostic(new DocumentDiagnosticParams(id));
                    },
                    writer))
            .getLeft()
            .getItems();
    CodeActionParams everywhere =
        new CodeActionParams(
            id,
            new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0)),
            new CodeActionContext(List.of()));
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
   * The text to check is sent even if it is the same, since the files around it may have changed.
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
                    List.of(new TextDocumentContentChangeEvent(text))));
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
