package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.definelsp.Project;
import org.definelsp.cli.ExampleWorkbook;
import org.definelsp.cli.Run;
import org.definelsp.lsp.TableProtocol.AtCell;
import org.definelsp.lsp.TableProtocol.Change;
import org.definelsp.lsp.TableProtocol.Problem;
import org.definelsp.table.ChangedGrid;
import org.definelsp.workbook.Seen;
import org.definelsp.workspace.WorkbookFiles;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a table editor asks, and what every editor gets for a CSV file. */
class TableIT {
  @TempDir Path folder;

  @Test
  void unsavedCellsUpdateTheDriftAndAreSavedOverNobodysWork() throws Exception {
    Path spec = ExampleWorkbook.write(folder.resolve("spec.xlsx"));
    Run.in(folder, "export", "define", "spec.xlsx", "-o", "define.xml");
    String asOpened = WorkbookFiles.hashOf(Files.readAllBytes(spec));
    try (Editor editor = Editor.withTables(folder)) {
      String define = editor.open(folder.resolve("define.xml"));
      OpenTable table = new OpenTable(editor, spec);
      AtCell length = table.cell("Variables", "USUBJID", "Length", "16");

      table.set(length);
      assertThat(table.problems())
          .anyMatch(
              each ->
                  each.row() == length.row()
                      && each.column() == length.column()
                      && each.rule().startsWith("drift-"));
      editor.diagnostics(define, all -> !Editor.withCode(all, "drift-").isEmpty());
      table.undo();
      editor.diagnostics(define, all -> Editor.withCode(all, "drift-").isEmpty());

      table.set(length);
      String saved =
          Editor.await(
              editor.server.saveWorkbook(new TableProtocol.Saving(table.uri, table.uri, asOpened)));
      assertThat(Seen.cells(Files.readAllBytes(spec))).containsEntry("Variables!F4", "16");
      ExampleWorkbook.write(spec, "Demographics", "People");
      assertThatThrownBy(
              () ->
                  Editor.await(
                      editor.server.saveWorkbook(
                          new TableProtocol.Saving(table.uri, table.uri, saved))))
          .hasMessageContaining("was changed by another program");
      table.refresh();
      assertThat(table.textAt(length)).isEqualTo("16");
    }
  }

  @Test
  void aCellIsTriedOutCompletedFixedAndFollowed() throws Exception {
    try (Editor editor = Editor.withTables(folder)) {
      OpenTable table = new OpenTable(editor, ExampleWorkbook.write(folder.resolve("spec.xlsx")));
      AtCell method = table.cell("Variables", "USUBJID", "Method", "MT.USUBJDI");

      TableProtocol.Trial trial = Editor.await(editor.server.cellTrial(method));
      assertThat(trial.problems())
          .extracting(Problem::rule)
          .containsExactly("spec-unknown-reference");
      assertThat(trial.proposals()).extracting(TableProtocol.Proposal::text).contains("MT.USUBJID");
      assertThat(table.problems()).noneMatch(each -> each.severity().equals("error"));

      table.set(method);
      table.apply(Editor.await(editor.server.cellFixes(method)).get(0));
      assertThat(table.textAt(method)).isEqualTo("MT.USUBJID");
      assertThat(Editor.await(editor.server.cellDefinition(method)))
          .singleElement()
          .satisfies(place -> assertThat(place.getUri()).contains("Methods"));

      table.apply(
          Editor.await(
              editor.server.cellRename(
                  table.cell("Variables", "USUBJID", "Method", "MT.SUBJECT"))));
      assertThat(table.textAt(method)).isEqualTo("MT.SUBJECT");
      assertThat(table.cells.get("Methods"))
          .anyMatch(row -> row.contains("MT.SUBJECT"))
          .noneMatch(row -> row.contains("MT.USUBJID"));
    }
  }

  @Test
  void afterAnyChangesTheFindingsAreThoseOfTheSavedFile() throws Exception {
    Path spec = ExampleWorkbook.write(folder.resolve("spec.xlsx"));
    Random random = new Random(17);
    try (Editor editor = Editor.withTables(folder)) {
      OpenTable table = new OpenTable(editor, spec);
      for (int round = 0; round < 25; round++) {
        String sheet =
            List.of("Variables", "Variables", "Codelists", "Methods").get(random.nextInt(4));
        table.change(
            ChangedGrid.someChanges(random, sheet).stream().limit(1).map(Change::of).toList());
        List<String> live =
            table.problems().stream()
                .map(each -> each.sheet() + "!" + (each.row() + 1) + " " + each.rule())
                .toList();

        Path copy = Files.createDirectories(folder.resolve(".copy" + round)).resolve("spec.xlsx");
        Editor.await(
            editor.server.saveWorkbook(
                new TableProtocol.Saving(table.uri, copy.toUri().toString(), null)));
        assertThat(live)
            .containsExactlyInAnyOrderElementsOf(
                Project.check(copy).stream()
                    .flatMap(
                        finding ->
                            Project.places(finding)
                                .map(TableProtocol.Place::of)
                                .map(
                                    place ->
                                        place.sheet()
                                            + "!"
                                            + (place.row() + 1)
                                            + " "
                                            + finding.rule()))
                    .toList());
      }
    }
  }

  @Test
  void aCsvFileHasColoursHintsAHeaderToPinAndIdsToRename() throws Exception {
    Project.copy(Project.ROOT.resolve("examples/spec"), folder);
    try (Editor editor = new Editor(folder, Abilities.usual())) {
      String uri = editor.open(folder.resolve("Variables.csv"));
      String methods = editor.open(folder.resolve("Methods.csv"));
      TextDocumentIdentifier file = new TextDocumentIdentifier(uri);

      assertThat(editor.capabilities.getCompletionProvider().getTriggerCharacters())
          .doesNotContain(",", ";");
      List<Integer> tokens =
          Editor.await(editor.documents().semanticTokensFull(new SemanticTokensParams(file)))
              .getData();
      assertThat(List.of(tokens.get(2), tokens.get(7)))
          .containsExactly("Order".length(), "Dataset".length());
      assertThat(tokens.get(3)).isNotEqualTo(tokens.get(8));
      assertThat(
              Editor.await(
                  editor
                      .documents()
                      .inlayHint(
                          new InlayHintParams(
                              file, new Range(new Position(3, 0), new Position(4, 0))))))
          .extracting(hint -> hint.getLabel().getLeft())
          .contains("Length:", "Method:");

      Position id = editor.position(uri, editor.text(uri).indexOf("MT.USUBJID") + 2);
      editor.apply(
          Editor.await(editor.documents().rename(new RenameParams(file, id, "MT.SUBJECT"))));
      assertThat(List.of(editor.text(uri), editor.text(methods)))
          .allMatch(text -> text.contains("MT.SUBJECT") && !text.contains("MT.USUBJID"));
    }
  }
}
