package org.definelsp.lsp;

import java.util.List;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.text.Cell;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;

/** Findings as the protocol's diagnostics. */
final class Diagnostics {
  static final String SOURCE = "define-lsp";

  private static final int MOST_RELATED = 500;

  /** Shared among a file's folded findings, since each place is sent again with every keystroke. */
  private static final int RELATED_IN_A_FILE = 1000;

  private static final int FEWEST_RELATED = 25;

  private Diagnostics() {}

  static List<Diagnostic> of(Client client, Analyses.Analysis analysis) {
    List<Finding> shown =
        analysis.findings().stream().filter(finding -> finding.explanation() == null).toList();
    long folded = Math.max(1, shown.stream().filter(finding -> finding.isFolded()).count());
    // Those of a whole workspace stay in memory; opening a file brings the rest.
    long share =
        analysis.buffers().open().containsKey(analysis.path()) ? RELATED_IN_A_FILE / folded : 0;
    long related = Math.min(MOST_RELATED, Math.max(FEWEST_RELATED, share));
    return shown.stream().map(finding -> of(client, finding, analysis.buffers(), related)).toList();
  }

  static Diagnostic of(Client client, Finding finding, Buffers buffers) {
    return of(client, finding, buffers, MOST_RELATED);
  }

  private static Diagnostic of(Client client, Finding finding, Buffers buffers, long mostRelated) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    boolean byCell =
        buffers.byCell()
            && finding.location().cell() != null
            && !finding.location().source().isDataset();
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.range(finding.location()),
            message(client, finding) + (byCell ? "" : place(finding.location())),
            severity,
            SOURCE,
            finding.rule());
    if (byCell) {
      diagnostic.setData(TableProtocol.Place.of(finding.location()));
    }
    PublishDiagnosticsCapabilities takes = client.diagnostics();
    if (Boolean.TRUE.equals(takes.getCodeDescriptionSupport())) {
      RulePages.linkFor(client, finding.rule())
          .ifPresent(page -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(page)));
    }
    if (Boolean.TRUE.equals(takes.getRelatedInformation()) && !finding.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.related().stream()
              .limit(mostRelated)
              .map(
                  related ->
                      new DiagnosticRelatedInformation(
                          buffers.locate(related.location()), related.message()))
              .toList());
    }
    if (takes.getTagSupport() != null && finding.rule().endsWith("-unused-definition")) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  /** An editor that gets terminology itself may have no {@code lsp} to run. */
  private static String message(Client client, Finding finding) {
    return client.has(ClientCommands.GET_TERMINOLOGY) && finding.severity() == Severity.INFO
        ? finding
            .message()
            .replaceFirst(
                "Run \"lsp terminology get [^\"]*\", or name a folder that has it with"
                    + " --terminology\\.",
                "A quick fix gets it.")
            .replaceFirst("run \"lsp terminology get \\w+ DATE\"", "get it with the quick fix")
        : finding.message();
  }

  /** Most editors cannot open a workbook or a dataset, so the message says where to look. */
  private static String place(org.definelsp.text.Location location) {
    Cell cell = location.cell();
    return cell == null || location.source().isEditable()
        ? ""
        : " ("
            + location
                .source()
                .sheet()
                .map(sheet -> "sheet " + sheet + ", cell " + cell.address())
                .orElseGet(location::describe)
            + ")";
  }
}
