package org.definelsp.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.definelsp.report.Diffs;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.standards.ReleaseId;
import org.definelsp.text.Fix;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/codeAction}: quick fixes, fix-all, and adding a variable. */
final class CodeActions {
  static final String FIX_ALL = CodeActionKind.SourceFixAll + ".defineLsp";
  static final List<String> KINDS =
      List.of(
          CodeActionKind.QuickFix, CodeActionKind.Refactor, CodeActionKind.SourceFixAll, FIX_ALL);

  private static final String CHANGE_CELLS = "defineLsp.table.change";

  private CodeActions() {}

  /** A request that an edit overtakes gets no actions: its range no longer means anything. */
  static CompletableFuture<List<Either<Command, CodeAction>>> handle(
      Session session, CodeActionParams params) {
    return session
        .analyses
        .of(Uris.toPath(params.getTextDocument().getUri()))
        .handleAsync(
            (analysis, outdated) ->
                analysis == null
                    ? List.of()
                    : actions(session, analysis, params).stream()
                        .flatMap(action -> forClient(session.client, action))
                        .toList());
  }

  private static List<CodeAction> actions(
      Session session, Analyses.Analysis analysis, CodeActionParams params) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    List<Finding> here =
        analysis.findings().stream()
            .filter(
                finding ->
                    wants(only, CodeActionKind.QuickFix)
                        && finding.explanation() == null
                        && finding
                            .location()
                            .span()
                            .touches(
                                Positions.span(finding.location().source(), params.getRange())))
            .toList();
    List<CodeAction> actions = new ArrayList<>();
    here.forEach(
        finding ->
            actions.addAll(
                about(session, analysis, finding, fixes(session.client, analysis, finding))));
    // VS Code shows only quick fixes in its light bulb.
    boolean inBulb = session.client.hasTableEditor() && !here.isEmpty();
    // Fix-all checks the file again and again, so it is not worked out for every cursor move.
    if (inBulb || (wants(only, FIX_ALL) && (only != null || !here.isEmpty()))) {
      fixAll(session, analysis, inBulb ? CodeActionKind.QuickFix : FIX_ALL).ifPresent(actions::add);
    }
    here.forEach(
        finding ->
            actions.addAll(
                about(
                    session, analysis, finding, Explanations.actions(session, analysis, finding))));
    boolean unasked =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CodeActionTriggerKind.Automatic;
    if (wants(only, CodeActionKind.Refactor)
        && (!unasked || session.client.has(ClientCommands.ADD_VARIABLE))) {
      actions.addAll(
          new VariableActions(session, analysis.buffers(), analysis.path())
              .at(params.getRange().getStart()));
    }
    return actions;
  }

  private static boolean wants(@Nullable List<String> only, String kind) {
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."));
  }

  /** An editor that takes only commands asks the server to send the edit. */
  private static Stream<Either<Command, CodeAction>> forClient(Client client, CodeAction action) {
    if (client.takesActionLiterals()) {
      return Stream.of(Either.forRight(action));
    }
    return Stream.ofNullable(
            action.getEdit() == null
                ? action.getCommand()
                : new Command(action.getTitle(), ServerCommands.APPLY, List.of(action.getEdit())))
        .map(Either::forLeft);
  }

  private static List<CodeAction> about(
      Session session, Analyses.Analysis analysis, Finding finding, Stream<CodeAction> actions) {
    List<CodeAction> all = actions.toList();
    if (!all.isEmpty()) {
      List<Diagnostic> own = List.of(Diagnostics.of(session.client, finding, analysis.buffers()));
      all.forEach(action -> action.setDiagnostics(own));
    }
    return all;
  }

  private static Stream<CodeAction> fixes(
      Client client, Analyses.Analysis analysis, Finding finding) {
    return Stream.concat(
        finding.allFixes().stream().flatMap(fix -> of(client, analysis.buffers(), fix).stream()),
        terminology(client, finding)
            .map(command -> running(command, CodeActionKind.QuickFix))
            .stream());
  }

  /** Gets the release that a file declares, or one that the user chooses where it declares none. */
  static Optional<Command> terminology(Client client, Finding finding) {
    if (!client.has(ClientCommands.GET_TERMINOLOGY)
        || !finding.message().contains("\"lsp terminology get ")) {
      return Optional.empty();
    }
    String wanted =
        finding.message().replaceFirst("(?s).*\"lsp terminology get ([^\"]*)\".*", "$1");
    return ReleaseId.productIn(wanted)
        .map(
            product -> {
              String date = ReleaseId.dateIn(wanted).orElse("");
              return new Command(
                  ("Get " + product + " terminology " + date).strip() + " from NCI",
                  ClientCommands.GET_TERMINOLOGY,
                  List.of(product, date));
            });
  }

  /** Only a table editor can change a workbook, which it does by a command. */
  static Optional<CodeAction> of(Client client, Buffers buffers, Fix fix) {
    return CellFindings.of(client, buffers, fix.title(), fix.edits())
        .filter(parts -> parts.workbook() == null || client.hasTableEditor())
        .map(
            parts -> {
              CodeAction action = action(fix.title(), CodeActionKind.QuickFix, parts.edit());
              if (parts.workbook() != null) {
                action.setCommand(
                    new Command(
                        fix.title(), CHANGE_CELLS, List.of(parts.workbook(), parts.changes())));
              } else if (fix.title().matches("(Add|Create|Explain) .*")) {
                Stubs.commandFor(client, buffers, fix.edits()).ifPresent(action::setCommand);
              }
              action.setIsPreferred(fix.safe());
              return action;
            });
  }

  static CodeAction running(Command command, String kind) {
    CodeAction action = action(command.getTitle(), kind, null);
    action.setCommand(command);
    return action;
  }

  private static Optional<CodeAction> fixAll(
      Session session, Analyses.Analysis analysis, String kind) {
    if (Fixes.of(analysis.findings(), false).isEmpty()) {
      return Optional.empty();
    }
    return session.safeFixes(analysis.buffers(), analysis.path(), List.of()).changes().stream()
        .findFirst()
        .map(
            change ->
                action(
                    "Apply all safe fixes",
                    kind,
                    session.client.edit(Diffs.edits(change), analysis.buffers())));
  }

  private static CodeAction action(String title, String kind, @Nullable WorkspaceEdit edit) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(edit);
    return action;
  }
}
