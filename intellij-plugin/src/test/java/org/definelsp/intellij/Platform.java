package org.definelsp.intellij;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import com.intellij.codeInspection.InspectionManager;
import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.codeInspection.ProblemHighlightType;
import com.intellij.core.CoreApplicationEnvironment;
import com.intellij.core.CoreProjectEnvironment;
import com.intellij.ide.util.PsiNavigationSupport;
import com.intellij.mock.MockApplication;
import com.intellij.mock.MockApplicationEx;
import com.intellij.openapi.Disposable;
import com.intellij.openapi.command.CommandProcessor;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.fileTypes.PlainTextFileType;
import com.intellij.openapi.fileTypes.PlainTextParserDefinition;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.util.Disposer;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.openapi.vfs.local.CoreLocalFileSystem;
import com.intellij.pom.Navigatable;
import com.intellij.psi.PsiFile;
import com.intellij.psi.PsiManager;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The platform's own files and documents, and the server from the built zip. */
abstract class Platform {
  @TempDir static Path unpacked;
  static CoreApplicationEnvironment application;
  @TempDir Path folder;
  final Disposable lifetime = Disposer.newDisposable();
  Project project;
  final List<String> log = new CopyOnWriteArrayList<>();

  /** What the plugin has asked the IDE to open, as a name and an offset. */
  static final List<String> SHOWN = new CopyOnWriteArrayList<>();

  /** Only the IDE can make a descriptor. This one gives back what it was made of. */
  final InspectionManager manager =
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
    if (application != null) {
      return;
    }
    application =
        new CoreApplicationEnvironment(Disposer.newDisposable()) {
          @Override
          protected CoreLocalFileSystem createLocalFileSystem() {
            return new OneFileForEachPath();
          }

          @Override
          protected MockApplication createApplication(Disposable parent) {
            return new RunsAtOnce(parent);
          }
        };
    application.registerFileType(PlainTextFileType.INSTANCE, "xml");
    application.registerFileType(PlainTextFileType.INSTANCE, "csv");
    application.registerApplicationService(
        PsiNavigationSupport.class,
        mock(
            PsiNavigationSupport.class,
            asked -> {
              SHOWN.add(asked.<VirtualFile>getArgument(1).getName() + ":" + asked.getArgument(2));
              return mock(Navigatable.class);
            }));
    application.registerParserDefinition(new PlainTextParserDefinition());
  }

  @BeforeEach
  void openProject() {
    SHOWN.clear();
    project = new CoreProjectEnvironment(lifetime, application).getProject();
    install(unpacked.resolve("define-lsp/server"));
  }

  void install(Path home) {
    ProjectChecker checker = new ProjectChecker(home, log::add);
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

  static List<ProcessHandle> servers() {
    return ProcessHandle.current().children().toList();
  }

  PsiFile open(String example) throws IOException {
    return write(
        Path.of(example).getFileName().toString(),
        Files.readString(Path.of("../examples", example)));
  }

  PsiFile write(String name, String text) throws IOException {
    return PsiManager.getInstance(project)
        .findFile(find(Files.writeString(folder.resolve(name), text)));
  }

  static VirtualFile find(Path file) {
    return application.getLocalFileSystem().findFileByIoFile(file.toFile());
  }

  void type(Document document, String old, String typed) {
    int at = document.getText().indexOf(old);
    command(() -> document.replaceString(at, at + old.length(), typed));
  }

  void command(Runnable change) {
    CommandProcessor.getInstance().executeCommand(project, change, "", null);
  }

  List<ProblemDescriptor> errors(FamilyInspection inspection, PsiFile file) {
    return Stream.of(inspection.checkFile(file, manager, true))
        .filter(problem -> problem.getHighlightType() == ProblemHighlightType.GENERIC_ERROR)
        .toList();
  }

  void fix(ProblemDescriptor problem, int which) {
    command(() -> ((LocalQuickFix) problem.getFixes()[which]).applyFix(project, problem));
  }

  /** As in the IDE, where a path has one file and so one document. */
  private static final class OneFileForEachPath extends CoreLocalFileSystem {
    private final Map<File, VirtualFile> known = new ConcurrentHashMap<>();

    @Override
    public VirtualFile findFileByIoFile(File file) {
      return known.computeIfAbsent(file, super::findFileByIoFile);
    }

    @Override
    public VirtualFile findFileByPath(String path) {
      return findFileByIoFile(new File(path));
    }
  }

  /** The platform's stand-in would run no task. */
  private static final class RunsAtOnce extends MockApplicationEx {
    RunsAtOnce(Disposable parent) {
      super(parent);
    }

    @Override
    public boolean runProcessWithProgressSynchronously(
        Runnable work,
        String title,
        boolean cancellable,
        Project project,
        JComponent parent,
        String cancel) {
      work.run();
      return true;
    }
  }
}
