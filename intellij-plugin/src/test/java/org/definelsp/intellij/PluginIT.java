package org.definelsp.intellij;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import com.intellij.codeInspection.InspectionManager;
import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.codeInspection.ProblemHighlightType;
import com.intellij.core.CoreApplicationEnvironment;
import com.intellij.core.CoreProjectEnvironment;
import com.intellij.openapi.Disposable;
import com.intellij.openapi.command.CommandProcessor;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.fileTypes.PlainTextFileType;
import com.intellij.openapi.fileTypes.PlainTextParserDefinition;
import com.intellij.openapi.progress.EmptyProgressIndicator;
import com.intellij.openapi.progress.ProcessCanceledException;
import com.intellij.openapi.progress.ProgressManager;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.util.Disposer;
import com.intellij.openapi.util.TextRange;
import com.intellij.psi.PsiFile;
import com.intellij.psi.PsiManager;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The platform's own files and documents, and the server from the built zip. */
class PluginIT {
  @TempDir static Path unpacked;
  private static CoreApplicationEnvironment application;
  @TempDir Path folder;
  private final Disposable lifetime = Disposer.newDisposable();
  private Project project;

  /** Only the IDE can make a descriptor. This one gives back what it was made of. */
  private final InspectionManager manager =
      mock(
          InspectionManager.class,
          made ->
              mock(
                  ProblemDescriptor.class,
                  asked ->
                      made.getRawArguments()[
                          List.of(
                                  "getPsiElement",
                                  "getTextRangeInElement",
                                  "getDescriptionTemplate",
                                  "getHighlightType",
                                  "",
                                  "getFixes")
                              .indexOf(asked.getMethod().getName())]));

  @BeforeAll
  static void unpack() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("plugin.zip")));
        Stream<Path> entries = Files.walk(zip.getPath("/define-lsp"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, unpacked.resolve(entry.toString().substring(1)));
      }
    }
    application = new CoreApplicationEnvironment(Disposer.newDisposable());
    application.registerFileType(PlainTextFileType.INSTANCE, "xml");
    application.registerFileType(PlainTextFileType.INSTANCE, "csv");
    application.registerParserDefinition(new PlainTextParserDefinition());
  }

  @BeforeEach
  void openProject() {
    project = new CoreProjectEnvironment(lifetime, application).getProject();
    install(unpacked.resolve("define-lsp/server"));
  }

  private void install(Path home) {
    ProjectChecker checker = new ProjectChecker(home);
    project.putUserData(ProjectChecker.KEY, checker);
    Disposer.register(project, checker);
  }

  @AfterEach
  void noProcessOutlivesTheProject() throws Exception {
    List<ProcessHandle> started = servers();
    Disposer.dispose(lifetime);
    for (ProcessHandle process : started) {
      process.onExit().get(1, TimeUnit.MINUTES);
    }
    assertThat(servers()).isEmpty();
  }

  private static List<ProcessHandle> servers() {
    return ProcessHandle.current().children().toList();
  }

  private PsiFile open(String example) throws IOException {
    Path file =
        Files.copy(Path.of("../examples", example), folder.resolve(Path.of(example).getFileName()));
    return PsiManager.getInstance(project)
        .findFile(application.getLocalFileSystem().findFileByIoFile(file.toFile()));
  }

  private void type(Document document, String old, String typed) {
    int at = document.getText().indexOf(old);
    command(() -> document.replaceString(at, at + old.length(), typed));
  }

  private void command(Runnable change) {
    CommandProcessor.getInstance().executeCommand(project, change, "", null);
  }

  private List<ProblemDescriptor> errors(FamilyInspection inspection, PsiFile file) {
    return Stream.of(inspection.checkFile(file, manager, true))
        .filter(problem -> problem.getHighlightType() == ProblemHighlightType.GENERIC_ERROR)
        .toList();
  }

  private void fix(ProblemDescriptor problem, int which) {
    command(() -> ((LocalQuickFix) problem.getFixes()[which]).applyFix(project, problem));
  }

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
  void otherFilesStartNoServer() throws IOException {
    assertThat(errors(new FamilyInspection.Xml(), open("../pom.xml"))).isEmpty();
    assertThat(servers()).isEmpty();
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
          Pattern.compile("shortName=\"(\\w+)\"[^>]*Class=\"([^\"]+)\"")
              .matcher(descriptor)
              .results()
              .map(found -> new String[] {found.group(1), found.group(2)})
              .toList();
      assertThat(named).hasSameSizeAs(FamilyInspection.class.getDeclaredClasses());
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
