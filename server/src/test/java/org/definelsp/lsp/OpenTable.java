package org.definelsp.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.definelsp.lsp.TableProtocol.AtCell;
import org.definelsp.lsp.TableProtocol.CellFix;
import org.definelsp.lsp.TableProtocol.Change;
import org.definelsp.lsp.TableProtocol.Contents;
import org.definelsp.lsp.TableProtocol.Problem;

/** A workbook or a CSV file in a table editor, which asks what the VS Code client asks. */
final class OpenTable {
  final String uri;
  final Map<String, List<List<String>>> cells = new LinkedHashMap<>();
  private final Editor editor;
  private final boolean isWorkbook;
  private int revision;
  private int steps;

  OpenTable(Editor editor, Path file) throws Exception {
    this.editor = editor;
    this.isWorkbook = !file.toString().endsWith(".csv");
    this.uri = isWorkbook ? file.toUri().toString() : editor.open(file);
    if (isWorkbook) {
      String content = Base64.getEncoder().encodeToString(Files.readAllBytes(file));
      Editor.await(editor.server.openWorkbook(new TableProtocol.Opening(uri, content, List.of())));
    }
    refresh();
  }

  Contents refresh() throws Exception {
    Contents contents = Editor.await(editor.server.table(new TableProtocol.Since(uri, revision)));
    revision = contents.revision();
    for (TableProtocol.SheetUpdate sheet : contents.sheets()) {
      List<List<String>> rows = cells.computeIfAbsent(sheet.name(), first -> new ArrayList<>());
      rows.subList(sheet.from(), sheet.from() + sheet.removed()).clear();
      rows.addAll(sheet.from(), sheet.rows());
    }
    return contents;
  }

  Contents change(List<Change> changes) throws Exception {
    if (isWorkbook) {
      Editor.await(
          editor.server.changeWorkbook(new TableProtocol.Steps(uri, steps, List.of(changes))));
      steps++;
    } else {
      editor.apply(Editor.await(editor.server.csvEdit(new TableProtocol.Changes(uri, changes))));
    }
    return refresh();
  }

  Contents set(AtCell cell) throws Exception {
    return change(
        List.of(new Change("set", cell.sheet(), cell.row(), cell.column(), cell.text(), 0)));
  }

  void undo() throws Exception {
    Editor.await(editor.server.changeWorkbook(new TableProtocol.Steps(uri, --steps, List.of())));
    refresh();
  }

  void apply(CellFix fix) throws Exception {
    if (fix.edit() != null) {
      editor.apply(fix.edit());
      refresh();
    } else {
      change(fix.changes());
    }
  }

  /** The cell of a column in the first row that has a text. */
  AtCell cell(String sheet, String inRow, String header, String typed) {
    List<List<String>> rows = cells.get(sheet);
    int row =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).contains(inRow))
            .findFirst()
            .orElseThrow();
    return new AtCell(uri, sheet, row, rows.get(0).indexOf(header), typed);
  }

  String textAt(AtCell cell) {
    return cells.get(cell.sheet()).get(cell.row()).get(cell.column());
  }

  List<Problem> problems() throws Exception {
    return Editor.await(editor.server.tableProblems(new TableProtocol.OfFile(uri)));
  }
}
