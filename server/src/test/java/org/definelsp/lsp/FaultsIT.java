package org.definelsp.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.definelsp.Project;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsIT {
  @TempDir Path folder;

  @Test
  void theServerOutlivesBadMessagesBadRangesAndVanishedFiles() throws Exception {
    Project.copy(Project.STUDY, folder);
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String uri = editor.open(folder.resolve("define.xml"));
      editor.diagnostics(uri);
      for (String message :
          List.of(
              "{",
              "[1]",
              "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didChange\",\"params\":{}}",
              "{\"jsonrpc\":\"2.0\",\"method\":\"no/such\"}",
              "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":7}")) {
        editor
            .process
            .getOutputStream()
            .write(("Content-Length: " + message.length() + "\r\n\r\n" + message).getBytes(UTF_8));
      }
      editor
          .documents()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, 1),
                  List.of(
                      new TextDocumentContentChangeEvent(
                          new Range(new Position(999_999, 5), new Position(99_999, 99)), "\n"))));
      Files.delete(folder.resolve("ts.csv"));
      Files.delete(folder.resolve("define.xml"));

      assertThat(
              Editor.await(
                  editor
                      .documents()
                      .hover(
                          new HoverParams(
                              new TextDocumentIdentifier(
                                  folder.resolve("ts.csv").toUri().toString()),
                              new Position(1, 1)))))
          .isNull();
      editor.replace(uri, "\"MT.AGE\"", "\"MT.AEG\"");
      assertThat(Editor.withCode(editor.diagnostics(uri), "define-unknown")).hasSize(1);
    }
  }

  @Test
  void theServerEndsWhenItsEditorIsGone() throws Exception {
    Editor editor = new Editor(folder, Abilities.usual());

    editor.process.getOutputStream().close();

    assertThat(editor.process.waitFor(Editor.PATIENCE, TimeUnit.SECONDS)).isTrue();
  }
}
