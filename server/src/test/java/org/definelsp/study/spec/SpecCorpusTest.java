package org.definelsp.study.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.definelsp.Project;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.text.Edit;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecCorpusTest {
  @TempDir Path folder;

  private static List<SpecSheet> sheets(Path file) {
    return new Workspace(Overrides.NONE)
        .scopes(List.of(file), Snapshot.DISK).get(0).specs().stream()
            .flatMap(spec -> spec.sheets().stream())
            .filter(sheet -> sheet.kind() == SheetKind.VARIABLES)
            .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "flat-adam.csv,14",
    "flat-sdtm.csv,11",
    "flat-suppqual.csv,6",
    "flat-usdm-ts-variables.csv,11",
    "holland-adam.xlsx,103",
    "holland-like-adam-label-row.xlsx,227",
    "holland-sdtm.xlsx,159",
    "oak-cm.csv,37",
    "other-sdtm-builder.xlsx,115",
    "other-sponsor-adam.xlsx,580",
    "other-tsclinical-sdtm.xlsx,155",
    "p21-like-odmlib-2.1.xlsx,414",
    "p21-like-odmlib-variables.csv,414",
    "p21-new-adam.xlsx,415",
    "p21-new-sdtm-blank-origin.xlsx,313",
    "p21-old-adam-extra-columns.xlsx,51",
    "p21-old-sdtm-pilot.xlsx,517",
    "p21-old-sdtm-small.xlsx,100",
    "per-domain-header-block.xlsx,40",
    "per-domain-minimal.xlsx,12",
    "per-domain-prog-notes.xlsx,45",
    "per-domain-title-row.xlsx,59",
    "per-domain-usdm-paths.xlsx,45"
  })
  void aRealSpecIsReadWholeAndALongNameIsFoundInItsCell(String name, int variables)
      throws IOException {
    Path file =
        Files.write(
            folder.resolve(name), Files.readAllBytes(Project.shared("corpus/spec/" + name)));
    List<SpecRow> rows = sheets(file).stream().flatMap(sheet -> sheet.rows().stream()).toList();
    assertThat(rows).hasSize(variables);
    assertThat(Project.check(file)).noneMatch(finding -> finding.rule().equals("internal-error"));

    Field cell = rows.get(4).field("variable");
    if (name.endsWith(".csv")) {
      Files.writeString(
          file, Edit.apply(Project.read(file).text(), cell.change("MUCHTOOLONG", false).edits()));
    } else {
      Cells.type(file, cell.location(), "MUCHTOOLONG");
    }

    assertThat(
            Project.check(file).stream()
                .filter(
                    finding ->
                        finding.message().contains("MUCHTOOLONG")
                            && finding.message().contains("8")
                            && finding.severity() == Severity.ERROR)
                .map(finding -> finding.location().describe()))
        .contains(cell.location().describe());
  }
}
