package org.definelsp.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.definelsp.rules.Fixes;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Source;

/** Applies fixes in memory, pass after pass, since one fix may bring the next to light. */
public final class Fixer {
  private static final int MOST_PASSES = 12;

  private Fixer() {}

  /** One file before and after. */
  public record Change(Source before, Source after) {
    /** Refuses if the file is no longer what was read, so that nobody's work is overwritten. */
    public void write() {
      try {
        if (!Arrays.equals(
            Files.readAllBytes(before.path()), before.encoding().encode(before.text()))) {
          throw new CannotCheckException(
              before.path()
                  + " was changed by another program, or has bytes that are not text. It was left"
                  + " as it is.");
        }
        AtomicFiles.write(after.path(), after.encoding().encode(after.text()));
      } catch (IOException e) {
        throw new CannotCheckException("write", after.path(), e);
      }
    }
  }

  /** What fixing did, and what is left after it. */
  public record Result(List<Change> changes, int fixed, Outcome remaining) {}

  /** Only files that {@code check} reports on are changed. */
  public static Result fix(Snapshot start, Function<Snapshot, Outcome> check, boolean unsafeToo) {
    Map<Path, Source> originals = new TreeMap<>();
    Snapshot snapshot = start;
    Outcome outcome = check.apply(snapshot);
    Set<Path> mine = outcome.files().stream().map(StudyFile::path).collect(Collectors.toSet());
    int fixed = 0;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      // Guesses wait until nothing safe is left, as a safe fix may make them needless.
      List<Fix> fixes = within(mine, Fixes.of(outcome.findings(), false));
      fixes =
          Fixes.compatible(
              fixes.isEmpty() && unsafeToo
                  ? within(mine, Fixes.of(outcome.findings(), true))
                  : fixes);
      if (fixes.isEmpty()) {
        break;
      }
      for (List<Edit> edits :
          Fixes.compatibleEdits(fixes).stream()
              .collect(Collectors.groupingBy(edit -> edit.source().path()))
              .values()) {
        Source source = edits.get(0).source();
        originals.putIfAbsent(source.path(), source);
        snapshot =
            snapshot.with(
                Source.of(source.path(), Edit.apply(source.text(), edits), source.encoding()));
      }
      fixed += fixes.size();
      outcome = check.apply(snapshot);
    }
    Snapshot last = snapshot;
    List<Change> changes =
        originals.values().stream()
            .map(before -> new Change(before, last.text(before.path()).orElseThrow()))
            .filter(change -> !change.before().text().equals(change.after().text()))
            .toList();
    return new Result(changes, fixed, outcome);
  }

  private static List<Fix> within(Set<Path> files, List<Fix> fixes) {
    return fixes.stream()
        .filter(fix -> fix.edits().stream().allMatch(edit -> files.contains(edit.source().path())))
        .toList();
  }
}
