package org.definelsp.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Transport;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Scanner;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionTest {
  @TempDir Path folder;

  private List<String> data() {
    return Run.check(folder.resolve("."), "--select", "data").findings().stream()
        .map(
            finding ->
                finding.get("rule").getAsString() + " " + finding.get("message").getAsString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cdisc-sdtm-2.1|>Planned Arm Code<|>Arm Code<|data-label",
        "cdisc-sdtm-2.1|Name=\"AGE\" DataType=\"integer\"|Name=\"AGE\" DataType=\"text\"|data-type",
        "cdisc-sdtm-2.1|Name=\"SEX\" DataType=\"text\" Length=\"1\"|Name=\"SEX\" DataType=\"text\""
            + " Length=\"2\"|data-length",
        "cdisc-sdtm-2.1|CodedValue=\"NOT HISPANIC OR LATINO\"|CodedValue=\"NO\"|data-codelist",
        "cdisc-adam-2.1|CodedValue=\"NOT HISPANIC OR LATINO\"|CodedValue=\"NO\"|data-codelist",
        "cj16050-send-2.0|>Subject Identifier for the Study<|>Subject<|data-label",
        "cjugsend00-send-2.0|>Subject Identifier for the Study<|>Subject<|data-label"
      })
  void oneChangeToAPackagesDefineIsOneFindingWhoseFixEndsIt(
      String name, String old, String typed, String rule) throws IOException {
    Path define =
        Project.copy(Project.shared("corpus/package/" + name), folder).resolve("define.xml");
    List<String> before = data();
    Project.replace(define, old, typed);

    List<String> added = data().stream().filter(finding -> !before.contains(finding)).toList();

    assertThat(added).singleElement().asString().startsWith(rule);
    Finding finding =
        Project.check(define).stream()
            .filter(each -> added.get(0).endsWith(each.message()))
            .findFirst()
            .orElseThrow();
    Files.writeString(
        define, Edit.apply(finding.location().source().text(), finding.fixes().get(0).edits()));
    assertThat(data()).doesNotContainAnyElementsOf(added);
  }

  @Test
  void aRejectionComesFirstInTheSummaryAndADatasetsFindingHasItsRecord() throws IOException {
    Path sdtm = Files.createDirectories(folder.resolve("m5/datasets/s/tabulations/sdtm"));
    Files.write(
        sdtm.resolve("dm.xpt"),
        Transport.of(
            new Header(
                "DM",
                "",
                List.of(
                    new Header.Column("DOMAIN", "", false, 2),
                    new Header.Column("DMDTC", "", false, 4)),
                true),
            List.of(List.of("DM", "2024"), List.of("DM", "May"))));

    assertThat(Run.in(folder, "check").out())
        .containsPattern("would be rejected \\(TRC1734\\).*\n.*TRC1736.*\nChecked");
    assertThat(Run.check(folder, "--select", "SD0003").findings().toString())
        .contains("\"record\":2,\"variable\":\"DMDTC\"");
  }

  @Test
  void anEditorIsToldThatAHugeFileIsBeingReadAndShouldBeSplit() throws IOException {
    Path file =
        Files.write(
            folder.resolve("lb.xpt"),
            Transport.header(
                new Header("LB", "", List.of(new Header.Column("LBORRES", "", false, 160)), true)));
    assertThat(Project.check(file))
        .extracting(Finding::rule)
        .doesNotContain("data-size", "data-not-checked");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(sparse.length() + 160 * 34_000_000L);

      Workspace editor = new Workspace(Overrides.NONE, Scanner.inBackground(done -> {}));

      assertThat(editor.check(List.of(file), Snapshot.DISK, () -> {}).findings())
          .extracting(SubmissionTest::said)
          .containsExactly(
              "data-size not-split at lb.xpt:1 []: lb.xpt is larger than 5 GB, so it should also be"
                  + " sent in parts of at most 5 GB, in the subfolder \"split\".",
              "data-not-checked being-read at lb.xpt:1 []: The records of lb.xpt are still being"
                  + " read.");

      Files.createFile(Files.createDirectory(folder.resolve("split")).resolve("lb1.xpt"));
      assertThat(editor.check(List.of(file), Snapshot.DISK, () -> {}).findings())
          .extracting(Finding::rule)
          .doesNotContain("data-size");
      sparse.setLength(0);
    }
  }

  /** The rule, the fault, the file and line, the underlined text and the message. */
  private static String said(Finding finding) {
    Location at = finding.location();
    return "%s %s at %s:%d [%s]: %s"
        .formatted(
            finding.rule(),
            finding.identity().fault(),
            at.source().fileName(),
            at.source().lines().lineOf(at.span().start()) + 1,
            at.source().text(at.span()),
            finding.message());
  }

  private static List<String> saidBy(String rule, Path file) {
    return Project.check(file).stream()
        .filter(finding -> finding.rule().equals(rule))
        .map(SubmissionTest::said)
        .toList();
  }

  private Path demographics(int subjects) throws IOException {
    return Files.write(
        folder.resolve("dm.xpt"),
        Transport.of(
            new Header(
                "DM",
                "",
                List.of(
                    new Header.Column("DOMAIN", "", false, 2),
                    new Header.Column("USUBJID", "", false, 6)),
                true),
            IntStream.range(0, subjects).mapToObj(i -> List.of("DM", "" + i)).toList()));
  }

  @Test
  void tooManyDifferentValuesAreOwnedUpTo() throws IOException {
    assertThat(saidBy("data-not-checked", demographics(99_999))).isEmpty();
    assertThat(saidBy("data-not-checked", demographics(100_100)))
        .containsExactly(
            "data-not-checked too-many-values at dm.xpt:1 []: dm.xpt has too many different values"
                + " for all checks of USUBJID.");
  }

  /** The example study, with a CRF whose last page is the destination "Vital Signs". */
  private Path defineWithCrf(int pages) throws IOException {
    Files.write(
        folder.resolve("define.xml"), Files.readAllBytes(Project.STUDY.resolve("define.xml")));
    try (PDDocument pdf = new PDDocument()) {
      IntStream.range(0, pages).forEach(page -> pdf.addPage(new PDPage()));
      PDPageFitDestination last = new PDPageFitDestination();
      last.setPage(pdf.getPage(pages - 1));
      COSDictionary destinations = new COSDictionary();
      destinations.setItem("Vital Signs", last);
      pdf.getDocumentCatalog().getCOSObject().setItem(COSName.DESTS, destinations);
      pdf.save(folder.resolve("acrf.pdf").toFile());
    }
    return folder.resolve("define.xml");
  }

  @Test
  void aLinkLeadsToAPageThatExists() throws IOException {
    assertThat(saidBy("package-pdf-page", defineWithCrf(9))).isEmpty();
    assertThat(saidBy("package-pdf-page", defineWithCrf(8)))
        .isNotEmpty()
        .allMatch(
            said ->
                said.matches(
                    "package-pdf-page no-page at define.xml:\\d+ \\[9]: acrf.pdf has 8 pages, so"
                        + " there is no page 9."));
  }

  @Test
  void aLinkLeadsToADestinationThatExists() throws IOException {
    Path define = defineWithCrf(9);
    Project.replace(
        define,
        "Type=\"PhysicalRef\" FirstPage=\"6\" LastPage=\"7\"",
        "Type=\"NamedDestination\" PageRefs=\"Vital#20Signs\"");
    assertThat(saidBy("package-pdf-page", define)).isEmpty();

    Project.replace(define, "Vital#20Signs", "VitalSigns");
    assertThat(saidBy("package-pdf-page", define))
        .singleElement()
        .asString()
        .startsWith("package-pdf-page no-destination at define.xml:")
        .endsWith(
            "[VitalSigns]: acrf.pdf has no named destination \"VitalSigns\". Did you mean \"Vital"
                + " Signs\"?");
  }

  @Test
  void theReportsAreFilledFromTheStudyAndTextStaysText() throws IOException {
    Project.copy(Project.FIXTURES.resolve("adam"), folder.resolve("adam"));
    Project.replace(
        Project.copy(Project.STUDY, folder.resolve("sdtm")).resolve("define.xml"),
        ">Vital Signs<",
        ">Vital &lt;b>|Signs<");
    Files.writeString(
        folder.resolve("define-lsp.yaml"),
        "version: 1\n"
            + "explained:\n"
            + "  - rule: metadata-label-punctuation\n"
            + "    reason: As the vendor wrote it.\n");

    assertThat(Run.in(folder, "report", "plan").out())
        .contains(
            "| SDTMIG | 3.4 |", "| SUPPDM | SMOKER | Current Smoker |", "Vital \\<b\\>\\|Signs")
        .containsPattern("\\| ADSL \\|.*\\| DM");
    assertThat(Run.in(folder, "report", "conformance", "--format", "html").out())
        .contains("<td>As the vendor wrote it.</td>", "&lt;b")
        .doesNotContain("Vital <b>");
  }

  @Test
  void otherJsonBesideADefineIsNoSignOfData() throws IOException {
    Project.copy(Project.STUDY, folder);
    List<String> alone = Run.check(folder).rules();
    Files.writeString(
        folder.resolve("dataset.schema.json"), "{\"properties\": {\"datasetJSONVersion\": {}}}");
    Files.writeString(folder.resolve("known.json"), "{\"version\": 1, \"findings\": []}");

    assertThat(Run.check(folder).rules()).contains("package-no-data").isEqualTo(alone);
  }
}
