package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.report.Sheet;
import org.definelsp.report.SpecExport;
import org.definelsp.report.Workbooks;
import org.definelsp.study.Ectd;
import org.definelsp.table.CsvWriter;
import org.definelsp.workspace.CannotCheckException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lsp export}. */
@Command(name = "export", description = "Writes a define.xml in another form.")
final class ExportCommand {
  private final Terminal terminal;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "spec",
      description = "Writes a define.xml as a spec in the layout of Pinnacle 21.")
  void spec(
      @Parameters(paramLabel = "DEFINE") Path define,
      @Option(
              names = {"-o", "--output"},
              required = true,
              paramLabel = "PATH",
              description = "A .xlsx file, or a folder for one CSV a sheet.")
          Path output,
      @Option(names = "--force", description = "Replaces files that exist.") boolean force) {
    List<Sheet> sheets =
        SpecExport.of(Targets.define(terminal, define).content().orElseThrow().metadata());
    Map<Path, byte[]> files = new LinkedHashMap<>();
    if (Ectd.name(output).endsWith(".xlsx")) {
      files.put(output, Workbooks.of(sheets));
    } else {
      sheets.forEach(
          sheet ->
              files.put(
                  output.resolve(sheet.title() + ".csv"),
                  ("\ufeff" + CsvWriter.file(sheet.rows())).getBytes(UTF_8)));
    }
    files.keySet().stream()
        .filter(file -> !force && Files.exists(terminal.resolve(file)))
        .findFirst()
        .ifPresent(
            file -> {
              throw new CannotCheckException(
                  file + " exists already, and was left as it is. Add --force to replace it.");
            });
    files.forEach(terminal::write);
  }
}
