package org.definelsp.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.report.Sheet;
import org.definelsp.report.Workbooks;
import org.definelsp.table.CsvWriter;

/** The benchmark's rows for the table editor. */
final class CellEdits {
  private static final int ROWS = 5000;
  private static final int COMMITS = 40;
  private static final String HEADER =
      "Order,Dataset,Variable,Label,Data"
          + " Type,Length,Format,Mandatory,Codelist,Origin,Method,Predecessor";

  private CellEdits() {}

  static void measure(Path work, Callable<Double> baseline) throws Exception {
    List<List<String>> variables = table(HEADER, ROWS, CellEdits::variable);
    Path csv = Measures.write(work.resolve("cells/csv/Variables.csv"), CsvWriter.file(variables));
    List<List<String>> codelists =
        table(
            "ID,Name,Data Type,Term",
            1000,
            i -> "CL%d,List %d,text,TERM %d".formatted(i / 10, i / 10, i));
    List<List<String>> methods =
        table(
            "ID,Name,Type,Description",
            500,
            i -> "M%d,Method %d,Computation,Sum of the %d visits before".formatted(i, i, i));
    Measures.write(csv.resolveSibling("Codelists.csv"), CsvWriter.file(codelists));
    Measures.write(csv.resolveSibling("Methods.csv"), CsvWriter.file(methods));
    Path workbook = Files.createDirectories(work.resolve("cells/xlsx")).resolve("spec.xlsx");
    Files.write(
        workbook,
        Workbooks.of(
            List.of(
                new Sheet("Variables", variables),
                new Sheet("Codelists", codelists),
                new Sheet("Methods", methods))));
    for (Path file : List.of(workbook, csv)) {
      List<double[]> runs = new ArrayList<>();
      for (int run = 0; run < 3; run++) {
        runs.add(
            new double[] {baseline.call(), commits(file, file.equals(csv) ? "" : "Variables")});
      }
      runs.sort(Comparator.comparingDouble(run -> run[1] / run[0]));
      Measures.row(
          "a cell of 5,000 rows to its findings, " + (file.equals(csv) ? "CSV" : "workbook"),
          runs.get(1)[1],
          runs.get(1)[0],
          3);
    }
  }

  private static List<List<String>> table(String header, int rows, IntFunction<String> row) {
    return Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  /** One in a hundred has a fault, as in a spec that is being worked on. */
  private static String variable(int i) {
    boolean derived = i % 2 == 0;
    return "%d,ADX%d,V%d,Result of measurement %d,text,%s,,No,%s,%s,%s,%s"
        .formatted(
            i % 50 + 1,
            i / 50,
            i,
            i,
            i % 100 == 7 ? "300" : "20",
            i % 5 == 0 ? "CL" + i / 50 : "",
            derived ? "Derived" : "Predecessor",
            derived ? "M" + i / 10 : "",
            derived ? "" : "DM.USUBJID");
  }

  /** Each is typed, which tries it out, and then committed. */
  private static double commits(Path file, String sheet) throws Exception {
    try (Editor editor = Editor.withTables(file.getParent())) {
      OpenTable table = new OpenTable(editor, file);
      table.problems();
      Random random = new Random(17);
      List<Double> times = new ArrayList<>();
      for (int i = 0; i < COMMITS; i++) {
        int column = List.of(2, 3, 4, 9).get(i % 4);
        TableProtocol.AtCell cell =
            new TableProtocol.AtCell(
                table.uri,
                sheet,
                1 + random.nextInt(ROWS),
                column,
                column == 9 ? "Derivd" : "TEX" + i);
        Editor.await(editor.server.cellTrial(cell));
        List<TableProtocol.Problem> found = new ArrayList<>();
        times.add(
            Measures.time(
                () -> {
                  table.set(cell);
                  return found.addAll(table.problems());
                }));
        assertThat(column < 4 || found.stream().anyMatch(each -> each.row() == cell.row()))
            .isTrue();
      }
      return Measures.median(times);
    }
  }
}
