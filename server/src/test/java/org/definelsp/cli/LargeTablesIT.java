package org.definelsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.Project;
import org.definelsp.table.Xlsx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables just within the limits, in the real process with a heap of 512 MB. */
class LargeTablesIT {
  private static final int ROWS = 499_000;
  private static final String HEADER = Xlsx.row("Dataset", "Variable", "Label", "Type");
  private static final String LAST = Xlsx.row("DM", "SUBJIDTOOLONG", "Subject", "text");
  @TempDir Path folder;

  private static String repeat(int times, IntFunction<String> part) {
    return IntStream.range(0, times).mapToObj(part).collect(Collectors.joining());
  }

  private List<JsonObject> check(String rule) throws Exception {
    Run run =
        LimitsIT.run(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + Project.ROOT.resolve("config/jvm.options"),
            "-Xmx512m",
            "-jar",
            Project.ROOT.resolve("server/target/define-lsp.jar").toString(),
            "check",
            "--format",
            "json");
    assertThat(run.rules()).doesNotContain("internal-error", "file-unreadable");
    return run.findings().stream()
        .filter(finding -> finding.get("rule").getAsString().equals(rule))
        .toList();
  }

  @Test
  void aCsvSpecWithAFaultInEveryRow() throws Exception {
    Files.writeString(
        folder.resolve("spec.csv"),
        "Dataset,Variable,Label,Type,Origin\n"
            + repeat(ROWS, i -> "DM,VARIABLE" + i + ",Label " + i + ",text,Assigned\n"));

    assertThat(check("metadata-name-length"))
        .map(finding -> finding.get("count").getAsInt())
        .containsExactly(ROWS);
  }

  @Test
  void aWorkbookSpecWhoseRowsAreReadOnDemand() throws Exception {
    int rows = 120_000;
    new Xlsx()
        .sheet(
            "Variables",
            HEADER
                + repeat(rows, i -> Xlsx.row("X" + i / 100, "V" + i, "Label " + i, "text"))
                + LAST)
        .write(folder.resolve("spec.xlsx"));

    assertThat(check("metadata-name-length"))
        .map(finding -> finding.get("line").getAsInt())
        .containsExactly(rows + 2);
  }

  @Test
  void twoMillionDifferentTextsOnAnotherSheet() throws Exception {
    new Xlsx()
        .strings(repeat(2_000_000, i -> "<si><t>value " + i + "</t></si>"))
        .sheet(
            "Listing",
            repeat(
                100_000,
                row ->
                    "<row>"
                        + repeat(20, i -> "<c t='s'><v>" + (20 * row + i) + "</v></c>")
                        + "</row>"))
        .sheet("Variables", HEADER + LAST)
        .write(folder.resolve("spec.xlsx"));

    assertThat(check("metadata-name-length")).hasSize(1);
  }
}
