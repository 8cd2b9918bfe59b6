package org.definelsp.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.standards.ReleaseId;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;
import org.definelsp.workspace.Configurations;
import org.definelsp.workspace.Workspace;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** {@code workspace/executeCommand}. */
final class ServerCommands {
  private static final String PREFIX = "defineLsp.server.";
  static final String APPLY = PREFIX + "apply";
  static final String REVEAL = PREFIX + "reveal";
  static final List<String> ALL =
      Resources.words(
              "status checkWorkspace studyFiles isStudyFile rules rulePage ruleText releases render"
                  + " preview pdfPage missingVariables addVariable explain apply reveal")
          .stream()
          .map(PREFIX::concat)
          .toList();

  private static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();

  private final Session session;
  private final Buffers buffers;
  private final List<Object> arguments;

  private ServerCommands(Session session, List<Object> arguments) {
    this.session = session;
    this.buffers = session.analyses.buffers();
    this.arguments = arguments;
  }

  static CompletableFuture<Object> run(Session session, ExecuteCommandParams params) {
    ServerCommands given =
        new ServerCommands(session, Objects.requireNonNullElse(params.getArguments(), List.of()));
    if (!ALL.contains(params.getCommand())) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(
              new ResponseError(
                  ResponseErrorCode.InvalidParams,
                  "There is no command " + Words.quote(params.getCommand()) + ".",
                  null)));
    }
    String name = params.getCommand().substring(PREFIX.length());
    return switch (name) {
      case "checkWorkspace" -> {
        session.background.checkAll();
        yield session.background.files().thenApply(List::size);
      }
      case "studyFiles" ->
          session
              .background
              .files()
              .thenApplyAsync(
                  files -> files.stream().filter(given::isStudyFile).count(), session.searches);
      case "explain" ->
          session
              .analyses
              .newest(given.file())
              .thenApplyAsync(
                  analysis ->
                      Explanations.write(
                          session,
                          analysis,
                          given.text(1),
                          given.text(2).equals("all"),
                          given.text(3)));
      case "apply" ->
          session
              .client
              .remote()
              .applyEdit(new ApplyWorkspaceEditParams(given.object(0, WorkspaceEdit.class)))
              .thenApply(ApplyWorkspaceEditResponse::isApplied);
      case "reveal" -> Stubs.reveal(session.client, given.object(0, Location.class));
      default ->
          CompletableFuture.supplyAsync(
              () -> given.answer(name),
              name.matches("render|preview|pdfPage") ? session.searches : session.requests);
    };
  }

  private Object answer(String name) {
    Optional<String> rule =
        name.matches("rule(Page|Text)")
            ? RuleBook.find(text(0)).stream().findFirst().map(Rule::id)
            : Optional.empty();
    return switch (name) {
      case "status" -> Request.of(session, buffers, file()).assistant().standard();
      case "isStudyFile" -> isStudyFile(file());
      case "rules" ->
          RuleBook.all().stream()
              .map(
                  each ->
                      Map.of(
                          "label",
                          each.id(),
                          "description",
                          String.join(" ", each.aliases()),
                          "detail",
                          each.summary()))
              .toList();
      case "rulePage" -> rule.flatMap(RulePages::uriOf).orElse("");
      case "ruleText" -> rule.map(RulePages::markdown).orElse("");
      case "releases" -> ReleaseId.productIn(text(0)).map(ReleaseId::knownDates).orElse(List.of());
      case "render" -> Previews.of(read(file())).asHtml();
      case "preview" -> Previews.of(read(file()));
      case "pdfPage" -> Previews.page(file(), text(1));
      case "missingVariables" -> new VariableActions(session, buffers, file()).missing();
      case "addVariable" -> new VariableActions(session, buffers, file()).add(text(1), text(2));
      default -> throw new IllegalStateException("The command " + name + " has no answer.");
    };
  }

  /** A file that should be a study's, but cannot be read, has a finding that says so. */
  private boolean isStudyFile(Path file) {
    Workspace workspace = session.analyses.workspace();
    return Configurations.isConfiguration(file)
        || read(file).isPresent()
        || !workspace.check(List.of(file), buffers.snapshot(), () -> {}).findings().stream()
            .allMatch(finding -> !finding.location().path().equals(file));
  }

  private Optional<StudyFile> read(Path file) {
    return session.analyses.workspace().read(file, buffers.snapshot());
  }

  private Path file() {
    return Uris.toPath(text(0));
  }

  private String text(int index) {
    return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive given
        ? given.getAsString()
        : "";
  }

  private <T> T object(int index, Class<T> type) {
    if (index < arguments.size() && arguments.get(index) instanceof JsonObject given) {
      return GSON.fromJson(given, type);
    }
    throw Refusals.of("The command lacks its argument.");
  }
}
