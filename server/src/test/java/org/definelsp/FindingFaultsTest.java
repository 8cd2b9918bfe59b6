package org.definelsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.definelsp.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared samples of false, noisy and missing findings. */
class FindingFaultsTest {
  private static Run run(String sample, String... arguments) {
    return Run.with(
        Map.of("DEFINE_LSP_TERMINOLOGY", Project.shared("reference/terminology").toString()),
        Project.shared("faults/findings/" + sample),
        arguments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bimo-no-adsl | 0 | metadata-missing-dataset
          control-conflict-no-other-row | 1 | row 41 names the control "PLACEBO"
          device-supp-needs-usubjid | 0 | error[
          invisible-space-in-term | 1 | cannot be seen in "F<U+00A0>" and "M<U+00A0>"
          invisible-space-in-term | 0 | data-codelist
          invisible-space-in-term | 0 | terminology-term]
          json-linked-xpt-compared | 0 | data-length
          miss-adam-required | 1 | ADSL lacks TRT01P
          miss-adam-required | 1 | ADAE lacks AEDECOD and AEBODSYS
          miss-adam-required | 2 | is not in OUT
          miss-adam-required | 1 | ADAE.AESTDTC is of type "integer"
          miss-format-type | 1 | metadata-display-format
          miss-keys-subject-only | 1 | cannot be unique
          miss-no-annotated-crf | 1 | has no def:AnnotatedCRF
          miss-supp-domain | 1 | that of its parent, "DM"
          predecessor-other-library | 0 | predecessor]
          real-release-dates | 0 | is known
          rejection-wrong-cause | 1 | would be rejected (TRC1734): ts.csv: SSTDTC
          screen-failure-five-findings | 0 | data-trial-design
          screen-failure-five-findings | 1 | "scrnfail" is written SCRNFAIL
          split-name-five-letters | 1 | at most 4 characters
          sponsor-codelist-names-release | 1 | def:IsNonStandard="Yes" in place of def:StandardOID
          subject-data-marked-reference | 2 | has records of subjects
          subject-data-marked-reference | 0 | no records of subjects
          table-errata-adamig-1.0 | 0 | metadata-standard-type
          table-errata-sdtmig-3.2 | 0 | metadata-standard-
          ts-values-unchecked | 2 | warning[ts-treatments]
          unused-where-clause-values | 0 | metadata-where-value
          visitnum-float-noise | 0 | data-trial-design
          """)
  void aCheckSaysItSoOften(String sample, int times, String text) {
    assertThat(run(sample, "check").out().lines().filter(line -> line.contains(text)))
        .hasSize(times);
  }

  @Test
  void theFixWritesTheDomainsRealLabel() {
    assertThat(run("table-errata-sdtmig-3.2", "check", "--diff").out())
        .contains("Name=\"Laboratory Test Results\"")
        .doesNotContain("Labs");
  }

  @Test
  void theReportsCountRecordsAndListOldQualifiers() {
    assertThat(run("report-count", "report", "conformance").out()).contains("| 5 |");
    assertThat(run("plan-supp-none", "report", "plan").out()).contains("| SUPPDM | ITT |");
  }
}
