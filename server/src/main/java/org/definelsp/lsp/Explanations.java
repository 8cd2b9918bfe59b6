package org.definelsp.lsp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Severity;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.workspace.Configurations;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The actions that explain a finding in the configuration. */
final class Explanations {
  /** Each place gets an entry, and nobody reads more of them. */
  private static final int MOST_PLACES = 200;

  /** One finding, or all the places that were folded into it. */
  record Choice(String title, List<Finding> findings) {
    /** For an editor that asks for the reason. */
    Command command(Analyses.Analysis analysis) {
      return new Command(
          title,
          ClientCommands.EXPLAIN,
          List.of(
              analysis.buffers().uriOf(analysis.path()),
              findings.get(0).fingerprint(),
              findings.size() > 1 ? "all" : "one"));
    }
  }

  private Explanations() {}

  /** Broken XML and a broken configuration must be mended; all else may have a reason. */
  static List<Choice> choices(Finding folded, Finding here) {
    if (folded.severity() == Severity.INFO || folded.rule().matches("(xml|config|internal)-.*")) {
      return List.of();
    }
    List<Finding> all = Repeats.unfold(List.of(folded));
    String end = folded.rule() + " finding in " + Configurations.NAME;
    Choice one = new Choice("Explain this " + end, List.of(here));
    return all.size() == 1 || all.size() > MOST_PLACES
        ? List.of(one)
        : List.of(one, new Choice("Explain all " + all.size() + " places of this " + end, all));
  }

  static Stream<CodeAction> actions(Session session, Analyses.Analysis analysis, Finding folded) {
    return choices(folded, Repeats.unfold(List.of(folded)).get(0)).stream()
        .flatMap(
            choice -> {
              if (session.client.has(ClientCommands.EXPLAIN)) {
                return Stream.of(
                    CodeActions.running(choice.command(analysis), CodeActionKind.QuickFix));
              }
              Edit entry =
                  session
                      .analyses
                      .workspace()
                      .explain(choice.findings, Optional.empty(), analysis.buffers().snapshot());
              return CodeActions.of(
                  session.client, analysis.buffers(), new Fix(choice.title, false, List.of(entry)))
                  .stream();
            });
  }

  static WorkspaceEdit write(
      Session session, Analyses.Analysis analysis, String fingerprint, boolean all, String reason) {
    if (reason.isBlank()) {
      throw Refusals.of("An explanation needs a reason.");
    }
    for (Finding folded : analysis.findings()) {
      List<Finding> places = Repeats.unfold(List.of(folded));
      List<Finding> meant =
          places.stream()
              .filter(each -> each.explanation() == null && each.fingerprint().equals(fingerprint))
              .limit(1)
              .toList();
      if (!meant.isEmpty()) {
        Edit entry =
            session
                .analyses
                .workspace()
                .explain(all ? places : meant, Optional.of(reason), analysis.buffers().snapshot());
        return session
            .client
            .creating(List.of(entry), analysis.buffers())
            .orElseThrow(() -> Refusals.of(Configurations.NAME + " cannot be created here."));
      }
    }
    throw Refusals.of("That finding is gone.");
  }
}
