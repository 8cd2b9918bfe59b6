package org.definelsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.report.JsonReport;
import org.definelsp.report.Report;
import org.definelsp.report.TextReport;
import org.definelsp.study.DefineFile;
import org.definelsp.study.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyByStudyTest {
  private final Workspace workspace = new Workspace(Overrides.NONE);
  @TempDir Path folder;

  @BeforeEach
  void threeStudies() throws IOException {
    for (String name : List.of("a", "a/inner", "b")) {
      Path study = Project.copy(Project.STUDY, folder.resolve(name));
      Project.replace(study.resolve("define.xml"), "\"MT.AGE\"", "\"MT.AEG\"");
      Project.replace(study.resolve("ts.csv"), "P18Y", "18 years 😀");
    }
  }

  private StudyByStudy studies() {
    return new StudyByStudy(
        workspace, Project.filesIn(folder), UnaryOperator.identity(), StudyByStudy.Needs.ALL);
  }

  private static List<Object> shown(Outcome outcome) {
    Report report = new Report(outcome, Path::toString, List.of());
    return List.of(
        TextReport.of(report, false),
        JsonReport.of(report),
        Project.describe(outcome.findings()),
        outcome.findings().stream().map(outcome::placesOf).toList());
  }

  @Test
  void reportsWhatOneCheckOfEverythingDoes() throws IOException {
    Files.writeString(folder.resolve("b/ts.ods"), "");
    Files.writeString(
        folder.resolve("define-lsp.yaml"),
        """
        agenzy: fda
        explained:
          - {rule: ts-value-format, file: b/ts.csv, reason: Used in one study alone.}
          - {rule: xml-syntax, reason: Used nowhere.}
        """);
    Outcome whole =
        new Workspace(Overrides.NONE).check(Project.filesIn(folder), Snapshot.DISK, () -> {});

    assertThat(whole.findings()).filteredOn(found -> found.rule().startsWith("config-")).hasSize(2);
    assertThat(shown(studies().check())).isEqualTo(shown(whole));
    assertThat(shown(studies().inTurn((files, check) -> check.apply(Snapshot.DISK))))
        .isEqualTo(shown(whole));
  }

  @Test
  void aFoldedFindingIsShownAsItIsWhenItsStudyIsAlone() throws IOException {
    Path define = folder.resolve("b/define.xml");
    Files.writeString(define, Files.readString(define).replace("Mandatory=\"No", "Mandatory=\"no"));

    String alone = Run.in(folder, "check", "b").out();

    assertThat(alone).contains("more with --expand");
    assertThat(Run.in(folder, "check").out())
        .contains(alone.substring(0, alone.indexOf("Compared ")));
    assertThat(Run.check(folder).findings()).containsAll(Run.check(folder, "b").findings());
  }

  @Test
  void holdsNeitherTheModelNorTheTextOfAFinishedStudy() {
    List<WeakReference<Object>> held = new ArrayList<>();

    Outcome outcome =
        studies()
            .inTurn(
                (files, check) -> {
                  Outcome found = check.apply(Snapshot.DISK);
                  DefineFile define = (DefineFile) found.files().get(0);
                  held.add(new WeakReference<>(define.root()));
                  held.add(new WeakReference<>(define.source().text()));
                  return found;
                });
    System.gc();

    assertThat(held).hasSize(6).allMatch(reference -> reference.refersTo(null));
    assertThat(TextReport.of(new Report(outcome, Path::toString, List.of()), false))
        .contains("MethodOID=\"MT.AEG\"");
  }

  @Test
  void anEditorKeepsTheOpenStudyAndOnlyTheLatestOthers() throws IOException {
    List<Path> defines = new ArrayList<>();
    for (String name : List.of("a", "a/inner", "b")) {
      Path define = folder.resolve(name + "/define.xml");
      String padding = "\n".repeat((int) FileCache.IDLE_ROOM);
      defines.add(Files.writeString(define, Files.readString(define) + padding));
    }
    Snapshot open = Snapshot.DISK.with(Project.read(folder.resolve("a/ts.csv")));

    List<StudyFile> first =
        defines.stream()
            .map(define -> workspace.check(List.of(define), open, () -> {}).files().get(0))
            .toList();

    assertThat(workspace.read(defines.get(0), open)).containsSame(first.get(0));
    assertThat(workspace.read(defines.get(1), open)).get().isNotSameAs(first.get(1));
    assertThat(workspace.read(defines.get(2), open)).containsSame(first.get(2));
    workspace.letGo(List.of(defines.get(2)));
    assertThat(workspace.read(defines.get(2), open)).get().isNotSameAs(first.get(2));
  }
}
