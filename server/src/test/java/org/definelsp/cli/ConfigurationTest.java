package org.definelsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.definelsp.Project;
import org.definelsp.rules.Finding;
import org.definelsp.text.Edit;
import org.definelsp.text.Words;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  @TempDir Path folder;
  private Path define;

  @BeforeEach
  void copyTheStudy() throws IOException {
    define = Files.copy(Project.STUDY.resolve("define.xml"), folder.resolve("define.xml"));
  }

  private void configure(String yaml) throws IOException {
    Files.writeString(folder.resolve("define-lsp.yaml"), yaml);
  }

  @Test
  void aWrongSettingIsReportedOnItsPlaceAndTheOthersHold() throws IOException {
    configure("agnecy: pmda\ntcg: 5\nignore: [DD0079, metadata-epok]\n");
    Run run = Run.check(folder);
    assertThat(run.messages("config-invalid"))
        .containsExactly(
            "\"agnecy\" is no setting here. Did you mean \"agency\"?",
            "tcg is \"5\"; it must be current or 4.3.",
            "No rule has the id \"metadata-epok\". Did you mean \"metadata-epoch\"?");
    assertThat(run.findings().get(1).toString()).contains("\"line\":2,\"column\":6");
    assertThat(run.rules()).doesNotContain("define-unused-definition");
    assertThat(run.status()).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: [",
        "- 1",
        "version: 2",
        "schemas: \"C:\\xsd\"",
        "explained:\n  - rule: DD0079",
        "severities: error",
        "a: &a [*a]",
        "guides: define.xml"
      })
  void badYamlIsOneFinding(String yaml) throws IOException {
    configure(yaml);
    assertThat(Run.check(folder).messages("config-")).hasSize(1);
  }

  @Test
  void theJsonSchemaListsEverySetting() throws IOException {
    configure("nothingLikeIt: 1");
    JsonObject schema =
        com.google.gson.JsonParser.parseString(
                Files.readString(Project.ROOT.resolve("schemas/define-lsp.schema.json")))
            .getAsJsonObject();
    assertThat(Run.check(folder).messages("config-").get(0))
        .endsWith("There are " + Words.and(schema.getAsJsonObject("properties").keySet()) + ".");
  }

  @Test
  void anExplainedFindingNoLongerFailsAndItsEntryGoesStale() throws IOException {
    Project.replace(define, "Name=\"AGE\" DataType=\"integer\"", "Name=\"AGE\" DataType=\"text\"");
    assertThat(Run.check(folder).status()).isOne();
    configure("explained:\n  - {rule: SD0055, dataset: DM, variable: SEX, reason: Other place}\n");
    assertThat(Run.check(folder).status()).isOne();
    configure(
        "explained:\n"
            + "  - {rule: SD0055, dataset: dm, variable: AGE, reason: Collected as a range}\n");
    assertThat(Run.check(folder))
        .matches(
            run ->
                run.status() == 0
                    && run.out().contains("\"explanation\": \"Collected as a range\"")
                    && run.messages("config-").isEmpty());
    Project.replace(define, "Name=\"AGE\" DataType=\"text\"", "Name=\"AGE\" DataType=\"integer\"");
    assertThat(Run.check(folder).messages("config-stale"))
        .containsExactly("No SD0055 finding on dm.AGE is left to explain; remove the entry.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "agency: fda",
        "explained: []\r\nagency: fda\r\n",
        "explained:\n- rule: metadata-study-day\n  reason: Not derived\n"
      })
  void theQuickFixExplainsExactlyItsFinding(String before) throws IOException {
    for (int i = 0; i < Project.check(define).size(); i++) {
      configure(before);
      Finding finding = Project.check(define).get(i);
      long explained =
          Project.check(define).stream().filter(each -> each.explanation() != null).count();
      configure(
          Edit.apply(
              before, List.of(new Workspace(Overrides.NONE).explain(finding, Snapshot.DISK))));
      List<Finding> after =
          Project.check(define).stream()
              .filter(each -> each.location().path().equals(define))
              .toList();
      assertThat(after.stream().filter(each -> each.message().equals(finding.message())))
          .isNotEmpty()
          .allMatch(each -> each.explanation() != null);
      assertThat(after.stream().filter(each -> each.explanation() != null).count())
          .isEqualTo(explained + (finding.explanation() == null ? 1 : 0));
      configure(before);
    }
  }

  @Test
  void severitiesKindsAndAgency() throws IOException {
    configure("severities:\n  DD0079: error\n  metadata-: off\n");
    assertThat(Run.check(folder))
        .matches(run -> run.status() == 1 && run.messages("metadata-").isEmpty());
    configure("files:\n  '*.XML': ignore\n");
    assertThat(Run.check(folder).status()).isEqualTo(2);
    configure("");
    assertThat(Run.check(folder).rules())
        .contains("metadata-study-day", "metadata-missing-dataset");
    configure("agency: PMDA");
    assertThat(Run.check(folder).rules())
        .doesNotContain("metadata-study-day", "metadata-missing-dataset");
  }

  @Test
  void selectAndIgnoreTakeIdsPrefixesAndPublishedIds() {
    assertThat(Run.check(folder, "--select", "dd0079").rules())
        .containsExactly("define-unused-definition");
    assertThat(Run.check(folder, "--select", "metadata-,define-", "--ignore", "metadata-").rules())
        .containsExactly("define-unused-definition");
    assertThat(Run.check(folder, "--select", "nothing").status()).isEqualTo(2);
  }

  @Test
  void aBaselineHidesWhatItHasEvenWhenLinesMove() throws IOException {
    Files.writeString(
        define, Files.readString(define).replace("Mandatory=\"No\"", "Mandatory=\"no\""));
    Run.check(folder, "--output", "known/base.json");
    Project.replace(define, "<Study ", "\n\n<Study ");
    assertThat(Run.check(folder, "--baseline", "known/base.json"))
        .matches(run -> run.status() == 0 && run.rules().isEmpty());
    Project.replace(define, "MethodOID=\"MT.SEQ\"", "MethodOID=\"MT.SQE\"");
    assertThat(Run.check(folder, "--baseline", "known/base.json").rules())
        .containsExactly("define-unknown-reference");
    assertThat(Run.check(folder, "--baseline", "define.xml"))
        .matches(run -> run.status() == 2 && run.err().contains("no JSON report"));
  }

  @Test
  void aSponsorsGuideIsUsed() throws IOException {
    Files.writeString(
        folder.resolve("ig.csv"),
        "Version,Class,Dataset Name,Variable Name,Variable Label,Type,Core\n"
            + "SDTMIG v4.0,Special-Purpose,DM,NEWVAR,New Variable,Char,Req\n");
    assertThat(Run.check(folder, "--standard", "sdtmig-4.0").status()).isEqualTo(2);
    configure("guides: ig.csv\nstandard: sdtmig-4.0\n");
    assertThat(Run.check(folder).messages("metadata-required"))
        .containsExactly("DM lacks NEWVAR, which SDTMIG 4.0 requires.");
  }

  @Test
  void linkedFilesAreLookedForOnceSomeAreThere() throws IOException {
    assertThat(Run.check(folder).rules())
        .contains("package-no-data")
        .doesNotContain("package-missing-file");
    Files.writeString(folder.resolve("ACRF.pdf"), "");
    assertThat(Run.check(folder, "--select", "DD0084").messages(""))
        .containsExactly("The document \"csdrg.pdf\" is not there.");
    assertThat(Run.check(folder, "--select", "DD0085").messages("")).hasSize(1);
    Files.writeString(folder.resolve("dm.xpt"), "");
    assertThat(Run.check(folder, "--select", "SD0061").messages("package-"))
        .singleElement()
        .asString()
        .endsWith("10 more places.");
    assertThat(Run.check(folder).rules()).doesNotContain("package-no-data");
  }

  @ParameterizedTest
  @CsvSource({"tox417, 0", "tox500, 1"})
  void aSendStudyIsNamedAsItsFolder(String study, int findings) throws IOException {
    Project.copy(
        Project.FIXTURES.resolve("send"),
        folder.resolve("m4/datasets/" + study + "/tabulations/send"));
    assertThat(Run.check(folder, "m4").messages("metadata-send-study-name")).hasSize(findings);
  }
}
