package org.definelsp.rules.guided;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.io.FileUtils;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.rules.Review;
import org.definelsp.standards.GuideVariable;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Source;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideVariablesTest {
  @TempDir Path folder;

  private Review review(Path file) {
    return new Workspace(Overrides.NONE)
        .scopes(List.of(file), Snapshot.DISK)
        .get(0)
        .allReviews()
        .get(0);
  }

  private static GuideVariables of(Review review, String dataset) {
    return new GuideVariables(
        review, review.profile(review.metadata().dataset(dataset).orElseThrow()).orElseThrow());
  }

  private static void apply(Fix fix) throws IOException {
    for (List<Edit> edits :
        fix.edits().stream()
            .collect(Collectors.groupingBy(edit -> edit.source().path()))
            .values()) {
      Source source = edits.get(0).source();
      Files.writeString(source.path(), Edit.apply(source.text(), edits));
    }
  }

  @Test
  void ethnicComesInItsPlaceWithItsCodelistAndLeavesNoNewProblem() throws IOException {
    Path define = Project.copy(Project.STUDY, folder).resolve("define.xml");
    List<String> before = Run.check(folder).messages("");
    Fix fix = of(review(define), "DM").addChosen("ETHNIC").orElseThrow();

    apply(fix);

    assertThat(fix.title()).isEqualTo("Add ETHNIC to DM, with the origin of RACE");
    assertThat(Run.check(folder).messages("")).isEqualTo(before);
    assertThat(define)
        .content()
        .containsPattern("IT.DM.RACE\" Order[^>]*>\\s*<ItemRef ItemOID=\"IT.DM.ETHNIC\"")
        .contains(
            "Name=\"ETHNIC\" DataType=\"text\" Length=\"22\"",
            "\"CL.ETHNIC\" Name=\"Ethnic Group\" DataType=\"text\" def:StandardOID=\"STD.CT\"",
            "Name=\"C66790\"",
            "Name=\"C17459\"");
  }

  @Test
  void aSpecGetsTheRowAndTheTerms() throws IOException {
    Path variables =
        Project.copy(Project.ROOT.resolve("examples/spec"), folder).resolve("Variables.csv");
    List<String> before = Run.check(folder).messages("");

    apply(of(review(variables), "DM").addChosen("ETHNIC").orElseThrow());

    assertThat(Run.check(folder).messages("")).isEqualTo(before);
    assertThat(variables)
        .content()
        .containsPattern(",DM,RACE,.*\\R[0-9]+,DM,ETHNIC,Ethnicity,text,22,No,,ETHNIC,Collected,");
    assertThat(folder.resolve("Codelists.csv"))
        .content()
        .contains("ETHNIC,Ethnic Group,C66790,text,1,HISPANIC OR LATINO,C17459");
  }

  @Property(tries = 25)
  void anyThatAreAddedLeaveOnlyWhatTheUserMustSay(@ForAll long seed) throws IOException {
    Path study = Files.createTempDirectory("guided");
    try {
      Path define = Project.copy(Project.STUDY, study).resolve("define.xml");
      Random random = new Random(seed);
      GuideVariables dataset =
          of(review(define), List.of("DM", "AE", "VS", "EX", "DS").get(random.nextInt(5)));
      List<String> names =
          dataset.missing().stream()
              .map(GuideVariable::name)
              .filter(name -> random.nextInt(3) == 0)
              .toList();
      List<String> before = Run.check(study).rules();
      for (Fix fix : dataset.addAll(names).stream().toList()) {
        apply(fix);
      }

      assertThat(Run.check(study).rules())
          .filteredOn(rule -> !before.contains(rule))
          .isSubsetOf(
              "metadata-origin-missing",
              "metadata-length",
              "metadata-significant-digits",
              "metadata-meddra",
              "metadata-drug-dictionary",
              "record-variable-pair");
    } finally {
      FileUtils.deleteDirectory(study.toFile());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AE | AEPRESP | Name=\"AEPRESP\" DataType=\"text\" Length=\"1\"",
        "AE | AEACNOTH | Name=\"AEACNOTH\" DataType=\"text\" SASFieldName",
        "VS | VSTPTNUM | Name=\"VSTPTNUM\" DataType=\"integer\" Length=\"8\"",
        "EX | EXFAST | Name=\"EXFAST\" DataType=\"text\" Length=\"1\"",
        "DM | DMDTC | Name=\"DMDTC\" DataType=\"datetime\" SASFieldName"
      })
  void onlyWhatIsKnownIsWritten(String dataset, String name, String written) throws IOException {
    Path define = Project.copy(Project.STUDY, folder).resolve("define.xml");

    apply(of(review(define), dataset).addChosen(name).orElseThrow());

    assertThat(define).content().contains(written);
  }

  @Test
  void whatIsAssignedOrDerivedBorrowsNoCrfPage() throws IOException {
    GuideVariables events =
        of(review(Project.copy(Project.STUDY, folder).resolve("define.xml")), "AE");

    assertThat(
            Stream.of("AEMODIFY", "AEENDY", "AEGRPID")
                .map(name -> events.addChosen(name).orElseThrow().title()))
        .noneMatch(title -> title.contains("origin"));
  }
}
