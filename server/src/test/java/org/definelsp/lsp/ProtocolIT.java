package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each editor gets what it has declared, and no more. */
class ProtocolIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheStudy() throws IOException {
    Project.copy(Project.STUDY, folder);
  }

  @Test
  void anEditorThatDeclaresNothingGetsPlainAnswersAndCanStillFix() throws Exception {
    try (Editor editor = new Editor(folder, new ClientCapabilities())) {
      String uri = editor.open(folder.resolve("define.xml"));
      String sound = editor.text(uri);
      TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
      MarkupContent hover =
          Editor.await(
                  editor
                      .documents()
                      .hover(new HoverParams(id, editor.position(uri, sound.indexOf("MT.AGE")))))
              .getContents()
              .getRight();
      assertThat(hover.getKind()).isEqualTo(MarkupKind.PLAINTEXT);
      assertThat(hover.getValue()).contains("Whole years").doesNotContain("**", "\\");
      assertThat(Editor.await(editor.documents().documentSymbol(new DocumentSymbolParams(id))))
          .hasSizeGreaterThan(100)
          .allMatch(Either::isLeft);

      editor.replace(
          uri, "OrderNumber=\"2\" Mandatory=\"Yes\"", "OrderNumber=\"1\" Mandatory=\"Yes\"");
      assertThat(editor.diagnostics(uri))
          .hasSizeGreaterThan(5)
          .allMatch(
              each ->
                  each.getCodeDescription() == null
                      && each.getRelatedInformation() == null
                      && each.getTags() == null);
      editor.edit(
          uri, new Span(0, editor.text(uri).length()), sound.replaceFirst("MT.AGE", "MT.AEG"));
      Range typo = Editor.withCode(editor.diagnostics(uri), "define-unknown").get(0).getRange();
      Command fix =
          Editor.await(
                  editor
                      .documents()
                      .codeAction(new CodeActionParams(id, typo, new CodeActionContext(List.of()))))
              .get(0)
              .getLeft();
      Editor.await(
          editor
              .server
              .getWorkspaceService()
              .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())));

      assertThat(editor.text(uri)).isEqualTo(sound);
    }
  }

  @Test
  void anEditorThatCannotBeToldToPullAgainIsSentItsDiagnostics() throws Exception {
    try (Editor editor =
        new Editor(folder, Abilities.of("{\"textDocument\": {\"diagnostic\": {}}}"))) {
      String uri = editor.open(folder.resolve("define.xml"));

      assertThat(editor.capabilities.getDiagnosticProvider()).isNull();
      assertThat(editor.diagnostics(uri))
          .isNotEmpty()
          .isEqualTo(
              Editor.await(
                      editor
                          .documents()
                          .diagnostic(
                              new DocumentDiagnosticParams(new TextDocumentIdentifier(uri))))
                  .getLeft()
                  .getItems());
    }
  }

  @Test
  void aReportOnAClosedFileHasANullVersion() {
    Gson gson =
        new MessageJsonHandler(
                Map.of(), builder -> builder.registerTypeAdapterFactory(new NullVersions()))
            .getGson();
    Diagnostic found = new Diagnostic(new Range(new Position(0, 0), new Position(0, 1)), "Wrong.");

    assertThat(
            gson.toJson(
                new WorkspaceDiagnosticReport(
                    List.of(
                        new WorkspaceDocumentDiagnosticReport(
                            new WorkspaceFullDocumentDiagnosticReport(
                                List.of(found), "file:///a", null))))))
        .contains("\"kind\":\"full\"", "\"message\":\"Wrong.\"")
        .containsOnlyOnce("null")
        .contains("\"version\":null");
  }

  @Test
  void aRequestAfterShutdownIsRefused() throws Exception {
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      TextDocumentIdentifier id = new TextDocumentIdentifier(editor.open(folder.resolve("ts.csv")));
      Editor.await(editor.server.shutdown());

      assertThatThrownBy(
              () -> Editor.await(editor.documents().hover(new HoverParams(id, new Position(0, 0)))))
          .cause()
          .isInstanceOfSatisfying(
              ResponseErrorException.class,
              refusal ->
                  assertThat(refusal.getResponseError().getCode())
                      .isEqualTo(ResponseErrorCode.InvalidRequest.getValue()));
    }
  }

  @Test
  void aReasonThatIsTypedOverThePlaceholderStaysWhole() throws Exception {
    Path config = Files.writeString(folder.resolve("define-lsp.yaml"), "version: 1\n");
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String yaml = editor.open(config);
      String uri = editor.open(folder.resolve("define.xml"));
      Range where =
          Editor.withCode(editor.diagnostics(uri), "metadata-study-day").get(0).getRange();
      CodeAction explain =
          editor.actions(uri, where, CodeActionKind.QuickFix).stream()
              .filter(action -> action.getTitle().startsWith("Explain"))
              .findFirst()
              .orElseThrow();
      editor.apply(explain.getEdit());
      Range selected =
          new Gson()
              .fromJson((JsonElement) explain.getCommand().getArguments().get(0), Location.class)
              .getRange();
      assertThat(editor.textAt(yaml, selected)).isEqualTo("TODO");
      editor.replace(yaml, "TODO", "See: query #12, it's \"open\"");
      Files.writeString(config, editor.text(yaml));
    }

    assertThat(Run.in(folder, "report", "conformance", "--format", "html").out())
        .containsPattern("See: query #12, it.*s .*open");
  }
}
