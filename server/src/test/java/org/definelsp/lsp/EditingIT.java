package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingIT {
  private static final List<String> TYPED =
      List.of(
          "",
          "",
          "😀",
          "\r\n",
          "\"",
          "<",
          ">",
          ",",
          "&",
          "</",
          "='",
          "<!--",
          "é",
          "<ItemRef ItemOID=\"",
          " ");
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "define/minimal-sdtm-2.1/define.xml",
        "define/phuse-excerpt-sdtm-2.0/define.xml",
        "ts/send-cj16050.csv",
        "spec/oak-cm.csv",
        "spec/flat-adam.csv"
      })
  void noRequestFailsDuringRandomEditsAndTheEndIsThatOfACheck(String name) throws Exception {
    Path file =
        Files.write(
            folder.resolve(Path.of(name).getFileName()),
            Files.readAllBytes(Project.shared("corpus/" + name)));
    Random random = new Random(6);
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String uri = editor.open(file);
      editor.diagnostics(uri);
      int body =
          editor
                  .text(uri)
                  .indexOf('\n', name.endsWith("xml") ? editor.text(uri).indexOf("<Study") : 0)
              + 1;
      for (int round = 0; round < 40; round++) {
        int at =
            boundary(editor.text(uri), body + random.nextInt(editor.text(uri).length() - body));
        editor.edit(
            uri,
            new Span(at, boundary(editor.text(uri), at + random.nextInt(6))),
            TYPED.get(random.nextInt(TYPED.size())));
        askEverything(editor, uri, editor.position(uri, at));
        askEverything(editor, uri, editor.position(uri, random.nextInt(editor.text(uri).length())));
      }
      Files.writeString(file, editor.text(uri));

      List<String> shown =
          editor.diagnostics(uri).stream()
              .map(
                  each ->
                      each.getRange().getStart().getLine()
                          + 1
                          + each.getCode().getLeft()
                          + each.getMessage())
              .toList();

      // A report folds further, so this is the check before it is made one.
      List<String> fresh =
          Project.check(file).stream()
              .map(each -> each.location().line() + each.rule() + each.message())
              .toList();
      assertThat(shown)
          .noneMatch(each -> each.contains("internal-error"))
          .containsExactlyInAnyOrderElementsOf(fresh);
    }
  }

  /** An editor never splits a pair of surrogates or a line break. */
  private static int boundary(String text, int offset) {
    return offset >= text.length()
        ? text.length()
        : Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1)
            ? offset + 1
            : offset;
  }

  private static void askEverything(Editor editor, String uri, Position at) throws Exception {
    TextDocumentService documents = editor.documents();
    TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
    Editor.await(
        CompletableFuture.allOf(
            documents.completion(new CompletionParams(id, at)),
            documents.hover(new HoverParams(id, at)),
            documents.definition(new DefinitionParams(id, at)),
            documents.references(new ReferenceParams(id, at, new ReferenceContext(true))),
            documents.documentHighlight(new DocumentHighlightParams(id, at)),
            documents.prepareRename(new PrepareRenameParams(id, at)),
            documents.rename(new RenameParams(id, at, "NEW")),
            documents.documentSymbol(new DocumentSymbolParams(id)),
            documents.foldingRange(new FoldingRangeRequestParams(id)),
            documents.documentLink(new DocumentLinkParams(id)),
            documents.inlayHint(new InlayHintParams(id, new Range(new Position(), at))),
            documents.codeAction(
                new CodeActionParams(id, new Range(at, at), new CodeActionContext(List.of())))));
  }

  @Test
  void unopenedFilesAreCheckedAndChangesOnDiskArePickedUp() throws Exception {
    Path workbook = folder.resolve("spec.xlsx");
    String uri = workbook.toUri().toString();
    Project.copy(Project.STUDY, folder);
    Run.in(folder, "export", "spec", "define.xml", "-o", "spec.xlsx");
    Project.replace(folder.resolve("define.xml"), ">Vital Signs<", ">Vitals<");
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      Diagnostic drift = Editor.withCode(editor.diagnostics(uri), "drift-").get(0);
      assertThat(drift.getMessage()).contains("Vitals", "Datasets", "B1");
      assertThat(Path.of(URI.create(drift.getCodeDescription().getHref())))
          .content()
          .contains("## drift-attribute");
      assertThat(
              Editor.await(
                      editor
                          .server
                          .getWorkspaceService()
                          .symbol(new WorkspaceSymbolParams("ae.aeser")))
                  .get()
                  .toString())
          .contains("AE.AESER");

      Path config =
          Files.writeString(folder.resolve("define-lsp.yaml"), "version: 1\nignore: [drift]\n");
      editor
          .server
          .getWorkspaceService()
          .didChangeWatchedFiles(
              new DidChangeWatchedFilesParams(
                  List.of(new FileEvent(config.toUri().toString(), FileChangeType.Created))));
      assertThat(Editor.withCode(editor.diagnostics(uri), "drift-")).isEmpty();

      editor
          .server
          .getWorkspaceService()
          .didChangeWorkspaceFolders(
              new DidChangeWorkspaceFoldersParams(
                  new WorkspaceFoldersChangeEvent(
                      List.of(), List.of(new WorkspaceFolder(folder.toUri().toString(), "root")))));
      assertThat(editor.diagnostics(uri)).isEmpty();
    }
  }
}
