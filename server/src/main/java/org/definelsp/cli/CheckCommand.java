package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.definelsp.report.GithubReport;
import org.definelsp.report.JsonReport;
import org.definelsp.report.JunitReport;
import org.definelsp.report.Report;
import org.definelsp.report.SarifReport;
import org.definelsp.report.Statistics;
import org.definelsp.report.TextReport;
import org.definelsp.report.WorkbookReport;
import org.definelsp.rules.Severity;
import org.definelsp.study.FinishedFile;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Words;
import org.definelsp.workspace.Baseline;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Scanner;
import org.definelsp.workspace.StudyByStudy;
import org.definelsp.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lsp check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Checks files, or folders recursively.",
    footer =
        "%nExit status: 0 when nothing fails the run, 1 when findings do, 2 when the check could"
            + " not be done.")
final class CheckCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB,
    JUNIT,
    XLSX
  }

  private enum FailOn {
    ERROR,
    WARNING,
    NEVER
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders. The default is the current folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, sarif, github, junit or xlsx.")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the report to a file.")
  @Nullable Path output;

  @Option(
      names = "--expand",
      description = "Lists each place and record, with none folded into a count.")
  boolean expand;

  @Option(
      names = "--statistics",
      description = "Gives a count for each rule, in place of the findings.")
  boolean statistics;

  @Option(
      names = "--hide-explained",
      description = "Leaves the explained findings out of the report, as GitHub needs.")
  boolean hideExplained;

  @Option(names = "--fix", description = "Applies the safe fixes.")
  boolean fix;

  @Option(names = "--fix-workbooks", description = "As --fix, and writes into workbooks too.")
  boolean fixWorkbooks;

  @Option(names = "--unsafe-fixes", description = "Applies the fixes that are guesses too.")
  boolean unsafeFixes;

  @Option(names = "--diff", description = "Shows the fixes as a diff, and writes nothing.")
  boolean diff;

  @Option(
      names = "--annotate",
      paramLabel = "DIR",
      description = "Writes a copy of each workbook with its findings marked on their cells.")
  @Nullable Path annotate;

  @Option(names = "--force", description = "Lets --annotate replace earlier copies.")
  boolean force;

  @Option(names = "--watch", description = "Checks again whenever a file is saved.")
  boolean watch;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "error (the default), warning or never.")
  private FailOn failOn = FailOn.ERROR;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "An earlier JSON report, whose findings are taken as known.")
  @Nullable Path baseline;

  @Option(
      names = {"-v", "--verbose"},
      description = "Shows on standard error how each table was read, and a fault's stack trace.")
  boolean verbose;

  @Mixin StudyOptions study = new StudyOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Targets targets = targets();
    if (format == Format.XLSX && output == null && (terminal.interactive() || watch)) {
      throw new CannotCheckException("A workbook needs a file: add --output FILE.xlsx.");
    }
    if (statistics && format != Format.TEXT && format != Format.JSON) {
      throw new CannotCheckException("--statistics is given as text or JSON.");
    }
    if (watch && (fixes() || diff)) {
      throw new CannotCheckException(
          "--watch makes no fixes, since you are editing the files. Fix them in a run of its own.");
    }
    targets.refuseToOverwrite(output);
    Overrides overrides = study.overrides(terminal);
    Workspace workspace =
        new Workspace(overrides, Scanner.waiting(terminal::progress), terminal.faultLog(verbose));
    Optional<Annotating> copies =
        Optional.ofNullable(annotate).map(folder -> new Annotating(terminal, folder, force));
    if (!watch) {
      return check(targets, overrides, workspace, copies);
    }
    return new Watch(terminal, workspace, paths, this::isOwnOutput)
        .run(() -> check(targets(), overrides, workspace, copies));
  }

  private Targets targets() {
    return new Targets(terminal, paths, this::isAnnotatedCopy);
  }

  /** Unless the copies go beside the files to check. */
  private boolean isAnnotatedCopy(Path file) {
    return annotate != null
        && file.startsWith(terminal.resolve(annotate))
        && Targets.orCurrent(paths).stream()
            .noneMatch(path -> terminal.resolve(path).startsWith(terminal.resolve(annotate)));
  }

  private boolean isOwnOutput(Path file) {
    return isAnnotatedCopy(file) || (output != null && file.equals(terminal.resolve(output)));
  }

  private boolean fixes() {
    return fix || unsafeFixes || fixWorkbooks;
  }

  private int check(
      Targets targets, Overrides overrides, Workspace workspace, Optional<Annotating> copies) {
    Baseline known =
        baseline == null
            ? Baseline.NONE
            : Baseline.read(terminal.resolve(baseline), terminal.folder());
    StudyByStudy studies = new StudyByStudy(workspace, targets.files(), known::without, needs());
    Outcome outcome = studies.check();
    terminal.progress("");
    targets.requireRecognised(outcome, workspace);
    if (verbose) {
      outcome.files().forEach(file -> describe(file, targets.nameOf(file.path())));
    }
    if (copies.isPresent() && !diff) {
      copies.get().plan(outcome.files());
    }
    List<String> notes = new ArrayList<>();
    FixRun fixing =
        new FixRun(terminal, targets, workspace, unfiltered(overrides), unsafeFixes, fixWorkbooks);
    if (diff) {
      fixing.show(studies);
      targets.requireChecked(outcome);
      return status(outcome);
    }
    if (fixes()) {
      outcome = fixing.apply(studies);
      notes.addAll(fixing.account());
    }
    if (copies.isPresent()) {
      notes.addAll(copies.get().write(outcome));
    }
    // Only the text report has a summary, and a file's reader is not who ran the command.
    if (format != Format.TEXT || output != null) {
      notes.forEach(terminal.err()::println);
    }
    if (outcome.hidden() > 0) {
      notes.add("The baseline has " + Words.count(outcome.hidden(), "more finding") + ".");
    }
    write(
        new Report(
            hideExplained
                ? outcome.withFindings(
                    outcome.findings().stream()
                        .filter(finding -> finding.explanation() == null)
                        .toList())
                : outcome,
            targets::nameOf,
            notes));
    fixing.requireWritten();
    copies.ifPresent(Annotating::requireWritten);
    targets.requireChecked(outcome);
    return status(outcome);
  }

  /** A fix must add no error, not even one that this run would not show. */
  private Optional<Workspace> unfiltered(Overrides given) {
    if (!(fixes() || diff)
        || (baseline == null && given.select().isEmpty() && given.ignore().isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Workspace(
            new Overrides(
                given.config(),
                given.schemas(),
                given.standard(),
                given.terminology(),
                given.cache(),
                List.of(),
                List.of(),
                given.rules(),
                given.installed())));
  }

  private void describe(StudyFile file, String name) {
    if (file instanceof FinishedFile finished) {
      finished
          .description()
          .forEach(line -> terminal.err().println(Words.oneLine(name + ": " + line)));
    }
  }

  private void write(Report report) {
    if (format == Format.TEXT && output == null) {
      terminal.out().print(text(report, terminal.wantsColour()));
      return;
    }
    if (format == Format.SARIF && report.findings().size() > SarifReport.MOST_RESULTS) {
      terminal
          .err()
          .println(
              "lsp: of "
                  + report.findings().size()
                  + " findings, the report has the gravest "
                  + SarifReport.MOST_RESULTS
                  + ", which is all that GitHub takes.");
    }
    switch (format) {
      case TEXT -> terminal.write(output, text(report, false).getBytes(UTF_8));
      case JSON ->
          terminal.write(
              output, statistics ? Statistics.json(report) : JsonReport.printable(report));
      case SARIF -> terminal.write(output, SarifReport.printable(report, Main.version()));
      case GITHUB -> terminal.write(output, GithubReport.of(report).getBytes(UTF_8));
      case JUNIT -> terminal.write(output, JunitReport.printable(report, failing()));
      case XLSX -> terminal.write(output, WorkbookReport.of(report));
    }
  }

  private String text(Report report, boolean colour) {
    return statistics ? Statistics.text(report, colour) : TextReport.of(report, colour);
  }

  private StudyByStudy.Needs needs() {
    return new StudyByStudy.Needs(
        format == Format.XLSX,
        format == Format.JSON || format == Format.SARIF,
        format == Format.JSON,
        annotate != null
            ? Integer.MAX_VALUE
            : switch (format) {
              case JSON -> Integer.MAX_VALUE;
              case SARIF -> SarifReport.MOST_RELATED;
              case TEXT -> TextReport.MOST_RELATED;
              case GITHUB, JUNIT, XLSX -> 0;
            },
        expand || format == Format.XLSX ? StudyByStudy.Grain.RECORD : StudyByStudy.Grain.CAUSE);
  }

  private Set<Severity> failing() {
    return switch (failOn) {
      case ERROR -> Set.of(Severity.ERROR);
      case WARNING -> Set.of(Severity.ERROR, Severity.WARNING);
      case NEVER -> Set.of();
    };
  }

  private int status(Outcome outcome) {
    return outcome.findings().stream()
            .anyMatch(
                finding -> finding.explanation() == null && failing().contains(finding.severity()))
        ? Main.FAILED
        : Main.PASSED;
  }
}
