package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.lsp.TableProtocol.CellFix;
import org.definelsp.lsp.TableProtocol.Change;
import org.definelsp.lsp.TableProtocol.Place;
import org.definelsp.lsp.TableProtocol.Problem;
import org.definelsp.report.Diffs;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.workspace.Fixer;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Findings and fixes as a table editor takes them: cell by cell, with none folded. */
final class CellFindings {
  /** All are sent again after each edit. */
  private static final int MOST_OF_A_FAULT = 1000;

  private CellFindings() {}

  private static Stream<Finding> shown(Analyses.Analysis analysis) {
    return analysis.findings().stream().filter(finding -> finding.explanation() == null);
  }

  static List<Problem> problems(Analyses.Analysis analysis) {
    return shown(analysis)
        .flatMap(
            folded ->
                Repeats.unfold(List.of(folded)).stream()
                    .limit(MOST_OF_A_FAULT)
                    .map(
                        each ->
                            problem(
                                each, folded.count() > 200 ? each.statement() : each.message())))
        .toList();
  }

  static List<Problem> problemsAt(Analyses.Analysis analysis, Place place) {
    return shown(analysis)
        .flatMap(folded -> at(folded, place))
        .map(each -> problem(each, each.message()))
        .toList();
  }

  private static Stream<Finding> at(Finding folded, Place place) {
    return Repeats.unfold(List.of(folded)).stream()
        .filter(each -> Place.of(each.location()).equals(place));
  }

  private static Problem problem(Finding finding, String message) {
    Place place = Place.of(finding.location());
    return new Problem(
        place.sheet(),
        place.row(),
        place.column(),
        finding.severity().id(),
        finding.rule(),
        message);
  }

  /** The cell's own, and then those for all the places of its fault. */
  static List<CellFix> fixesAt(Client client, Analyses.Analysis analysis, Place place) {
    List<Fix> fixes = new ArrayList<>();
    List<Command> commands = new ArrayList<>();
    for (Finding folded : shown(analysis).toList()) {
      List<Finding> here = at(folded, place).toList();
      here.forEach(each -> fixes.addAll(each.allFixes()));
      here.forEach(each -> CodeActions.terminology(client, each).ifPresent(commands::add));
      if (!here.isEmpty() && client.has(ClientCommands.EXPLAIN)) {
        Explanations.choices(folded, here.get(0))
            .forEach(choice -> commands.add(choice.command(analysis)));
      }
      if (folded.isFolded() && !here.isEmpty()) {
        Repeats.fixOfAll(folded).ifPresent(fixes::add);
      }
    }
    return Stream.concat(
            fixes.stream()
                .distinct()
                .flatMap(fix -> of(client, analysis.buffers(), fix.title(), fix.edits()).stream()),
            commands.stream().map(CellFix::running))
        .toList();
  }

  /** Empty if it spans several workbooks, or needs a file that the editor cannot create. */
  static Optional<CellFix> of(Client client, Buffers buffers, String title, List<Edit> edits) {
    List<Edit> cells = edits.stream().filter(Edit::isInWorkbook).toList();
    List<Edit> texts = edits.stream().filter(edit -> !edit.isInWorkbook()).toList();
    List<String> workbooks =
        cells.stream().map(edit -> buffers.uriOf(edit.source().path())).distinct().toList();
    Optional<WorkspaceEdit> edit =
        texts.isEmpty() ? Optional.empty() : client.creating(texts, buffers);
    return workbooks.size() > 1 || (!texts.isEmpty() && edit.isEmpty())
        ? Optional.empty()
        : Optional.of(
            new CellFix(
                title,
                workbooks.isEmpty() ? null : workbooks.get(0),
                Edit.changesOf(cells).stream().map(Change::of).toList(),
                edit.orElse(null)));
  }

  static Optional<CellFix> fixAll(Session session, Buffers buffers, Path path) {
    Fixer.Result result = session.safeFixes(buffers, path, List.of(path));
    String title =
        "Applied " + result.fixed() + (result.fixed() == 1 ? " safe fix." : " safe fixes.");
    return Stream.concat(
            result.workbooks().stream()
                .map(
                    change ->
                        new CellFix(
                            title,
                            buffers.uriOf(path),
                            change.cells().stream().map(Change::of).toList(),
                            null)),
            result.changes().stream()
                .flatMap(
                    change -> of(session.client, buffers, title, Diffs.edits(change)).stream()))
        .findFirst();
  }
}
