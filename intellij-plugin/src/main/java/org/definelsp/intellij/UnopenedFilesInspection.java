package org.definelsp.intellij;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.intellij.analysis.AnalysisScope;
import com.intellij.codeInspection.GlobalInspectionContext;
import com.intellij.codeInspection.GlobalInspectionTool;
import com.intellij.codeInspection.InspectionManager;
import com.intellij.codeInspection.ProblemDescriptionsProcessor;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.util.Processor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For Inspect Code: the files that the IDE's own inspections never see, being binary or large. */
public final class UnopenedFilesInspection extends GlobalInspectionTool {
  /** The platform's default for {@code idea.max.intellisense.filesize}. */
  private static final long LARGEST_INSPECTED = 2500 * 1024;

  /** Part of what {@code lsp check --format json} prints. */
  record Report(List<Finding> findings) {}

  record Finding(
      String path,
      int line,
      @Nullable String sheet,
      @Nullable String cell,
      String rule,
      String severity,
      String message) {
    String describe(Path file) {
      String place = cell == null ? "line " + line : (sheet == null ? "" : sheet + "!") + cell;
      return file.getFileName()
          + ", "
          + place
          + ", "
          + severity
          + ": "
          + message
          + " ["
          + rule
          + "]";
    }
  }

  @Override
  public String getShortName() {
    return "DefineLspUnopened";
  }

  @Override
  public boolean isGraphNeeded() {
    return false;
  }

  @Override
  public void runInspection(
      AnalysisScope scope,
      InspectionManager manager,
      GlobalInspectionContext context,
      ProblemDescriptionsProcessor results) {
    Set<Path> files = new LinkedHashSet<>();
    Processor<VirtualFile> collect =
        file -> {
          if (file.getName().matches("(?i)[^~].*\\.(xls[xm]?|xpt)")
              || (StudyFiles.isText(file) && file.getLength() > LARGEST_INSPECTED)) {
            files.add(Path.of(file.getPath()));
          }
          return true;
        };
    scope.accept(collect);
    for (String message :
        files.isEmpty()
            ? List.<String>of()
            : check(ProjectChecker.of(context.getProject()).home, files)) {
      results.addProblemElement(
          context.getRefManager().getRefProject(),
          manager.createProblemDescriptor(Problem.escaped(message)));
    }
  }

  /** By their folders, since a file that is named must be a study's. */
  private static List<String> check(Path home, Set<Path> files) {
    List<String> arguments = new ArrayList<>(List.of("check", "--format", "json"));
    files.stream()
        .map(file -> file.resolveSibling("").toString())
        .distinct()
        .forEach(arguments::add);
    try {
      CommandLine.Ending ending = CommandLine.run(home, arguments);
      Report report = new Gson().fromJson(ending.output(), Report.class);
      if (report == null) {
        return ending.errors().startsWith("lsp: Nothing to check")
            ? List.of()
            : List.of("Define LSP has not checked these files: " + ending.errors());
      }
      return report.findings.stream()
          .filter(each -> files.contains(home.resolve(each.path).normalize()))
          .map(each -> each.describe(home.resolve(each.path)))
          .toList();
    } catch (IOException | JsonParseException e) {
      return List.of("Define LSP has not checked these files: " + e.getMessage());
    }
  }
}
