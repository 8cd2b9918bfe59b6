package org.definelsp.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.streams.Steps;
import org.definelsp.assist.RenameRefusedException;
import org.definelsp.assist.TableAssistant;
import org.definelsp.content.Change;
import org.definelsp.lsp.TableProtocol.AtCell;
import org.definelsp.lsp.TableProtocol.CellFix;
import org.definelsp.lsp.TableProtocol.Contents;
import org.definelsp.lsp.TableProtocol.Problem;
import org.definelsp.query.Trial;
import org.definelsp.report.Diffs;
import org.definelsp.rules.Scope;
import org.definelsp.study.Ectd;
import org.definelsp.study.Place;
import org.definelsp.study.TableFile;
import org.definelsp.table.CsvChanges;
import org.definelsp.table.CsvReader;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.table.WorkbookReader;
import org.definelsp.text.Cell;
import org.definelsp.text.Edit;
import org.definelsp.text.Encoding;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Source;
import org.definelsp.text.Words;
import org.definelsp.workbook.Draft;
import org.definelsp.workbook.RefusedException;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Fixer;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.WorkbookFiles;
import org.definelsp.workspace.Workspace;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Answers a table editor. What changes or lists a file's cells is done in the order of asking. */
final class TableService implements TableProtocol {
  /** A finding may stand just past a table's end. */
  private static final int SPARE = 2;

  private final Supplier<Session> session;
  private final ExecutorService inOrder = Executors.newSingleThreadExecutor(Analyses::daemon);
  private final Map<Path, OpenWorkbook> workbooks = new HashMap<>();
  private final SheetUpdates updates = new SheetUpdates();

  /** A file as it was when a request came to be answered. */
  private record Subject(Session session, Buffers buffers, Path path) {
    Workspace workspace() {
      return session.analyses.workspace();
    }

    Optional<TableFile> file() {
      return workspace()
          .read(path, buffers.snapshot())
          .filter(TableFile.class::isInstance)
          .map(TableFile.class::cast);
    }

    Optional<TableAssistant> assistant(String sheet) {
      Scope scope = workspace().scopes(List.of(path), buffers.snapshot()).get(0);
      return scope.study().targets().stream()
          .flatMap(
              file ->
                  file instanceof TableFile tables
                      ? TableAssistant.of(tables, sheet, scope).stream()
                      : Stream.empty())
          .findFirst();
    }
  }

  private interface Handler<T> {
    T on(Subject subject) throws IOException, RefusedException, RenameRefusedException;
  }

  private interface Action {
    void on(Subject subject) throws IOException;
  }

  TableService(Supplier<Session> session) {
    this.session = session;
  }

  private <T> CompletableFuture<T> answer(String uri, Handler<T> handler) {
    Session current = session.get();
    Path path = Uris.toPath(uri);
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return handler.on(new Subject(current, current.analyses.buffers(), path));
          } catch (IOException e) {
            throw Refusals.of(
                path.getFileName()
                    + " cannot be shown as a table: "
                    + CannotCheckException.reason(e)
                    + ".");
          } catch (RefusedException | RenameRefusedException e) {
            throw Refusals.of(String.valueOf(e.getMessage()));
          }
        },
        inOrder);
  }

  private CompletableFuture<@Nullable Void> perform(String uri, Action action) {
    return answer(
            uri,
            subject -> {
              action.on(subject);
              return subject;
            })
        .thenRun(() -> {});
  }

  /** Once the changes that were asked for earlier are made. */
  private CompletableFuture<Analyses.Analysis> analysis(String uri) {
    return inTurn(uri, subject -> subject.session.analyses.newest(subject.path));
  }

  /** It begins in the order of asking, and does not hold up what is asked next. */
  private <T> CompletableFuture<T> inTurn(String uri, Handler<CompletableFuture<T>> handler) {
    record Begun<R>(CompletableFuture<R> work) {}
    return answer(uri, subject -> new Begun<>(handler.on(subject))).thenCompose(Begun::work);
  }

  private List<Table> sheets(Subject subject) throws IOException {
    OpenWorkbook open = workbooks.get(subject.path);
    if (open != null) {
      return open.sheets();
    }
    Optional<Table> csv =
        subject
            .file()
            .flatMap(file -> file.tables().findFirst())
            .map(Table::asWritten)
            .filter(table -> table.source().isEditable());
    Optional<Source> text = subject.buffers.snapshot().text(subject.path);
    if (csv.isPresent() || text.isPresent()) {
      return List.of(csv.isPresent() ? csv.get() : CsvReader.read(text.orElseThrow()));
    }
    return WorkbookReader.read(subject.path);
  }

  @Override
  public CompletableFuture<Boolean> isTable(OfFile params) {
    return answer(params.uri(), subject -> subject.file().isPresent());
  }

  @Override
  public CompletableFuture<Reading> encoding(OfFile params) {
    return answer(params.uri(), TableService::reading);
  }

  private static Reading reading(Subject subject) throws IOException {
    Encoding encoding =
        subject.workspace().encodingOnDisk(subject.path, subject.buffers.snapshot());
    boolean misread =
        hasLosses(subject)
            && subject.workspace().read(subject.path, subject.buffers.snapshot()).isPresent()
            && !encoding.decode(Files.readAllBytes(subject.path)).contains("\ufffd");
    return new Reading(encoding.label(), misread);
  }

  private static boolean hasLosses(Subject subject) {
    return subject
        .buffers
        .snapshot()
        .text(subject.path)
        .filter(text -> text.text().contains("\ufffd"))
        .isPresent();
  }

  private String whyReadOnly(Subject subject) throws IOException {
    OpenWorkbook open = workbooks.get(subject.path);
    if (open != null) {
      return open.whyReadOnly();
    }
    return hasLosses(subject) && reading(subject).misread()
        ? "This file is in %s, but was opened otherwise, and a save would lose characters. Reopen it in that encoding."
            .formatted(reading(subject).name())
        : "";
  }

  @Override
  public CompletableFuture<Contents> table(Since params) {
    return answer(
        params.uri(),
        subject ->
            updates.of(
                subject.path,
                params.since(),
                sheets(subject),
                subject.file(),
                whyReadOnly(subject)));
  }

  @Override
  public CompletableFuture<List<Problem>> tableProblems(OfFile params) {
    return analysis(params.uri()).thenApply(CellFindings::problems);
  }

  @Override
  public CompletableFuture<@Nullable CellFix> tableFixAll(OfFile params) {
    return answer(
            params.uri(),
            subject -> CellFindings.fixAll(subject.session, subject.buffers, subject.path))
        .thenApply(fix -> fix.orElse(null));
  }

  @Override
  public CompletableFuture<String> sheetText(OfSheet params) {
    return answer(
        params.uri(),
        subject -> {
          List<Row> rows =
              sheets(subject).stream()
                  .filter(sheet -> SheetUpdates.nameOf(sheet).equals(params.sheet()))
                  .flatMap(sheet -> sheet.rows().stream())
                  .toList();
          String room =
              " ".repeat(rows.stream().mapToInt(Row::width).max().orElse(0) + SPARE) + "\n";
          return rows.stream()
                  .map(
                      row ->
                          Words.shorten(Words.oneLine(String.join(" | ", row.texts())), 200) + room)
                  .collect(Collectors.joining())
              + room.repeat(SPARE);
        });
  }

  @Override
  public CompletableFuture<@Nullable Place> cellAt(AtPosition params) {
    return answer(
            params.uri(),
            subject -> {
              Table table = sheets(subject).get(0);
              return table
                  .cellAt(Positions.offset(table.source(), params.position()))
                  .map(cell -> new Place(SheetUpdates.nameOf(table), cell.row(), cell.column()));
            })
        .thenApply(place -> place.orElse(null));
  }

  @Override
  public CompletableFuture<Trial> cellTrial(AtCell params) {
    List<SheetChange> typed =
        Change.read(
            List.of(
                new Change(
                    "set", params.sheet(), params.row(), params.column(), params.text(), 0)));
    return inTurn(
        params.uri(),
        subject -> {
          List<Proposal> proposals =
              subject.assistant(params.sheet()).stream()
                  .flatMap(aids -> proposals(aids, params))
                  .toList();
          Snapshot snapshot = subject.buffers.snapshot();
          Optional<Draft> draft = snapshot.workbook(subject.path);
          Snapshot tried =
              draft.isPresent()
                  ? snapshot.with(draft.get().with(typed))
                  : snapshot.with(changedText(subject, typed));
          return subject
              .session
              .analyses
              .tryOut(subject.path, subject.buffers.showing(tried))
              .thenApply(
                  analysis ->
                      new Trial(CellFindings.problemsAt(analysis, params.place()), proposals));
        });
  }

  private static Stream<Proposal> proposals(TableAssistant aids, AtCell at) {
    return aids.offersAt(at.cell()).stream()
        .filter(offer -> !offer.value().isBlank())
        .map(
            offer ->
                new Proposal(
                    offer.value(),
                    Words.oneLine(offer.detail()),
                    offer.others().entrySet().stream()
                        .map(
                            other -> {
                              Cell cell = aids.beside(at.cell(), other.getKey());
                              return new Change(
                                  "set",
                                  at.sheet(),
                                  cell.row(),
                                  cell.column(),
                                  other.getValue(),
                                  0);
                            })
                        .toList()));
  }

  @Override
  public CompletableFuture<String> cellHover(AtCell params) {
    return answer(
        params.uri(),
        subject ->
            subject
                .assistant(params.sheet())
                .map(aids -> aids.descriptionAt(params.cell()))
                .orElse(""));
  }

  @Override
  public CompletableFuture<List<CellFix>> cellFixes(AtCell params) {
    Client client = session.get().client;
    return analysis(params.uri())
        .thenApplyAsync(analysis -> CellFindings.fixesAt(client, analysis, params.place()));
  }

  @Override
  public CompletableFuture<List<Location>> cellDefinition(AtCell params) {
    return answer(
        params.uri(),
        subject ->
            subject.assistant(params.sheet()).stream()
                .flatMap(aids -> aids.definitionsAt(params.cell()).stream())
                .map(subject.buffers::locate)
                .toList());
  }

  @Override
  public CompletableFuture<CellFix> cellRename(AtCell params) {
    return answer(
        params.uri(),
        subject -> {
          List<Edit> edits =
              subject
                  .assistant(params.sheet())
                  .orElseThrow(() -> Refusals.of("This sheet is no part of a spec."))
                  .renameAt(params.cell(), Objects.requireNonNullElse(params.text(), ""));
          String title = "Renamed it in " + Words.count(edits.size(), "cell") + ".";
          return CellFindings.of(subject.session.client, subject.buffers, title, edits)
              .orElseThrow();
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> csvEdit(Changes params) {
    return answer(
        params.uri(),
        subject -> {
          Source after = changedText(subject, Change.read(params.changes()));
          Source before = subject.buffers.snapshot().text(subject.path).orElseThrow();
          return subject.session.client.edit(
              Diffs.edits(new Fixer.Change(before, after)), subject.buffers);
        });
  }

  private Source changedText(Subject subject, List<SheetChange> changes) throws IOException {
    String readOnly = whyReadOnly(subject);
    Optional<Source> before = subject.buffers.snapshot().text(subject.path);
    if (!readOnly.isEmpty() || before.isEmpty()) {
      throw Refusals.of(
          readOnly.isEmpty() ? subject.path.getFileName() + " is not open." : readOnly);
    }
    Encoding encoding = before.get().encoding();
    for (SheetChange change : changes) {
      if (change instanceof SheetChange.Write write && !encoding.canEncode(write.text())) {
        throw Refusals.of(
            "This file is in "
                + encoding.label()
                + ", which cannot hold "
                + Words.quote(write.text())
                + ".");
      }
    }
    // Reading it as a spec again would push out what a trial of the same change has read.
    return CsvChanges.apply(CsvReader.read(before.get()), changes);
  }

  @Override
  public CompletableFuture<@Nullable Void> openWorkbook(Opening params) {
    return perform(
        params.uri(),
        subject -> {
          OpenWorkbook open =
              new OpenWorkbook(subject.path, Base64.getDecoder().decode(params.content()));
          change(subject, open, new Steps(params.uri(), 0, params.steps()));
          workbooks.put(subject.path, open);
        });
  }

  @Override
  public CompletableFuture<@Nullable Void> changeWorkbook(Steps params) {
    return perform(params.uri(), subject -> change(subject, opened(subject), params));
  }

  private static void change(Subject subject, OpenWorkbook open, Steps steps) {
    open.change(steps.keep(), steps.steps().stream().map(Change::read).toList());
    subject.session.changed(
        steps.uri(), buffers -> buffers.withWorkbook(steps.uri(), open.draft()));
  }

  private OpenWorkbook opened(Subject subject) {
    return Optional.ofNullable(workbooks.get(subject.path))
        .orElseThrow(() -> Refusals.of(subject.path.getFileName() + " is not open."));
  }

  @Override
  public CompletableFuture<String> saveWorkbook(Saving params) {
    return answer(
        params.uri(),
        subject -> {
          OpenWorkbook open = opened(subject);
          Draft draft = open.draft().orElseThrow(() -> Refusals.of(open.whyReadOnly()));
          Path target = Uris.toPath(params.target());
          String ending = Ectd.name(subject.path).replaceFirst(".*\\.", ".");
          if (!Ectd.name(target).endsWith(ending)) {
            throw Refusals.of(
                "The name must end in " + ending + ". Other formats are made in Excel.");
          }
          return WorkbookFiles.save(draft, target, Optional.ofNullable(params.expected()));
        });
  }

  @Override
  public CompletableFuture<@Nullable Void> closeWorkbook(OfFile params) {
    return perform(
        params.uri(),
        subject -> {
          workbooks.remove(subject.path);
          updates.forget(subject.path);
          subject.session.closed(params.uri());
        });
  }
}
