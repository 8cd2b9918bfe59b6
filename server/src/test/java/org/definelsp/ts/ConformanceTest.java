package org.definelsp.ts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.standards.Model;
import org.definelsp.study.TrialSummary;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> cdiscsCasesPassWithAndWithoutAWholeRelease() {
    Path folder = Project.shared("conformance/ts");
    return Project.read(folder.resolve("expected.tsv"))
        .text()
        .lines()
        .skip(1)
        .map(line -> line.split("\t"))
        .flatMap(
            row ->
                Stream.of(folder, Project.shared("reference/terminology"))
                    .map(
                        terminology ->
                            dynamicTest(
                                row[0],
                                () -> {
                                  List<String> lines =
                                      Run.check(
                                              folder,
                                              row[0],
                                              "--standard",
                                              row[1],
                                              "--terminology",
                                              terminology.toString())
                                          .findings()
                                          .stream()
                                          .filter(
                                              finding ->
                                                  finding
                                                      .get("aliases")
                                                      .toString()
                                                      .contains('"' + row[2] + '"'))
                                          .map(finding -> finding.get("line").getAsString())
                                          .toList();
                                  if (row[3].equals("none")) {
                                    assertThat(lines).isEmpty();
                                  } else {
                                    assertThat(lines).containsAnyOf(row[4].split(","));
                                  }
                                })));
  }

  @ParameterizedTest
  @CsvSource({
    "pilot-cp1252.csv, 33, 1",
    "pilot-nullflavor-cp1252.csv, 48, 1",
    "pilot-title-rows.xlsx, 49, 1",
    "pilot-supplemental.xlsx, 26, 1",
    "send-cj16050.csv, 69, 1",
    "send-nimble-cp1252.csv, 50, 1",
    "send-ffu-placeholders.csv, 30, 1",
    "send-multi-study-label-rows.xlsx, 16, 4",
    "send-three-columns.csv, 23, 1",
    "usdm-trial-design.xlsx, 49, 1",
    "usdm-trial-design-placeholders.xlsx, 26, 1",
    "usdm-parameter-checklist.csv, 42, 1"
  })
  void everyRealTableIsReadWhole(String name, int rows, int studies) {
    List<TrialSummary> read =
        new Workspace(Overrides.NONE)
            .read(Project.shared("corpus/ts/" + name), Snapshot.DISK)
            .orElseThrow()
            .summaries();
    assertThat(read)
        .hasSize(studies)
        .allMatch(
            ts -> ts.model().orElseThrow() == (name.startsWith("send") ? Model.SEND : Model.SDTM));
    assertThat(read.stream().mapToInt(ts -> ts.rows().size()).sum()).isEqualTo(rows);
  }
}
