package org.definelsp.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.table.Table;
import org.definelsp.text.SheetChange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real workbooks, changed and annotated, as other programs read them. */
class CorpusWorkbooksIT {
  private static final String TYPED = "=1+1 <µ> & 2025-03-28";

  @TempDir Path scratch;

  private static List<Path> workbooks() {
    List<Path> all =
        Project.filesIn(Project.shared("corpus")).stream()
            .filter(file -> file.toString().endsWith(".xlsx"))
            .toList();
    assertThat(all).hasSizeGreaterThan(20);
    return all;
  }

  @Test
  void oneChangedCellLeavesAllElseAsItWas() throws Exception {
    Map<Path, String> changed = new LinkedHashMap<>();
    for (Path file : workbooks()) {
      byte[] before = Files.readAllBytes(file);
      Draft draft = Draft.of(file, before);
      Table sheet =
          Collections.max(draft.sheets(), Comparator.comparingInt(each -> each.rows().size()));
      SheetChange.Write write =
          new SheetChange.Write(sheet.name(), sheet.rows().size() / 2, 1, TYPED);
      String address = sheet.name() + "!" + write.cell().address();

      byte[] after = draft.with(List.of(write)).bytes();

      Map<String, String> expected = Seen.cells(before);
      expected.put(address, TYPED);
      assertThat(Seen.cells(after)).as("%s", file).isEqualTo(expected);
      assertThat(Seen.styles(after).entrySet().containsAll(Seen.styles(before).entrySet()))
          .as("styles of %s", file)
          .isTrue();
      assertThat(Seen.attachments(after)).as("%s", file).isEqualTo(Seen.attachments(before));
      requireOnlyTheRowToDiffer(Seen.parts(before), Seen.parts(after), write.row() + 1);
      changed.put(Files.write(scratch.resolve(file.getFileName()), after), address);
    }

    Path saved = Seen.savedByLibreOffice(List.copyOf(changed.keySet()), scratch);

    for (Map.Entry<Path, String> each : changed.entrySet()) {
      assertThat(
              Seen.cells(Files.readAllBytes(saved.resolve(each.getKey().getFileName())))
                  .get(each.getValue()))
          .as("%s", each)
          .isEqualTo(TYPED);
    }
  }

  /** The workbook's own part may ask for its formulas to be worked out. */
  private static void requireOnlyTheRowToDiffer(
      Map<String, String> before, Map<String, String> after, int row) {
    assertThat(after.keySet()).isEqualTo(before.keySet());
    List<String> differing =
        before.keySet().stream()
            .filter(
                name ->
                    !before.get(name).equals(after.get(name).replace(" fullCalcOnLoad=\"1\"", ""))
                        && !before.get(name).equals(after.get(name)))
            .toList();
    assertThat(differing).singleElement().asString().contains("worksheets/");
    String ownParts = "(?s)<row r=\"" + row + "\".*?</row>|<dimension [^>]*>";
    assertThat(
            after
                .get(differing.get(0))
                .replaceAll(ownParts, "")
                .equals(before.get(differing.get(0)).replaceAll(ownParts, "")))
        .as("the rest of %s", differing)
        .isTrue();
  }

  @Test
  void anAnnotatedCopyKeepsEveryCellAndOpensInLibreOffice() throws Exception {
    List<Path> copies = new ArrayList<>();
    for (Path file : workbooks()) {
      Path copy = scratch.resolve(file.getFileName());

      assertThat(Run.in(scratch, "check", file.toString(), "--annotate", ".").status())
          .isLessThan(2);

      Map<String, String> cells = Seen.cells(Files.readAllBytes(copy));
      cells.keySet().removeIf(address -> address.startsWith("Findings!"));
      assertThat(cells).as("%s", file).isEqualTo(Seen.cells(Files.readAllBytes(file)));
      copies.add(copy);
    }

    Path saved = Seen.savedByLibreOffice(copies, scratch);

    for (Path copy : copies) {
      try (XSSFWorkbook workbook =
          Seen.open(Files.readAllBytes(saved.resolve(copy.getFileName())))) {
        assertThat(workbook.getSheetAt(0).getRow(0).getCell(3).getStringCellValue())
            .isEqualTo("Message");
      }
    }
  }
}
