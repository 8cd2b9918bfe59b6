package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.definelsp.report.ConformanceTable;
import org.definelsp.report.Pages;
import org.definelsp.report.Report;
import org.definelsp.report.Sheet;
import org.definelsp.report.StandardizationPlan;
import org.definelsp.report.Workbooks;
import org.definelsp.rules.Finding;
import org.definelsp.study.Ectd;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.StudyByStudy;
import org.definelsp.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lsp report}. */
@Command(
    name = "report",
    description = "Writes tables for the reviewer's guide or the standardization plan.")
final class ReportCommand implements Runnable {
  private enum Kind {
    CONFORMANCE,
    PLAN
  }

  private enum Format {
    MARKDOWN,
    HTML,
    XLSX
  }

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "conformance: the findings, with their explanations. plan: standards, domains, qualifiers"
              + " and ADaM's sources.")
  private Kind kind = Kind.CONFORMANCE;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Files and folders. The default is the current folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "markdown, html or xlsx. The default is by the file's extension, or markdown.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The default is standard output.")
  @Nullable Path output;

  @Mixin StudyOptions study = new StudyOptions();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Format chosen =
        format != null
            ? format
            : Ectd.name(output).endsWith(".xlsx")
                ? Format.XLSX
                : Ectd.name(output).matches(".*\\.html?") ? Format.HTML : Format.MARKDOWN;
    if (chosen == Format.XLSX && output == null) {
      throw new CannotCheckException("A workbook needs a file: add --output FILE.xlsx.");
    }
    Targets targets = new Targets(terminal, paths);
    targets.refuseToOverwrite(output);
    Workspace workspace = new Workspace(study.overrides(terminal));
    Outcome outcome =
        new StudyByStudy(
                workspace,
                targets.files(),
                UnaryOperator.identity(),
                new StudyByStudy.Needs(
                    kind == Kind.CONFORMANCE, false, false, 0, StudyByStudy.Grain.PLACE))
            .check();
    targets.requireRecognised(outcome, workspace);
    List<Sheet> sheets =
        kind == Kind.PLAN
            ? StandardizationPlan.of(workspace.scopes(targets.files(), Snapshot.DISK))
            : List.of(ConformanceTable.of(new Report(outcome, targets::nameOf, List.of())));
    terminal.write(
        output,
        switch (chosen) {
          case MARKDOWN -> Pages.markdown(sheets).getBytes(UTF_8);
          case HTML -> Pages.html(sheets).getBytes(UTF_8);
          case XLSX -> Workbooks.of(sheets);
        });
    targets.requireChecked(outcome);
    // What went unchecked is for who makes the report, and not for its reader.
    outcome.findings().stream()
        .filter(
            finding ->
                kind == Kind.CONFORMANCE
                    && finding.rule().endsWith("-not-checked")
                    && finding.explanation() == null)
        .map(Finding::message)
        .distinct()
        .forEach(note -> terminal.err().println("lsp: " + note));
    // The plan has no place for findings.
    if (kind == Kind.PLAN) {
      for (Outcome.Skipped file : outcome.skipped()) {
        String name = targets.nameOf(file.path());
        terminal
            .err()
            .println(
                Words.oneLine("lsp: " + name + " was not read in full: " + file.cause() + "."));
      }
    }
  }
}
