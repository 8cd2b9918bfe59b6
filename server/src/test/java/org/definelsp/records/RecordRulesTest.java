package org.definelsp.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.rules.InlineFiles;
import org.definelsp.rules.RuleBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in rules about records, on whole studies. */
class RecordRulesTest {
  private static List<String> said(Run run) {
    return run.findings().stream()
        .filter(finding -> finding.get("rule").getAsString().matches("record-(?!not-checked).*"))
        .map(
            finding ->
                finding.get("path").getAsString().replaceFirst("\\..*", "")
                    + " "
                    + Objects.toString(finding.get("variable"), "").replace("\"", "")
                    + " "
                    + finding.get("aliases").toString().replaceAll("[\\[\\]\"]", ""))
        .toList();
  }

  @Test
  void aSoundStudyHasNoFindingAndOneNoteOnCdiscsRules(@TempDir Path folder) throws IOException {
    Run run = Run.check(GeneratedStudy.write(folder, 5), "--standard", "sdtmig-3.4");

    assertThat(said(run)).isEmpty();
    assertThat(run.messages("record-not-checked"))
        .filteredOn(note -> note.contains("lsp rules get sdtm"))
        .hasSize(1);
  }

  @Test
  void eachFaultOfTheSharedSampleIsFound() {
    assertThat(
            said(
                Run.check(
                    Project.shared("faults/records/data-false-clean"), "--standard", "sdtmig-3.4")))
        .contains(
            "dm SEX CT2001",
            "dm AGE SD0084",
            "ae AESEV CT2001",
            "ae DOMAIN SD0004",
            "ae AETERM SD0002",
            "ae AESEQ SD0005",
            "ae AESTDTC SD0013",
            "ae AESTDY SD0038",
            "suppae IDVARVAL SD0077");
  }

  /** Each of these was read against the data. */
  @ParameterizedTest
  @CsvSource({
    "cdisc-sdtm-2.1, ae AEENDTC SD1347",
    "cj16050-send-2.0, ''",
    "cjugsend00-send-2.0, ''"
  })
  void theCorpusHasOnlyTheseFindings(String name, String expected) {
    assertThat(String.join(";", said(Run.check(Project.shared("corpus/package/" + name)))))
        .isEqualTo(expected);
  }

  @Test
  void theNumbersOfASplitDomainAreCountedTogetherAndFoundInTheirOwnFiles(@TempDir Path folder)
      throws IOException {
    InlineFiles.write(
        List.of(
            "= qsa.xpt: DOMAIN,USUBJID,QSSEQ# / QS,1,1 / QS,1,2",
            "= qsb.xpt: DOMAIN,USUBJID,QSSEQ#,QSCAT / QS,1,3,B / QS,1,2,B"),
        folder);

    assertThat(Run.check(folder).messages("record-sequence"))
        .containsExactly(
            "QSB repeats the QSSEQ of record 2 of qsa.xpt: QSSEQ 2 in record 2 of qsb.xpt, subject"
                + " \"1\".");
  }

  @Test
  void aFindingCountsItsRecordsAndExpandListsThem(@TempDir Path folder) throws IOException {
    InlineFiles.write(
        List.of("= dm.xpt: DOMAIN,USUBJID,AGE# / DM,1,-1 / DM,2,5 / DM,3,-7"), folder);

    assertThat(Run.check(folder, "--select", "SD0084").findings())
        .singleElement()
        .extracting(finding -> finding.get("count").getAsInt())
        .isEqualTo(2);
    assertThat(Run.check(folder, "--select", "SD0084", "--expand").messages("record-"))
        .containsExactly(
            "DM has a negative AGE: AGE -1 in record 1 of dm.xpt, subject \"1\".",
            "DM has a negative AGE: AGE -7 in record 3 of dm.xpt, subject \"3\".");
  }

  @Test
  void fourInFiveOfPinnacle21sIdsForAdamHaveARule() {
    List<String> ids =
        Project.read(Project.shared("rules/p21-adam.tsv"))
            .text()
            .lines()
            .skip(1)
            .map(line -> line.split("\t")[0])
            .toList();
    Set<String> known =
        RuleBook.all().stream()
            .flatMap(rule -> rule.aliases().stream())
            .collect(Collectors.toSet());

    assertThat(ids.stream().filter(known::contains).count())
        .isGreaterThanOrEqualTo(ids.size() * 4L / 5);
  }

  @Test
  void aBaselineDoesNotHideFurtherRecords(@TempDir Path folder, @TempDir Path reports)
      throws IOException {
    String two = "= dm.xpt: DOMAIN,USUBJID,AGE# / DM,1,-1 / DM,2,-5";
    String known = reports.resolve("known.json").toString();
    for (String form : List.of("--verbose", "--expand")) {
      InlineFiles.write(List.of(two), folder);
      Run.check(folder, form, "--output", known);
      assertThat(Run.check(folder, "--baseline", known).messages("record-value")).isEmpty();

      InlineFiles.write(List.of(two + " / DM,3,-7"), folder);
      assertThat(Run.check(folder, "--baseline", known).messages("record-value")).hasSize(1);
    }
  }

  @Test
  void theVisitThatFewRecordsHaveIsBlamedThoughItComesFirst(@TempDir Path folder)
      throws IOException {
    InlineFiles.write(
        List.of("= vs.xpt: DOMAIN,VISITNUM#,VISIT / VS,1,DYA 1 / VS,1,DAY 1 / VS,1,DAY 1"), folder);

    assertThat(Run.check(folder, "--select", "SD0051").messages("data-"))
        .singleElement()
        .asString()
        .contains("DYA 1");
  }

  @Test
  void aParentMayBeInAPartThatIsListedButMissing(@TempDir Path folder) throws IOException {
    InlineFiles.write(
        List.of(
            "= lbur.xpt: DOMAIN,USUBJID,LBSEQ# / LB,1,1",
            "= supplb.xpt: RDOMAIN,USUBJID,IDVAR,IDVARVAL / LB,1,LBSEQ,2"),
        folder);
    assertThat(Run.check(folder).messages("record-parent")).hasSize(1);

    Files.writeString(
        folder.resolve("define.xml"),
        Files.readString(Project.STUDY.resolve("define.xml"))
            .replace("\"AE\"", "\"LBCH\"")
            .replace("ae.xpt", "lbch.xpt"));
    assertThat(Run.check(folder).messages("record-parent"))
        .singleElement()
        .asString()
        .contains("may be in a part");
  }

  @Test
  void aPatternSeesANameAsItIsWritten(@TempDir Path folder) throws IOException {
    InlineFiles.write(List.of("= dm.xpt: DOMAIN,usubjid / DM,1"), folder);
    Files.writeString(
        folder.resolve("own.yaml"),
        """
        Core: {Id: CAPS}
        Rule Type: Variable Metadata Check
        Check: {name: variable_name, operator: matches_regex, value: '[a-z]'}
        """);

    assertThat(Run.check(folder, "--rules", "own.yaml").messages("custom-caps"))
        .singleElement()
        .asString()
        .contains("usubjid");
  }
}
