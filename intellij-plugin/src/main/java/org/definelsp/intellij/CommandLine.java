package org.definelsp.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.intellij.openapi.fileEditor.FileDocumentManager;
import com.intellij.openapi.progress.ProgressIndicator;
import com.intellij.openapi.progress.ProgressManager;
import com.intellij.openapi.progress.Task;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.StandardFileSystems;
import com.intellij.openapi.vfs.VirtualFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JOptionPane;

/**
 * Runs {@code lsp} from the plugin's jar, with no shell. Its folder is the jar's, so paths must be
 * absolute.
 */
final class CommandLine {
  private static final int STEP_MS = 20;

  record Ending(int status, String output, String errors) {}

  /** What follows a command that has ended well. */
  interface Sequel {
    void run() throws IOException;
  }

  private CommandLine() {}

  static ProcessBuilder of(Path home, List<String> options, List<String> arguments)
      throws IOException {
    Path jar = home.resolve("define-lsp.jar");
    if (!Files.isRegularFile(jar)) {
      throw new IOException(jar + " is missing; install the plugin again");
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@jvm.options"));
    Stream.of(options, List.of("-jar", jar.toString()), arguments).forEach(command::addAll);
    return new ProcessBuilder(command).directory(home.toFile());
  }

  /** The user can cancel the wait, which ends the process. */
  static Ending run(Path home, List<String> arguments) throws IOException {
    Path output = Files.createTempFile("define-lsp", ".out");
    Path errors = Files.createTempFile("define-lsp", ".err");
    Process process =
        of(home, List.of(), arguments)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      while (!process.waitFor(STEP_MS, TimeUnit.MILLISECONDS)) {
        ProgressManager.checkCanceled();
      }
      return new Ending(
          process.exitValue(),
          new String(Files.readAllBytes(output), UTF_8),
          new String(Files.readAllBytes(errors), UTF_8));
    } catch (InterruptedException e) {
      throw new IOException("it was interrupted", e);
    } finally {
      process.destroy();
      Stream.of(output, errors).forEach(file -> file.toFile().deleteOnExit());
    }
  }

  /** Saves the user's edits first. What the command prints opens in an editor. */
  static void inBackground(Project project, String title, List<String> arguments, Sequel then) {
    FileDocumentManager.getInstance().saveAllDocuments();
    new Task.Backgroundable(project, title) {
      private String said = "";
      private boolean done;

      @Override
      public void run(ProgressIndicator progress) {
        try {
          Ending ending = CommandLine.run(ProjectChecker.of(project).home, arguments);
          said = ending.output + ending.errors;
          done = ending.status <= 1;
        } catch (IOException e) {
          said = String.valueOf(e.getMessage());
        }
      }

      @Override
      public void onSuccess() {
        try {
          if (!said.isBlank()) {
            Path log = Files.writeString(temporary("Define LSP.txt"), said);
            open(project, log);
          }
          if (done) {
            then.run();
          }
        } catch (IOException e) {
          JOptionPane.showMessageDialog(null, e.getMessage(), title, JOptionPane.ERROR_MESSAGE);
        }
      }
    }.queue();
  }

  static Path temporary(String name) throws IOException {
    Path folder = Files.createTempDirectory("define-lsp");
    folder.toFile().deleteOnExit();
    folder.resolve(name).toFile().deleteOnExit();
    return folder.resolve(name);
  }

  static void open(Project project, Path path) {
    VirtualFile file =
        StandardFileSystems.local()
            .refreshAndFindFileByPath(path.toString().replace(File.separatorChar, '/'));
    if (file != null) {
      file.refresh(false, false);
      StudyFiles.show(project, file, 0);
    }
  }
}
