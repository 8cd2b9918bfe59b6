package org.definelsp.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.FaultLog;
import org.definelsp.workspace.Overrides;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The server's life: from {@code initialize} to {@code exit}. */
public final class DefineServer implements LanguageServer {
  private final Overrides overrides;
  private final String version;
  private final FaultLog log;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final DocumentService documents = new DocumentService(this::session);
  private final FolderService folders = new FolderService(this::session);
  private volatile TableProtocol.@Nullable TableClient remote;
  private volatile @Nullable Session session;
  private volatile boolean shutDown;

  private DefineServer(Overrides overrides, String version, FaultLog log) {
    this.log = log;
    this.overrides = overrides;
    this.version = version;
  }

  /** Serves one editor until it says exit or is gone, and returns the exit status. */
  public static int serve(
      InputStream input, OutputStream output, Overrides overrides, String version) {
    return serve(input, output, overrides, version, FaultLog.NONE);
  }

  @Internal
  public static int serve(
      InputStream input, OutputStream output, Overrides overrides, String version, FaultLog log) {
    DefineServer server = new DefineServer(overrides, version, log);
    Launcher<TableProtocol.TableClient> launcher =
        new Launcher.Builder<TableProtocol.TableClient>()
            .setLocalServices(List.of(server, new TableService(server::session)))
            .setRemoteInterface(TableProtocol.TableClient.class)
            .setClassLoader(DefineServer.class.getClassLoader())
            .configureGson(gson -> gson.registerTypeAdapterFactory(new NullVersions()))
            .setInput(input)
            .setOutput(output)
            .setExecutorService(Executors.newCachedThreadPool(Analyses::daemon))
            .create();
    server.remote = launcher.getRemoteProxy();
    Future<Void> listening = launcher.startListening();
    Analyses.daemon(() -> server.exitAfter(listening)).start();
    return server.exitStatus.join();
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (ExecutionException | InterruptedException e) {
      exitStatus.complete(1);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Client client =
        new Client(
            Objects.requireNonNull(remote),
            abilities(params),
            params.getInitializationOptions() instanceof JsonObject options
                && new JsonPrimitive(true).equals(options.get("tableEditor")),
            ClientCommands.in(params.getInitializationOptions()));
    Session started = new Session(client, overrides, log);
    started.background.changeFolders(folders(params), List.of());
    session = started;
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .ifPresent(
            editor -> {
              CompletableFuture<Void> unused = editor.onExit().thenRun(this::exit);
            });
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(client), new ServerInfo("Define LSP", version)));
  }

  /** Told to pull again, Neovim 0.12 leaves its open files as they are. So it is sent them. */
  private static ClientCapabilities abilities(InitializeParams params) {
    ClientCapabilities declared =
        Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
    if (params.getClientInfo() != null
        && "Neovim".equals(params.getClientInfo().getName())
        && declared.getTextDocument() != null) {
      declared.getTextDocument().setDiagnostic(null);
    }
    return declared;
  }

  private static ServerCapabilities capabilities(Client client) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCodeActionProvider(
        client.takesActionLiterals()
            ? Either.forRight(new CodeActionOptions(CodeActions.KINDS))
            : Either.forLeft(true));
    if (client.pullsDiagnostics()) {
      capabilities.setDiagnosticProvider(new DiagnosticRegistrationOptions(true, true));
    }
    capabilities.setCompletionProvider(new CompletionOptions(false, Completions.TRIGGERS));
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setRenameProvider(new RenameOptions(true));
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setFoldingRangeProvider(true);
    capabilities.setDocumentLinkProvider(new DocumentLinkOptions(false));
    capabilities.setInlayHintProvider(true);
    capabilities.setSemanticTokensProvider(ColumnColours.OPTIONS);
    capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(ServerCommands.ALL));
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }

  @SuppressWarnings("deprecation") // Some clients give only rootUri.
  private static List<WorkspaceFolder> folders(InitializeParams params) {
    return params.getWorkspaceFolders() != null
        ? params.getWorkspaceFolders()
        : Stream.ofNullable(params.getRootUri())
            .map(uri -> new WorkspaceFolder(uri, "root"))
            .toList();
  }

  @Override
  public void initialized(InitializedParams params) {
    session().client.watchFiles();
    session().background.checkAll();
  }

  private Session session() {
    Session current = session;
    if (current == null) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.ServerNotInitialized, "The server is not initialized.", null));
    }
    if (shutDown) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidRequest, "The server has been shut down.", null));
    }
    return current;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on; the default would log an error.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return folders;
  }
}
