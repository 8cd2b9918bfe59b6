package org.definelsp.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.definelsp.report.Diffs;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Severity;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.workspace.Configurations;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/codeAction}: quick fixes, and fix-all. */
final class CodeActions {
  static final String FIX_ALL = CodeActionKind.SourceFixAll + ".defineLsp";
  static final List<String> KINDS =
      List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, FIX_ALL);

  private static final String CHANGE_CELLS = "defineLsp.table.change";

  private CodeActions() {}

  /** A request that an edit overtakes gets no actions: its range no longer means anything. */
  static CompletableFuture<List<Either<Command, CodeAction>>> handle(
      Session session, CodeActionParams params) {
    return session
        .analyses
        .of(Uris.toPath(params.getTextDocument().getUri()))
        .handleAsync(
            (analysis, outdated) -> {
              List<CodeAction> actions = new ArrayList<>();
              List<String> only =
                  params.getContext() == null ? null : params.getContext().getOnly();
              if (analysis != null && wants(only, CodeActionKind.QuickFix)) {
                actions.addAll(quickFixes(session, analysis, params.getRange()));
              }
              // Fix-all checks the file again and again, so it is not worked out for every cursor
              // move.
              if (analysis != null
                  && wants(only, FIX_ALL)
                  && (only != null || !actions.isEmpty())) {
                fixAll(session, analysis).ifPresent(actions::add);
              }
              return actions.stream().map(Either::<Command, CodeAction>forRight).toList();
            });
  }

  private static boolean wants(@Nullable List<String> only, String kind) {
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."));
  }

  private static List<CodeAction> quickFixes(
      Session session, Analyses.Analysis analysis, Range range) {
    List<CodeAction> actions = new ArrayList<>();
    List<CodeAction> explanations = new ArrayList<>();
    for (Finding finding : analysis.findings()) {
      Location location = finding.location();
      if (finding.explanation() == null
          && location.span().touches(Positions.span(location.source(), range))) {
        for (Fix fix : finding.allFixes()) {
          for (CodeAction action :
              quickFix(session.client, analysis.buffers(), fix).stream().toList()) {
            action.setDiagnostics(List.of(Diagnostics.of(finding, analysis.buffers())));
            actions.add(action);
          }
        }
        explanation(session, analysis, finding).ifPresent(explanations::add);
      }
    }
    actions.addAll(explanations);
    return actions;
  }

  /** Broken XML and a broken configuration must be mended; all else may have a reason. */
  private static Optional<CodeAction> explanation(
      Session session, Analyses.Analysis analysis, Finding finding) {
    if (finding.severity() == Severity.INFO || finding.rule().matches("(xml|config|internal)-.*")) {
      return Optional.empty();
    }
    Edit entry = session.analyses.workspace().explain(finding, analysis.buffers().snapshot());
    Optional<WorkspaceEdit> edit = session.client.creating(List.of(entry), analysis.buffers());
    if (edit.isEmpty()) {
      return Optional.empty();
    }
    CodeAction action =
        action(
            "Explain this " + finding.rule() + " finding in " + Configurations.NAME,
            CodeActionKind.QuickFix,
            edit.get());
    action.setDiagnostics(List.of(Diagnostics.of(finding, analysis.buffers())));
    return Optional.of(action);
  }

  /** Only a table editor can change a workbook, which it does by a command. */
  private static Optional<CodeAction> quickFix(Client client, Buffers buffers, Fix fix) {
    return CellFindings.of(client, buffers, fix.title(), fix.edits())
        .filter(parts -> parts.workbook() == null || client.hasTableEditor())
        .map(
            parts -> {
              CodeAction action = action(fix.title(), CodeActionKind.QuickFix, parts.edit());
              if (parts.workbook() != null) {
                action.setCommand(
                    new Command(
                        fix.title(), CHANGE_CELLS, List.of(parts.workbook(), parts.changes())));
              }
              action.setIsPreferred(fix.safe());
              return action;
            });
  }

  private static Optional<CodeAction> fixAll(Session session, Analyses.Analysis analysis) {
    if (Fixes.of(analysis.findings(), false).isEmpty()) {
      return Optional.empty();
    }
    return session.safeFixes(analysis.buffers(), analysis.path(), List.of()).changes().stream()
        .findFirst()
        .map(
            change ->
                action(
                    "Apply all safe fixes",
                    FIX_ALL,
                    session.client.edit(Diffs.edits(change), analysis.buffers())));
  }

  private static CodeAction action(String title, String kind, @Nullable WorkspaceEdit edit) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(edit);
    return action;
  }
}
