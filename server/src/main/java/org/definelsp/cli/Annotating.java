package org.definelsp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.report.AnnotatedCopy;
import org.definelsp.rules.Finding;
import org.definelsp.study.FinishedFile;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Outcome;

/** Where {@code --annotate} puts its copies. */
final class Annotating {
  private final Terminal terminal;
  private final Path folder;
  private final boolean force;

  /** The copy of each workbook. */
  private final Map<Path, Path> copies = new LinkedHashMap<>();

  /** Under {@code --watch}, a copy is replaced for as long as it is as it was written. */
  private final Map<Path, FileTime> written = new HashMap<>();

  private final List<String> failures = new ArrayList<>();

  Annotating(Terminal terminal, Path folder, boolean force) {
    this.terminal = terminal;
    this.folder = folder;
    this.force = force;
  }

  /** Stops the command, before anything is written, if a copy would replace a file. */
  void plan(List<StudyFile> files) {
    List<Path> workbooks =
        files.stream()
            .filter(file -> file instanceof FinishedFile finished && finished.isWorkbook())
            .map(StudyFile::path)
            .toList();
    copies.clear();
    failures.clear();
    for (Path workbook : workbooks) {
      Path copy = folder.resolve(nameAmong(workbooks, workbook));
      if (workbooks.stream().anyMatch(each -> isSame(each, terminal.resolve(copy)))) {
        throw new CannotCheckException(
            copy + " is one of the files to check; name another folder for the copies.");
      }
      Outputs.requireNew(terminal, List.of(copy), force || isAsWritten(copy));
      copies.put(workbook, copy);
    }
  }

  /** With as many of its folders as tell the workbooks apart. */
  private static Path nameAmong(List<Path> all, Path workbook) {
    for (Path home = workbook.getParent(); home != null; home = home.getParent()) {
      Path common = home;
      if (all.stream().allMatch(each -> each.startsWith(common))) {
        return common.relativize(workbook);
      }
    }
    return workbook.subpath(0, workbook.getNameCount());
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(second) && Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }

  private boolean isAsWritten(Path copy) {
    try {
      return Files.getLastModifiedTime(terminal.resolve(copy)).equals(written.get(copy));
    } catch (IOException e) {
      return false;
    }
  }

  /** Gives lines for the summary. */
  List<String> write(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<Path, Path> each : copies.entrySet()) {
      Path workbook = each.getKey();
      try {
        List<Finding> its =
            outcome.findings().stream()
                .filter(finding -> finding.location().path().equals(workbook))
                .toList();
        terminal.write(each.getValue(), AnnotatedCopy.of(Files.readAllBytes(workbook), its));
        written.put(each.getValue(), Files.getLastModifiedTime(terminal.resolve(each.getValue())));
        lines.add(Words.oneLine("Wrote " + each.getValue() + "."));
      } catch (IOException e) {
        failures.add(
            Outputs.name(terminal, workbook)
                + " was not annotated: "
                + CannotCheckException.reason(e)
                + ".");
      } catch (CannotCheckException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
    }
    return copies.isEmpty() ? List.of("There is no workbook to annotate.") : lines;
  }

  /** Ends the run, after its report, if a copy could not be written. */
  void requireWritten() {
    if (!failures.isEmpty()) {
      throw new CannotCheckException(String.join(" ", failures));
    }
  }
}
