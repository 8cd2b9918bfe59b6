package org.definelsp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.definelsp.report.Diffs;
import org.definelsp.rules.Fixes;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Fixer;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.StudyByStudy;
import org.definelsp.workspace.Workspace;

/** The fixing that {@code lsp check} does, one study after the other, and its account of it. */
final class FixRun {
  private final Terminal terminal;
  private final Targets targets;
  private final Workspace workspace;
  private final Optional<Workspace> unfiltered;
  private final boolean unsafeToo;
  private final boolean workbooksToo;

  /** The path by which each file is fixed, as links may lead to it by several. */
  private final Map<Path, Path> byRealPath = new HashMap<>();

  private final List<String> changed = new ArrayList<>();
  private final List<String> removed = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private int fixed;
  private int leftInWorkbooks;

  /**
   * @param unfiltered a workspace that hides no finding, if the run hides some
   */
  FixRun(
      Terminal terminal,
      Targets targets,
      Workspace workspace,
      Optional<Workspace> unfiltered,
      boolean unsafeToo,
      boolean workbooksToo) {
    this.workbooksToo = workbooksToo;
    this.terminal = terminal;
    this.targets = targets;
    this.workspace = workspace;
    this.unfiltered = unfiltered;
    this.unsafeToo = unsafeToo;
  }

  void show(StudyByStudy studies) {
    studies.inTurn(
        (files, check) -> {
          Fixer.Result result = fix(files, check);
          for (Fixer.Change change : result.changes()) {
            terminal.out().print(Diffs.unified(targets.nameOf(change.before().path()), change));
            count(change.before().path(), change.fixes(), result);
          }
          for (Fixer.WorkbookChange change : result.workbooks()) {
            terminal.out().print(Diffs.ofCells(targets.nameOf(change.after().path()), change));
            count(change.after().path(), change.fixes(), result);
          }
          return new Outcome(List.of(), List.of(), 0);
        });
    terminal.err().println(extent() + "; nothing was written.");
    details("Would remove").forEach(terminal.err()::println);
  }

  /** Writes the files, and gives what is left. */
  Outcome apply(StudyByStudy studies) {
    return studies.inTurn(
        (files, check) -> {
          Fixer.Result result = fix(files, check);
          int failed = failures.size();
          for (Fixer.Change change : result.changes()) {
            write(change::write, change.before().path(), change.fixes(), result);
          }
          for (Fixer.WorkbookChange change : result.workbooks()) {
            write(change::write, change.after().path(), change.fixes(), result);
          }
          if (failures.size() == failed
              && result.workbooks().isEmpty()
              && (result.changes().isEmpty() || files.stream().allMatch(this::isFirstPath))) {
            return result.remaining();
          }
          files.forEach(workspace::changedOnDisk);
          return check.apply(Snapshot.DISK);
        });
  }

  /** What {@link #apply} did, as lines of the summary. */
  List<String> account() {
    List<String> lines = new ArrayList<>(List.of("Applied " + extent() + "."));
    changed.forEach(name -> lines.add("Changed " + name));
    lines.addAll(details("Removed"));
    return lines;
  }

  /** Ends the run, after its report, if a file could not be written. */
  void requireWritten() {
    if (!failures.isEmpty()) {
      failures
          .subList(0, failures.size() - 1)
          .forEach(failure -> terminal.err().println("lsp: " + Words.oneLine(failure)));
      throw new CannotCheckException(failures.get(failures.size() - 1));
    }
  }

  private Fixer.Result fix(List<Path> files, Function<Snapshot, Outcome> check) {
    Fixer.Result result = fix(files, check, workbooksToo);
    if (!workbooksToo
        && Fixes.of(result.remaining().findings(), unsafeToo, true).stream()
            .anyMatch(Fix::isInWorkbook)) {
      leftInWorkbooks +=
          fix(files, check, true).workbooks().stream().mapToInt(Fixer.WorkbookChange::fixes).sum();
    }
    unfiltered.ifPresent(all -> all.letGo(files));
    result.leftOut().forEach(note -> leftOut.add(line(note)));
    return result;
  }

  private Fixer.Result fix(
      List<Path> files, Function<Snapshot, Outcome> check, boolean inWorkbooks) {
    Set<Path> mine = files.stream().filter(this::isFirstPath).collect(Collectors.toSet());
    return Fixer.fix(
        Snapshot.DISK,
        new Fixer.Job(
            check,
            unfiltered.map(all -> snapshot -> all.check(files, snapshot, () -> {})),
            mine::contains,
            unsafeToo,
            inWorkbooks ? files : List.of()));
  }

  private boolean isFirstPath(Path file) {
    try {
      return byRealPath.computeIfAbsent(file.toRealPath(), first -> file).equals(file);
    } catch (IOException e) {
      // It has gone, and has its finding for that.
      return false;
    }
  }

  private void write(Runnable writing, Path path, int fixes, Fixer.Result result) {
    try {
      writing.run();
      count(path, fixes, result);
    } catch (CannotCheckException e) {
      failures.add(String.valueOf(e.getMessage()));
    }
  }

  private void count(Path path, int fixes, Fixer.Result result) {
    fixed += fixes;
    changed.add(Words.oneLine(targets.nameOf(path)));
    result.removed().stream()
        .filter(note -> note.path().equals(path))
        .forEach(note -> removed.add(line(note)));
  }

  private String line(Fixer.Note note) {
    return Words.oneLine("  " + targets.nameOf(note.path()) + ": " + note.text());
  }

  private List<String> details(String removing) {
    List<String> lines = new ArrayList<>();
    if (!removed.isEmpty()) {
      lines.add(removing + ", for these findings:");
      lines.addAll(removed);
    }
    if (!leftOut.isEmpty()) {
      lines.add("Left out, to be judged in an editor:");
      lines.addAll(leftOut);
    }
    if (leftInWorkbooks > 0) {
      lines.add("--fix-workbooks would make " + fixes(leftInWorkbooks) + " in workbooks.");
    }
    return lines;
  }

  private String extent() {
    return fixes(fixed) + " in " + Words.count(changed.size(), "file");
  }

  private static String fixes(int count) {
    return count + (count == 1 ? " fix" : " fixes");
  }
}
