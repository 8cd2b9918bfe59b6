package org.definelsp.lsp;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.definelsp.text.Cell;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Words;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The requests of a table editor, which docs/table-editor.md describes. Rows and columns count from
 * 0, and the one sheet of a CSV file has an empty name.
 */
@JsonSegment("defineLsp")
interface TableProtocol {
  /** An editor that has such tables. */
  interface TableClient extends LanguageClient {
    @JsonNotification("defineLsp/tableOutdated")
    void tableOutdated(OfFile params);
  }

  record OfFile(String uri) {}

  record Since(String uri, int since) {}

  record OfSheet(String uri, String sheet) {}

  record AtPosition(String uri, Position position) {}

  /** Only a trial and a renaming have a text. */
  record AtCell(String uri, String sheet, int row, int column, @Nullable String text) {
    Place place() {
      return new Place(sheet, row, column);
    }

    Cell cell() {
      return new Cell(row, column);
    }
  }

  record Changes(String uri, List<Change> changes) {}

  /** The content is in Base64. */
  record Opening(String uri, String content, List<List<Change>> steps) {}

  record Steps(String uri, int keep, List<List<Change>> steps) {}

  /** It expects the SHA-256 of the file that it replaces, unless any may be replaced. */
  record Saving(String uri, String target, @Nullable String expected) {}

  record Place(String sheet, int row, int column) {
    /** What is about no cell stands on the first. */
    static Place of(org.definelsp.text.Location location) {
      Cell cell = Objects.requireNonNullElse(location.cell(), new Cell(0, 0));
      return new Place(
          location.source().sheet().orElse(""), cell.row(), Math.max(0, cell.column()));
    }
  }

  /** A {@code set} has a column and a text; an {@code insert} and a {@code delete} a count. */
  record Change(String kind, String sheet, int row, int column, @Nullable String text, int count) {
    static Change of(SheetChange change) {
      if (change instanceof SheetChange.Write write) {
        return new Change("set", write.sheet(), write.row(), write.column(), write.text(), 0);
      }
      return change instanceof SheetChange.Insert insert
          ? new Change("insert", insert.sheet(), insert.row(), 0, null, insert.count())
          : new Change(
              "delete",
              change.sheet(),
              change.row(),
              0,
              null,
              ((SheetChange.Delete) change).count());
    }

    static List<SheetChange> read(List<Change> changes) {
      return changes.stream().map(Change::read).toList();
    }

    private SheetChange read() {
      if (row < 0 || column < 0 || count < 0) {
        throw Refusals.of("That is past the edge of a sheet.");
      }
      return switch (kind) {
        case "set" ->
            new SheetChange.Write(sheet, row, column, Objects.requireNonNullElse(text, ""));
        case "insert" -> new SheetChange.Insert(sheet, row, count);
        case "delete" -> new SheetChange.Delete(sheet, row, count);
        default -> throw Refusals.of("There is no change of the kind " + Words.quote(kind) + ".");
      };
    }
  }

  record Mark(int row, int column, String kind) {}

  /** Its rows take the place of so many from a row on. */
  record SheetUpdate(
      String name,
      String role,
      boolean hidden,
      int header,
      int keyColumn,
      List<Mark> marks,
      int from,
      int removed,
      List<List<String>> rows) {}

  record Contents(int revision, boolean whole, String readOnly, List<SheetUpdate> sheets) {}

  record Problem(String sheet, int row, int column, String severity, String rule, String message) {}

  record Proposal(String text, String detail, List<Change> also) {}

  record Trial(List<Problem> problems, List<Proposal> proposals) {}

  /** The changes are for the workbook of a URI, and the edit for texts. */
  record CellFix(
      String title,
      @Nullable String workbook,
      List<Change> changes,
      @Nullable WorkspaceEdit edit,
      @Nullable Command command) {
    CellFix(
        String title,
        @Nullable String workbook,
        List<Change> changes,
        @Nullable WorkspaceEdit edit) {
      this(title, workbook, changes, edit, null);
    }

    static CellFix running(Command command) {
      return new CellFix(command.getTitle(), null, List.of(), null, command);
    }
  }

  record Reading(String name, boolean misread) {}

  @JsonRequest
  CompletableFuture<Boolean> isTable(OfFile params);

  @JsonRequest
  CompletableFuture<Reading> encoding(OfFile params);

  @JsonRequest
  CompletableFuture<Contents> table(Since params);

  @JsonRequest
  CompletableFuture<List<Problem>> tableProblems(OfFile params);

  @JsonRequest
  CompletableFuture<@Nullable CellFix> tableFixAll(OfFile params);

  @JsonRequest
  CompletableFuture<String> sheetText(OfSheet params);

  @JsonRequest
  CompletableFuture<@Nullable Place> cellAt(AtPosition params);

  @JsonRequest
  CompletableFuture<Trial> cellTrial(AtCell params);

  @JsonRequest
  CompletableFuture<String> cellHover(AtCell params);

  @JsonRequest
  CompletableFuture<List<CellFix>> cellFixes(AtCell params);

  @JsonRequest
  CompletableFuture<List<Location>> cellDefinition(AtCell params);

  @JsonRequest
  CompletableFuture<CellFix> cellRename(AtCell params);

  @JsonRequest
  CompletableFuture<WorkspaceEdit> csvEdit(Changes params);

  @JsonRequest
  CompletableFuture<@Nullable Void> openWorkbook(Opening params);

  @JsonRequest
  CompletableFuture<@Nullable Void> changeWorkbook(Steps params);

  @JsonRequest
  CompletableFuture<String> saveWorkbook(Saving params);

  @JsonRequest
  CompletableFuture<@Nullable Void> closeWorkbook(OfFile params);
}
