package org.definelsp.intellij;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.progress.EmptyProgressIndicator;
import com.intellij.openapi.progress.ProcessCanceledException;
import com.intellij.openapi.progress.ProgressManager;
import com.intellij.openapi.util.TextRange;
import com.intellij.openapi.util.text.StringUtil;
import com.intellij.psi.PsiFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inspections, their fixes, and the life of the server. */
class PluginIT extends Platform {
  @ParameterizedTest
  @CsvSource({
    "study/define.xml, Define, MT.AGE, MT.AEG",
    "study/ts.csv, Ts, DOUBLE BLIND, Double Blind",
    "spec/Variables.csv, Spec, integer, interger"
  })
  void aProblemStandsOnTheTypoAndItsFixClearsIt(
      String example, String family, String right, String wrong) throws Exception {
    FamilyInspection inspection =
        (FamilyInspection)
            Class.forName(FamilyInspection.class.getName() + "$" + family)
                .getConstructor()
                .newInstance();
    PsiFile file = open(example);
    Document document = file.getViewProvider().getDocument();
    String sound = document.getText();
    type(document, right, wrong);

    List<ProblemDescriptor> found = errors(inspection, file);

    assertThat(found).hasSize(1);
    assertThat(found.get(0).getTextRangeInElement())
        .isEqualTo(TextRange.from(sound.indexOf(right), wrong.length()));
    assertThat(errors(new FamilyInspection.Xml(), file)).isEmpty();
    fix(found.get(0), 0);
    assertThat(document.getText()).isEqualTo(sound);
    assertThat(errors(inspection, file)).isEmpty();
  }

  @Test
  void fixAllMendsTheFileAndALateFixIsRefused() throws IOException {
    PsiFile file = open("study/ts.csv");
    Document document = file.getViewProvider().getDocument();
    String sound = document.getText();
    type(document, "DOUBLE BLIND", "Double Blind");
    ProblemDescriptor late = errors(new FamilyInspection.Ts(), file).get(0);
    type(document, "PARALLEL", "Parallel");

    fix(late, 0);
    assertThat(document.getText()).contains("Double Blind");

    fix(errors(new FamilyInspection.Ts(), file).get(0), 1);
    assertThat(document.getText()).isEqualTo(sound);
  }

  @Test
  void aKilledServerIsStartedAgainUpToALimit() throws Exception {
    PsiFile file = open("study/define.xml");
    for (int crash = 0; crash <= ProjectChecker.MOST_CRASHES; crash++) {
      type(file.getViewProvider().getDocument(), "MethodOID=\"MT.", "MethodOID=\"X" + crash);
      boolean givenUp = crash == ProjectChecker.MOST_CRASHES;

      assertThat(errors(new FamilyInspection.Define(), file)).hasSize(givenUp ? 0 : crash + 1);
      assertThat(errors(new FamilyInspection.Setup(), file)).hasSize(givenUp ? 1 : 0);
      assertThat(servers()).hasSize(givenUp ? 0 : 1);
      for (ProcessHandle server : servers()) {
        server.destroyForcibly();
        server.onExit().get();
      }
    }
  }

  @Test
  void aServerThatCannotStartIsShown() throws IOException {
    install(folder);

    assertThat(
            errors(new FamilyInspection.Setup(), open("study/ts.csv"))
                .get(0)
                .getDescriptionTemplate())
        .contains("has not checked this file", "define-lsp.jar is missing");
  }

  @Test
  void waitingCanBeCancelled() throws IOException {
    PsiFile file = open("study/ts.csv");
    EmptyProgressIndicator progress = new EmptyProgressIndicator();

    assertThatThrownBy(
            () ->
                ProgressManager.getInstance()
                    .runProcess(
                        () -> {
                          progress.cancel();
                          errors(new FamilyInspection.Ts(), file);
                        },
                        progress))
        .isInstanceOf(ProcessCanceledException.class);
    assertThat(errors(new FamilyInspection.Setup(), file)).isEmpty();
  }

  @Test
  void theServerDecidesWhichFilesAreOursAndDoesNotStayForOthers() throws Exception {
    PsiFile other = open("../pom.xml");
    assertThat(errors(new FamilyInspection.Xml(), other)).isEmpty();
    ProcessHandle server = servers().get(0);

    ProjectChecker.of(project).stopIfInVain();
    server.onExit().get(1, TimeUnit.MINUTES);
    type(other.getViewProvider().getDocument(), "</project>", "</proj>");

    assertThat(errors(new FamilyInspection.Xml(), other)).isEmpty();
    assertThat(servers()).isEmpty();
  }

  @Test
  void aMessageSurvivesTheIdesUnescaping() throws IOException {
    String template =
        errors(new FamilyInspection.Xml(), open("broken/define.xml"))
            .get(0)
            .getDescriptionTemplate();

    assertThat(StringUtil.unescapeXml(template)).contains("\"&\" in", "written as \"&amp;\"");
  }

  @Test
  void aFixMayChangeAnotherFileWhichIsThenShown() throws IOException {
    PsiFile define = open("study/define.xml");
    Document spec =
        write(
                "dm-spec.csv",
                "Dataset,Variable,Label,Data Type,Length\n"
                    + "DM,STUDYID,Study Identifier,text,7\n"
                    + "DM,SEX,Sex,text,6\n")
            .getViewProvider()
            .getDocument();
    ProblemDescriptor drift =
        Stream.of(new FamilyInspection.Drift().checkFile(define, manager, true))
            .filter(each -> each.getDescriptionTemplate().contains("DM.SEX"))
            .findFirst()
            .orElseThrow();

    fix(drift, Stream.of(drift.getFixes()).map(FilesFix.class::isInstance).toList().indexOf(true));

    assertThat(spec.getText()).contains("DM,SEX,Sex,text,1");
    assertThat(SHOWN).singleElement().asString().startsWith("dm-spec.csv:");
  }

  @Test
  void anEditIsSentAsWhatDiffers() {
    TextDocumentContentChangeEvent edit =
        new Text("a\nb\uD83D\uDE00c\n").changeTo("a\nb\uD83D\uDE01c\n");

    assertThat(edit.getRange()).isEqualTo(new Range(new Position(1, 1), new Position(1, 3)));
    assertThat(edit.getText()).isEqualTo("\uD83D\uDE01");
    assertThat(new Text("aa").changeTo("aa").getText()).isEmpty();
  }

  @Test
  void theServersStandardErrorGoesToTheLog() throws Exception {
    Files.writeString(folder.resolve("define-lsp.jar"), "damaged");
    Files.writeString(folder.resolve("jvm.options"), "");
    install(folder);

    assertThat(errors(new FamilyInspection.Setup(), open("study/ts.csv"))).hasSize(1);
    assertThat(log).anyMatch(line -> line.contains("corrupt jarfile"));
  }

  @Test
  void theNoteOnTerminologyOffersToGetTheDeclaredRelease() throws IOException {
    ProblemDescriptor note =
        new FamilyInspection.Terminology().checkFile(open("study/define.xml"), manager, true)[0];

    assertThat(note.getDescriptionTemplate()).doesNotContain("lsp terminology");
    assertThat(note.getFixes()[0].getFamilyName())
        .isEqualTo("Get SDTM terminology 2025-03-28 from NCI");
  }

  @Test
  void theZipHasAllThatThePluginNames() throws Exception {
    List<Path> jars;
    try (Stream<Path> lib = Files.list(unpacked.resolve("define-lsp/lib"))) {
      jars = lib.sorted().toList();
    }
    assertThat(jars.toString())
        .contains("lsp4j.jsonrpc", "gson")
        .doesNotContain("platform", "jupiter");
    try (FileSystem plugin = FileSystems.newFileSystem(jars.get(0))) {
      String descriptor = Files.readString(plugin.getPath("META-INF/plugin.xml"));
      List<String[]> named =
          Pattern.compile("<localInspection shortName=\"(\\w+)\"[^>]*Class=\"([^\"]+)\"")
              .matcher(descriptor)
              .results()
              .map(found -> new String[] {found.group(1), found.group(2)})
              .toList();
      assertThat(named).hasSameSizeAs(FamilyInspection.class.getDeclaredClasses());
      Pattern.compile("\"(org\\.definelsp\\.intellij[^\"]+)\"")
          .matcher(descriptor)
          .results()
          .forEach(
              found ->
                  assertThat(plugin.getPath(found.group(1).replace('.', '/') + ".class")).exists());
      assertThat(unpacked.resolve("define-lsp/lsp4ij/template.json"))
          .content()
          .contains("lsp serve");
      for (String[] inspection : named) {
        assertThat(plugin.getPath("inspectionDescriptions/" + inspection[0] + ".html")).exists();
        assertThat(plugin.getPath(inspection[1].replace('.', '/') + ".class")).exists();
        assertThat(
                ((FamilyInspection) Class.forName(inspection[1]).getConstructor().newInstance())
                    .getShortName())
            .isEqualTo(inspection[0]);
      }
    }
  }
}
