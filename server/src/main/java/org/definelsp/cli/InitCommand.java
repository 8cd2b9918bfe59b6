package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.definelsp.report.Sheet;
import org.definelsp.report.StartingSummary;
import org.definelsp.report.Workbooks;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Guides;
import org.definelsp.study.Ectd;
import org.definelsp.table.CsvWriter;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lsp init}. */
@Command(name = "init", description = "Writes a file to start from.")
final class InitCommand {
  private final Terminal terminal;

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "ts",
      description = "Writes a Trial Summary with a row for each parameter that is asked for.")
  void ts(
      @Option(
              names = "--standard",
              required = true,
              paramLabel = "NAME",
              description = "Such as sdtmig-3.4 or sendig-3.1.")
          String standard,
      @Option(
              names = "--study",
              paramLabel = "ID",
              description = "Fills STUDYID.",
              defaultValue = "")
          String study,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "FILE",
              description = "A new .csv or .xlsx file; the default is standard output.")
          @Nullable Path output) {
    GuideId guide = StudyOptions.guide(standard);
    if (!guide.model().isTabulation() || !Guides.BUILT_IN.has(guide)) {
      throw new CannotCheckException(
          "A Trial Summary follows one of "
              + Words.or(
                  Guides.BUILT_IN.ids().stream().filter(id -> !id.startsWith("adam")).toList())
              + ".");
    }
    if (output != null && Files.exists(terminal.resolve(output))) {
      throw new CannotCheckException(output + " exists already, and was left as it is.");
    }
    Sheet sheet = StartingSummary.of(guide, study);
    terminal.write(
        output,
        Ectd.name(output).endsWith(".xlsx")
            ? Workbooks.of(List.of(sheet))
            : CsvWriter.file(sheet.rows()).getBytes(UTF_8));
  }
}
