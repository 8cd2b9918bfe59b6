package org.definelsp.intellij;

import com.intellij.openapi.actionSystem.AnAction;
import com.intellij.openapi.actionSystem.AnActionEvent;
import com.intellij.openapi.actionSystem.CommonDataKeys;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.VirtualFile;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import javax.swing.JOptionPane;

/** An action on the file or folder that is selected or being edited. */
public abstract class FileAction extends AnAction {
  @Override
  public void actionPerformed(AnActionEvent event) {
    Project project = event.getProject();
    VirtualFile file = event.getData(CommonDataKeys.VIRTUAL_FILE);
    if (project != null && file != null) {
      try {
        perform(project, Path.of(file.getPath()));
      } catch (IOException e) {
        JOptionPane.showMessageDialog(
            null, e.getMessage(), "Define LSP", JOptionPane.ERROR_MESSAGE);
      }
    }
  }

  abstract void perform(Project project, Path file) throws IOException;

  /** Writes define.xml beside a spec, or changes in it only what differs. */
  public static final class Generate extends FileAction {
    @Override
    void perform(Project project, Path spec) {
      Path define =
          Files.isDirectory(spec) ? spec.resolve("define.xml") : spec.resolveSibling("define.xml");
      CommandLine.inBackground(
          project,
          "Generating define.xml",
          List.of("export", "define", spec.toString(), "-o", define.toString(), "--update"),
          () -> CommandLine.open(project, define));
    }
  }

  /** Shows define.xml in the browser, as a reviewer sees it. */
  public static final class Preview extends FileAction {
    private final Browser browser;

    /** Opens a page. */
    interface Browser {
      void browse(URI page) throws IOException;
    }

    public Preview() {
      this(page -> Desktop.getDesktop().browse(page));
    }

    Preview(Browser browser) {
      this.browser = browser;
    }

    @Override
    void perform(Project project, Path define) throws IOException {
      Path page = CommandLine.temporary("define.html");
      CommandLine.inBackground(
          project,
          "Showing define.xml",
          List.of("render", define.toString(), "-o", page.toString()),
          () -> {
            // The page lies elsewhere, so that it overwrites nothing, but its documents do not.
            String folder = define.resolveSibling("").toUri().toString().replace("&", "&amp;");
            Files.writeString(
                page,
                Files.readString(page)
                    .replaceAll(
                        "(<a [^>]*?href=\")(?!#|[a-z]+:)",
                        "$1" + Matcher.quoteReplacement(folder)));
            browser.browse(page.toUri());
          });
    }
  }
}
