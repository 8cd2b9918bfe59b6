package org.definelsp.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.rules.Repeats;
import org.definelsp.text.Edit;
import org.definelsp.text.SheetChange;
import org.definelsp.text.Source;
import org.definelsp.workbook.Draft;
import org.definelsp.workbook.RefusedException;

/** Applies fixes in memory, pass after pass, since one fix may bring the next to light. */
public final class Fixer {
  private static final int MOST_PASSES = 40;

  /** Safe fixes come before guesses, which they may make needless, and earlier layers first. */
  private static final Comparator<Remedy> STAGE =
      Comparator.comparing((Remedy remedy) -> !remedy.fix().safe())
          .thenComparing(Remedy::removesUnused)
          .thenComparing(Remedy::layer);

  private final Job job;
  private final WorkbookFiles workbooks;
  private final Map<Remedy.Key, Refusal> leftOut = new LinkedHashMap<>();

  /** What could be removed as unused before any guess was made. */
  private Set<Remedy.Key> unused = Set.of();

  private record Refusal(String kind, Note note) {}

  private Fixer(Job job) {
    this.job = job;
    this.workbooks = new WorkbookFiles(job.workbooks());
  }

  /**
   * What to fix.
   *
   * @param check gives the findings to fix; only the files that it reports on are changed
   * @param unfiltered where {@code check} hides findings, one that does not, to judge the fixes by
   * @param workbooks the files among which workbooks may be changed too
   */
  @Internal
  public record Job(
      Function<Snapshot, Outcome> check,
      Optional<Function<Snapshot, Outcome>> unfiltered,
      Predicate<Path> mayChange,
      boolean unsafeToo,
      List<Path> workbooks) {}

  /** One workbook before and after so many fixes. */
  @Internal
  public record WorkbookChange(Draft before, Draft after, List<SheetChange> cells, int fixes) {
    /** Refuses if the file is open in Excel or no longer what was read. */
    public void write() {
      try {
        WorkbookFiles.save(after, after.path(), Optional.of(WorkbookFiles.hashOf(before.bytes())));
      } catch (RefusedException e) {
        throw new CannotCheckException(e.reason());
      }
    }
  }

  /** A line for the summary about a fix in a file. */
  @Internal
  public record Note(Path path, String text) {}

  /** One file before and after so many fixes. */
  public record Change(Source before, Source after, @Internal int fixes) {
    public Change(Source before, Source after) {
      this(before, after, 1);
    }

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

  /**
   * What fixing did, and what is left after it.
   *
   * @param removed each guess that took text away
   * @param leftOut each kind of fix that was tried and would have done harm
   */
  public record Result(
      List<Change> changes,
      int fixed,
      Outcome remaining,
      @Internal List<Note> removed,
      @Internal List<Note> leftOut,
      @Internal List<WorkbookChange> workbooks) {
    public Result(List<Change> changes, int fixed, Outcome remaining) {
      this(changes, fixed, remaining, List.of(), List.of(), List.of());
    }
  }

  /** Only files that {@code check} reports on are changed. */
  public static Result fix(Snapshot start, Function<Snapshot, Outcome> check, boolean unsafeToo) {
    return fix(start, new Job(check, Optional.empty(), path -> true, unsafeToo, List.of()));
  }

  @Internal
  public static Result fix(Snapshot start, Job job) {
    Fixer fixer = new Fixer(job);
    Revision revision = new Revision(job, fixer.workbooks, start, List.of());
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      List<Remedy> batch = fixer.nextBatch(revision);
      if (batch.isEmpty()) {
        break;
      }
      revision = Screening.apply(revision, batch, fixer::leaveOut);
    }
    return fixer.result(start, revision);
  }

  private List<Remedy> nextBatch(Revision revision) {
    List<Remedy> offered =
        revision.remedies(Repeats.unfold(revision.shown().findings()), job.unsafeToo());
    if (revision.applied().stream().allMatch(remedy -> remedy.fix().safe())) {
      unused =
          offered.stream()
              .filter(Remedy::removesUnused)
              .map(Remedy::key)
              .collect(Collectors.toSet());
    }
    Map<Path, Remedy.Layer> broken = revision.brokenLayers();
    List<Remedy> ready =
        offered.stream()
            .filter(remedy -> !leftOut.containsKey(remedy.key()))
            .filter(remedy -> !remedy.removesUnused() || unused.contains(remedy.key()))
            .filter(remedy -> remedy.fix().safe() || !restsOnBrokenText(remedy, broken))
            .toList();
    return ready.stream()
        .min(STAGE)
        .map(
            first ->
                Remedy.compatible(
                    ready.stream().filter(remedy -> STAGE.compare(remedy, first) == 0).toList()))
        .orElse(List.of());
  }

  /**
   * No guess is made about XML that cannot be read, and none deletes beside an earlier layer's
   * error.
   */
  private static boolean restsOnBrokenText(Remedy remedy, Map<Path, Remedy.Layer> broken) {
    return broken.entrySet().stream()
        .filter(
            file ->
                file.getKey().equals(remedy.finding().location().path())
                    || file.getKey().equals(pathOf(remedy))
                    || remedy.restsOnOtherFiles())
        .map(Map.Entry::getValue)
        .anyMatch(
            layer ->
                layer.compareTo(remedy.layer()) < 0
                    && (layer == Remedy.Layer.SYNTAX || remedy.losesText()));
  }

  private void leaveOut(Remedy remedy, String harm) {
    String text = remedy.fix().title() + " (" + remedy.finding().rule() + "), as " + harm;
    leftOut.put(
        remedy.key(), new Refusal(pathOf(remedy) + remedy.kind(), new Note(pathOf(remedy), text)));
  }

  private List<Note> refusals() {
    return leftOut.values().stream()
        .collect(
            Collectors.groupingBy(
                Refusal::kind,
                LinkedHashMap::new,
                Collectors.mapping(Refusal::note, Collectors.toList())))
        .values()
        .stream()
        .map(
            alike ->
                alike.size() == 1
                    ? alike.get(0)
                    : new Note(
                        alike.get(0).path,
                        alike.get(0).text + " Likewise " + (alike.size() - 1) + " more."))
        .toList();
  }

  private static Path pathOf(Remedy remedy) {
    return remedy.fix().edits().get(0).source().path();
  }

  private Result result(Snapshot start, Revision last) {
    Map<Path, Source> originals = new TreeMap<>();
    Set<List<Edit>> fixes = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Path, Integer> counts = new HashMap<>();
    List<Note> removed = new ArrayList<>();
    for (Remedy remedy : last.applied()) {
      if (fixes.add(remedy.fix().edits())) {
        remedy
            .fix()
            .edits()
            .forEach(edit -> originals.putIfAbsent(edit.source().path(), edit.source()));
        counts.merge(pathOf(remedy), 1, Integer::sum);
        if (remedy.losesText()) {
          removed.add(
              new Note(
                  pathOf(remedy),
                  remedy.finding().statement() + " (" + remedy.fix().title() + ")"));
        }
      }
    }
    List<Change> changes =
        originals.values().stream()
            .filter(Source::isEditable)
            .map(
                before ->
                    new Change(
                        before,
                        last.snapshot().text(before.path()).orElseThrow(),
                        counts.getOrDefault(before.path(), 0)))
            .filter(change -> !change.before().text().equals(change.after().text()))
            .toList();
    List<WorkbookChange> cells =
        originals.keySet().stream()
            .flatMap(path -> last.snapshot().workbook(path).stream())
            .map(
                after ->
                    new WorkbookChange(
                        start
                            .workbook(after.path())
                            .orElseGet(() -> workbooks.asRead(after.path())),
                        after,
                        after.changesSince(start.workbook(after.path())),
                        counts.getOrDefault(after.path(), 0)))
            .toList();
    leftOut.keySet().removeIf(key -> last.count(key) == 0);
    return new Result(
        changes, fixes.size(), withoutFalseHope(last.shown()), removed, refusals(), cells);
  }

  /** The report must not promise that another run would apply what this one left out. */
  private Outcome withoutFalseHope(Outcome outcome) {
    return leftOut.isEmpty()
        ? outcome
        : outcome.withFindings(
            Repeats.fold(
                Repeats.unfold(outcome.findings()).stream()
                    .map(
                        finding ->
                            leftOut.containsKey(Remedy.Key.of(finding))
                                ? finding.withFixes(
                                    finding.allFixes().stream()
                                        .map(fix -> fix.manualIf(true))
                                        .toList())
                                : finding)
                    .toList()));
  }
}
