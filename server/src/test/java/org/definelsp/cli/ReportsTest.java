package org.definelsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.definelsp.Project;
import org.definelsp.text.Words;
import org.definelsp.workbook.Seen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the reports count, fold and list. */
class ReportsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeAStudyWithAHabitAndFiveBadRecords() throws IOException {
    Project.copy(Project.STUDY, folder);
    Path define = folder.resolve("define.xml");
    Files.writeString(
        define,
        Files.readString(define)
            .replace(" SASFieldName=\"STUDYID\"", "")
            .replace("MethodOID=\"MT.AGE\"", "MethodOID=\"MT.{0}\""));
    Files.writeString(
        Files.createDirectory(folder.resolve("data")).resolve("xx.json"),
        """
        {"datasetJSONVersion": "1.1.0", "name": "XX", "columns": [{"name": "DOMAIN", "dataType": "string"}, {"name": "XXDTC", "dataType": "string"}],
         "rows": [["XX", "1JAN"], ["XX", "2024"], ["XX", "1JAN"], ["XX", "2JAN"], ["XX", "1JAN"], ["XX", "1JAN"]]}
        """);
  }

  private static List<JsonObject> of(String rule, Run run) {
    return run.findings().stream()
        .filter(finding -> finding.get("rule").getAsString().equals(rule))
        .toList();
  }

  @Test
  void aHabitIsOneFindingAndRecordsAreCounted() {
    Run run = Run.check(folder);

    assertThat(of("define-sas-name", run))
        .singleElement()
        .satisfies(finding -> assertThat(finding.get("count").getAsInt()).isEqualTo(12));
    assertThat(of("data-iso-8601", run))
        .singleElement()
        .satisfies(finding -> assertThat(finding.get("count").getAsInt()).isEqualTo(5));
  }

  @Test
  void anEditorKeepsASquiggleInEachOfAFewPlaces() {
    assertThat(Project.check(folder.resolve("define.xml")))
        .filteredOn(finding -> finding.rule().equals("define-sas-name"))
        .hasSize(12);
  }

  @Test
  void expandListsEachPlaceAndRecord() {
    Run run = Run.check(folder, "--expand");

    assertThat(run.findings()).noneMatch(finding -> finding.has("count"));
    assertThat(of("define-sas-name", run)).hasSize(12);
    assertThat(of("data-iso-8601", run))
        .extracting(finding -> finding.get("record").getAsInt())
        .containsExactly(1, 3, 4, 5, 6);
    assertThat(run.messages("data-iso-8601").get(2)).endsWith("\"2JAN\" in record 4 of xx.json.");
  }

  @Test
  void aBaselineOfFoldedFindingsHidesThemAllEvenWhenExpanded() {
    Run.in(folder, "check", "--format", "json", "-o", "known.txt");

    assertThat(Run.check(folder, "--expand", "--baseline", "known.txt").findings()).isEmpty();
  }

  @Test
  void statisticsCountByRule() {
    Run text = Run.in(folder, "check", "--statistics");

    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out())
        .containsPattern("(?m)^12  error +define-sas-name ")
        .containsPattern("(?m)^ 5  error +data-iso-8601 ")
        .doesNotContain("-->");
    assertThat(
            Run.check(folder, "--statistics").json().getAsJsonArray("statistics").get(0).toString())
        .isEqualTo(
            "{\"rule\":\"define-sas-name\",\"severity\":\"error\",\"count\":12,\"explained\":0}");
    assertThat(Run.in(folder, "check", "--statistics", "--format", "sarif").status()).isEqualTo(2);
  }

  @Test
  void theGuidesTableHasARowForEachDatasetAndRuleUnderAHead() {
    List<String> lines = Run.in(folder, "report", "conformance").out().lines().toList();

    assertThat(lines)
        .contains("- **Study:** HTN-201", "- **Standards:** SDTMIG 3.4; Define-XML 2.1")
        .anyMatch(line -> line.matches("- \\*\\*Date:\\*\\* 20..-..-.."))
        .anyMatch(
            line ->
                line.startsWith(
                    "- **Terminology:** the built-in codelists of SDTM terminology, in place of"
                        + " 2025-03-28"));
    assertThat(lines)
        .filteredOn(line -> line.contains("| define-sas-name |"))
        .hasSize(12)
        .anyMatch(line -> line.startsWith("| AE | define.xml |") && line.endsWith("| 1 |  |"));
    assertThat(lines)
        .filteredOn(line -> line.contains("| data-iso-8601 |"))
        .singleElement()
        .asString()
        .startsWith("| XX |")
        .endsWith("| 5 |  |");
  }

  @Test
  void theWorkbookHasASummaryAndEveryPlace() throws IOException {
    Run.in(folder, "check", "--format", "xlsx", "-o", "findings.xlsx");

    Map<String, String> cells = Seen.cells(Files.readAllBytes(folder.resolve("findings.xlsx")));
    assertThat(cells)
        .containsEntry("Summary!B1", "HTN-201")
        .containsEntry("Summary!B9", "define-sas-name")
        .containsEntry("Summary!C9", "#12.0");
    assertThat(cells.entrySet())
        .filteredOn(
            cell ->
                cell.getKey().startsWith("Findings!H")
                    && cell.getValue().matches("define-sas-name|data-iso-8601"))
        .hasSize(17);
  }

  @Test
  void sarifHasSuppressionsOnAllResultsAndEscapesBraces() throws IOException {
    Files.writeString(
        folder.resolve("define-lsp.yaml"),
        "version: 1\nexplained:\n  - {rule: data-iso-8601, reason: Legacy dates}\n");
    Function<Run, List<JsonObject>> results =
        run ->
            run
                .json()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("results")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();

    List<JsonObject> all = results.apply(Run.in(folder, "check", "--format", "sarif"));

    assertThat(all)
        .filteredOn(result -> !result.getAsJsonArray("suppressions").isEmpty())
        .hasSize(1);
    assertThat(all).anyMatch(result -> result.get("message").toString().contains("MT.{{0}}"));
    assertThat(results.apply(Run.in(folder, "check", "--format", "sarif", "--hide-explained")))
        .hasSize(all.size() - 1);
  }

  @Test
  void sarifKeepsTheGravestResultsThatGithubTakes() throws IOException {
    Path data = folder.resolve("data/xx.json");
    Files.writeString(
        data,
        Files.readString(data)
            .replace("\"rows\": [", "\"rows\": [" + "[\"XX\", \"1JAN\"], ".repeat(25_000)));

    Run run = Run.in(folder, "check", "--format", "sarif", "--expand");

    assertThat(run.out().split("\"ruleId\"", -1)).hasSize(25_001);
    assertThat(run.out()).doesNotContain("\"level\": \"note\"");
    assertThat(run.err()).contains("the gravest 25000");
  }

  @Test
  void junitNamesEachCaseOnce() throws IOException {
    Project.replace(folder.resolve("define.xml"), "Name=\"DM\"", "Name=\"DX\"");

    List<String> names =
        Run.in(folder, "check", "--format", "junit")
            .out()
            .lines()
            .filter(line -> line.contains("<testcase"))
            .toList();

    assertThat(names).doesNotHaveDuplicates().anyMatch(line -> line.contains(" (2)"));
  }

  @Test
  void aLongPathKeepsItsFileName() {
    assertThat(Words.quote("../" + "folder/".repeat(20) + "acrf.pdf")).endsWith(".../acrf.pdf\"");
  }
}
