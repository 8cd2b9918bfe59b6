package org.definelsp.study.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.table.Xlsx;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Sound specs in many layouts, each of which must give its variables and no error. */
class LayoutsTest {
  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    if (!name.endsWith(".xlsx")) {
      return Files.writeString(file, content.replace(" / ", "\n").replace("\\t", "\t"));
    }
    Xlsx book = new Xlsx();
    for (String sheet : content.split(" // ", -1)) {
      String[] parts = sheet.split(": ", 2);
      book.sheet(
          parts[0],
          Stream.of(parts[1].split(" / ", -1))
              .map(line -> Xlsx.row(line.split(",", -1)))
              .collect(Collectors.joining()));
    }
    return book.write(file);
  }

  private static Spec read(Workspace workspace, Path file) {
    return workspace.scopes(List.of(file), Snapshot.DISK).get(0).specs().get(0);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/layouts.txt", delimiter = '|', quoteCharacter = '~')
  void aSoundSpecIsRead(String title, String name, String content, String variables)
      throws IOException {
    Path file = write(name, content);
    Workspace workspace = new Workspace(Overrides.NONE);
    Spec spec = read(workspace, file);

    assertThat(
            spec.metadata().variables().stream()
                .map(
                    each -> each.dataset().id() + (Spec.isQualifier(each) ? "+" : ".") + each.id()))
        .containsExactly(variables.split(" ", -1));
    assertThat(spec.variableCount()).isEqualTo(variables.split(" ").length);
    assertThat(workspace.check(List.of(file), Snapshot.DISK, () -> {}).findings())
        .filteredOn(finding -> finding.severity() == Severity.ERROR)
        .extracting(Finding::message)
        .isEmpty();
  }

  @Test
  void aColumnOfParametersIsAWhereClause() throws IOException {
    Path file =
        write(
            "spec.xlsx",
            "ADLB: Variable,Label,Type / PARAMCD,Code,Char / AVAL,Value,Num // Parameters:"
                + " Dataset,PARAMCD,Variable,Type / ADLB,ALT,AVAL,Num");
    Metadata metadata = read(new Workspace(Overrides.NONE), file).metadata();

    assertThat(metadata.parts().whereClauses())
        .singleElement()
        .satisfies(
            clause ->
                assertThat(clause.conditions().get(0).values().get(0).text()).isEqualTo("ALT"));
  }

  @Test
  void aLinedUpRowKeepsItsGapAndTakesNoEdit() throws IOException {
    Path file = write("dm.csv", "Variable   Codelist   Label / USUBJID               Subject");
    SpecRow row = read(new Workspace(Overrides.NONE), file).sheets().get(0).rows().get(0);

    assertThat(row.field("label").text()).isEqualTo("Subject");
    assertThat(row.field("label").set("Other")).noneMatch(edit -> edit.source().isEditable());
  }

  @Test
  void oneOfTwoVariablesCannotTakeTheirRowWithIt() throws IOException {
    Path file = write("dm.csv", "Variable,Label,Type / USUBJID,Subject,Char / ARMCD/ARM,Arm,Char");

    assertThat(read(new Workspace(Overrides.NONE), file).metadata().variables())
        .extracting(variable -> variable.item().node().remove().size())
        .containsExactly(1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Variable,Label,Type,Display Format,SAS Format / TRTSDT,First Dose,Num,,date9. | date9.
          Variable,Label,Type,Display Format,SAS Format / TRTSDT,First Dose,Num,yymmdd10.,date9. | yymmdd10.
          Variable,Label,Type,Controlled Terms or Format / WEIGHT,Weight,Num,8.1 | 8.1
          Variable,Label,Type,Controlled Terms or Format / DICTVER,Version,Char,27.1 | ''
          """)
  void aFormatIsTakenFromWhereItStands(String content, String format) throws IOException {
    Path file = write("spec.xlsx", "ADSL: " + content + " / USUBJID,Subject,Char");

    assertThat(read(new Workspace(Overrides.NONE), file).metadata().variables().get(0))
        .extracting(variable -> variable.item().field(Property.FORMAT).text())
        .isEqualTo(format);
  }
}
