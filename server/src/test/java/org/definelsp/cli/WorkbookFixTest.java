package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.definelsp.workbook.Seen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WorkbookFixTest {
  @TempDir Path folder;
  private Path spec;
  private byte[] faulty;

  @BeforeEach
  void writeASpecWithASlipAndAGuess() throws IOException {
    spec =
        ExampleWorkbook.write(
            folder.resolve("spec.xlsx"),
            "2,DM,DOMAIN",
            "2,DM,domain",
            ",,MT.USUBJID",
            ",,MT.USUBJDI");
    faulty = Files.readAllBytes(spec);
  }

  @Test
  void fixAloneOnlyCountsWhatItCouldWrite() {
    assertThat(Run.in(folder, "check", "--fix").out())
        .contains("Applied 0 fixes", "--fix-workbooks would make 1 fix in workbooks.");
    assertThat(Run.in(folder, "check", "--unsafe-fixes").out())
        .contains("--fix-workbooks would make 3 fixes");
    assertThat(spec).hasBinaryContent(faulty);
  }

  @Test
  void onlyTheSafeFixIsWrittenAndASecondRunChangesNothing() throws IOException {
    assertThat(Run.in(folder, "check", "--fix-workbooks").out())
        .contains("Applied 1 fix in 1 file.", "Changed spec.xlsx");

    byte[] fixed = Files.readAllBytes(spec);
    Map<String, String> expected = Seen.cells(faulty);
    expected.put("Variables!C3", "DOMAIN");
    assertThat(Seen.cells(fixed)).isEqualTo(expected);
    assertThat(Run.in(folder, "check", "--fix-workbooks").out()).contains("Applied 0 fixes");
    assertThat(spec).hasBinaryContent(fixed);
  }

  @Test
  void withTheGuessesTheSpecIsSoundAgain(@TempDir Path other) throws IOException {
    assertThat(Run.in(folder, "check", "--fix-workbooks", "--unsafe-fixes").status()).isZero();
    assertThat(Seen.cells(Files.readAllBytes(spec)))
        .isEqualTo(
            Seen.cells(Files.readAllBytes(ExampleWorkbook.write(other.resolve("spec.xlsx")))));
  }

  @Test
  void aDiffNamesTheCellsAndWritesNothing() {
    assertThat(Run.in(folder, "check", "--fix-workbooks", "--diff").out().lines())
        .containsExactly("spec.xlsx:Variables!C3", "- domain", "+ DOMAIN");
    assertThat(spec).hasBinaryContent(faulty);
  }

  @Test
  void aWorkbookThatIsOpenInExcelIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("~$spec.xlsx"), "owner");

    Run run = Run.in(folder, "check", "--fix-workbooks");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("spec.xlsx is open in Excel, and was left as it is.");
    assertThat(spec).hasBinaryContent(faulty);
  }

  @Test
  void theIdsOfMethodsAreNeverTakenForTheirTexts() throws IOException {
    ExampleWorkbook.write(spec);
    Run.in(folder, "export", "define", "spec.xlsx", "-o", "define.xml");
    for (boolean hidden : List.of(true, false)) {
      try (XSSFWorkbook workbook = Seen.open(Files.readAllBytes(spec));
          OutputStream out = Files.newOutputStream(spec)) {
        if (hidden) {
          workbook.setSheetHidden(workbook.getSheetIndex("Methods"), true);
        } else {
          workbook.removeSheetAt(workbook.getSheetIndex("Methods"));
        }
        workbook.write(out);
      }

      assertThat(Run.check(folder).rules()).doesNotContain("drift-method", "file-skipped");
    }
  }

  @Test
  void aFormulaHasNoFix() throws IOException {
    try (XSSFWorkbook workbook = Seen.open(faulty);
        OutputStream out = Files.newOutputStream(spec)) {
      var cell = workbook.getSheet("Variables").getRow(2).getCell(2);
      cell.setBlank();
      cell.setCellFormula("LOWER(\"DOMAIN\")");
      cell.setCellValue("domain");
      workbook.write(out);
    }
    byte[] before = Files.readAllBytes(spec);

    assertThat(Run.in(folder, "check", "--fix-workbooks").out())
        .contains("\"domain\"", "Applied 0 fixes");
    assertThat(spec).hasBinaryContent(before);
  }

  @Test
  void aCopyHasTheFindingsOnTheirCellsAndListsThemFirst() throws IOException {
    assertThat(Run.in(folder, "check", "--annotate", "marked").out())
        .contains("Wrote " + Path.of("marked", "spec.xlsx"));

    byte[] copy = Files.readAllBytes(folder.resolve("marked/spec.xlsx"));
    assertThat(Seen.attachments(copy))
        .anyMatch(
            line -> line.startsWith("note Variables!M4 error: ") && line.contains("MT.USUBJDI"))
        .anyMatch(line -> line.matches("link C\\d+ Variables!M4"));
    try (XSSFWorkbook workbook = Seen.open(copy)) {
      assertThat(workbook.getSheetName(0)).isEqualTo("Findings");
      assertThat(
              workbook
                  .getSheet("Variables")
                  .getRow(3)
                  .getCell(12)
                  .getCellStyle()
                  .getFillForegroundColor())
          .isEqualTo(IndexedColors.ROSE.getIndex());
    }
    assertThat(spec).hasBinaryContent(faulty);
  }

  @Test
  void aCopyReplacesNoFileUnlessItIsForcedAndNeverTheWorkbookItself() {
    Run.in(folder, "check", "--annotate", "marked");

    assertThat(Run.in(folder, "check", "--annotate", "marked").err()).contains("--force");
    assertThat(Run.in(folder, "check", "--annotate", "marked", "--force").out())
        .contains("Checked 1 file");
    assertThat(Run.in(folder, "check", "--annotate", ".", "--force").err())
        .contains("is one of the files to check");
    assertThat(spec).hasBinaryContent(faulty);
  }

  @Test
  @Timeout(120)
  void watchingChecksAgainAfterASave() throws Exception {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    PrintStream screen = new PrintStream(shown, true, UTF_8);
    FutureTask<Integer> status =
        new FutureTask<>(
            () ->
                Main.run(
                    new Terminal(screen, screen, folder, Map.of(), false),
                    new String[] {"check", "--watch"}));
    Thread watching = new Thread(status);
    watching.start();
    assertThat(nextReport(shown)).contains("MT.USUBJDI");

    ExampleWorkbook.write(spec);

    assertThat(nextReport(shown)).contains("spec.xlsx changed.").doesNotContain("MT.USUBJDI");
    watching.interrupt();
    assertThat(status.get()).isZero();
    assertThat(Run.in(folder, "check", "--watch", "--fix").err())
        .contains("--watch makes no fixes");
  }

  private static String nextReport(ByteArrayOutputStream shown) throws InterruptedException {
    while (!shown.toString(UTF_8).contains("to stop." + System.lineSeparator())) {
      Thread.sleep(20);
    }
    String report = shown.toString(UTF_8);
    shown.reset();
    return report;
  }
}
