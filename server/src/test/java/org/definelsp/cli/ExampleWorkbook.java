package org.definelsp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.definelsp.Project;
import org.definelsp.report.Sheet;
import org.definelsp.report.Workbooks;
import org.definelsp.table.CsvReader;
import org.definelsp.table.Row;
import org.definelsp.text.Source;

/** The example's spec as a workbook. */
public final class ExampleWorkbook {
  private ExampleWorkbook() {}

  /** With each of some texts of its CSV files, and then what is typed over it. */
  public static Path write(Path file, String... slips) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Path csv : Project.filesIn(Project.ROOT.resolve("examples/spec"))) {
      String text = Files.readString(csv);
      for (int i = 0; i < slips.length; i += 2) {
        text = text.replace(slips[i], slips[i + 1]);
      }
      sheets.add(
          new Sheet(
              csv.getFileName().toString().replace(".csv", ""),
              CsvReader.read(Source.of(csv, text)).rows().stream().map(Row::texts).toList()));
    }
    return Files.write(file, Workbooks.of(sheets));
  }
}
