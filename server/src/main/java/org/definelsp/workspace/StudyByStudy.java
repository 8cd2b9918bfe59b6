package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Faults;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.study.FinishedFile;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Source;

/**
 * A run over any number of studies on disk. It lets go of each when it is finished, and keeps only
 * what a report needs.
 */
@Internal
public final class StudyByStudy {
  private static final int MOST_AT_ONCE = 4;

  /** Studies share the heap only while their files together are this much smaller than it. */
  private static final int HEAP_PER_BYTE = 100;

  private final Workspace workspace;
  private final List<StudyGroup> studies;
  private final UnaryOperator<List<Finding>> sieve;
  private final Needs needs;
  private final ConfigurationCheck configured;

  /**
   * What a report shows of the things that take time to work out or room to keep.
   *
   * @param places the outcome is to answer {@link Outcome#placesOf}, and to have its studies' heads
   * @param fingerprints the findings are to answer {@link Finding#fingerprint}
   * @param variables the variables of each spec are to be counted
   * @param repeats how many further places of a folded finding are listed
   */
  public record Needs(
      boolean places, boolean fingerprints, boolean variables, int repeats, Grain grain) {
    public static final Needs ALL = new Needs(true, true, true, Integer.MAX_VALUE, Grain.CAUSE);
  }

  /** What a report has one finding for. */
  public enum Grain {
    CAUSE,
    PLACE,
    /** Each place, and each record of a dataset. */
    RECORD;

    private List<Finding> of(List<Finding> folded) {
      List<Finding> places = Repeats.unfold(folded);
      return switch (this) {
        case CAUSE -> Repeats.foldByCause(places);
        case PLACE -> places;
        case RECORD -> places.stream().flatMap(Finding::byRecord).toList();
      };
    }
  }

  /** What is done with one study. */
  public interface Work {
    /**
     * Gives the outcome to report.
     *
     * @param check checks these files; what is wrong with a configuration is added at the end
     */
    Outcome on(List<Path> files, Function<Snapshot, Outcome> check);
  }

  /**
   * Reads no file of a study yet.
   *
   * @param sieve sees each study's findings one by one, before repeated ones are folded
   */
  public StudyByStudy(
      Workspace workspace, List<Path> files, UnaryOperator<List<Finding>> sieve, Needs needs) {
    this.workspace = workspace;
    this.studies = workspace.groups(files, Snapshot.DISK);
    this.sieve = sieve;
    this.needs = needs;
    this.configured = workspace.configurationCheck();
  }

  /** Works on one study after the other, on this thread. */
  public Outcome inTurn(Work work) {
    return whole(studies.stream().map(study -> one(study, work)).toList());
  }

  /** Checks small studies side by side, and a large one alone so that it starves no other. */
  public Outcome check() {
    Work work = (files, check) -> check.apply(Snapshot.DISK);
    if (studies.size() < 2) {
      return inTurn(work);
    }
    int room = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    Semaphore free = new Semaphore(room);
    ExecutorService workers =
        Executors.newFixedThreadPool(
            Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()));
    try {
      List<CompletableFuture<Outcome>> parts = new ArrayList<>();
      for (StudyGroup study : studies) {
        int weight =
            (int) Math.min(room, study.files().stream().mapToLong(FileCache::weight).sum());
        free.acquireUninterruptibly(weight);
        parts.add(
            CompletableFuture.supplyAsync(() -> one(study, work), workers)
                .whenComplete((outcome, failure) -> free.release(weight)));
      }
      return whole(parts.stream().map(CannotCheckException::resultOf).toList());
    } finally {
      workers.shutdownNow();
    }
  }

  private Outcome whole(List<Outcome> parts) {
    List<Finding> problems = configured.findings(studies, Snapshot.DISK, () -> {});
    Outcome rest = new Outcome(List.of(), problems, 0).folded(sieve);
    return Outcome.of(Stream.concat(parts.stream(), Stream.of(rest)).toList());
  }

  private Outcome one(StudyGroup study, Work work) {
    Function<Snapshot, Outcome> check =
        snapshot ->
            workspace
                .checker()
                .checkStudy(study, snapshot, () -> {}, configured.used())
                .folded(sieve);
    Outcome outcome =
        Faults.contain(
            () -> finished(work.on(List.copyOf(study.files()), check)),
            fault -> failed(study, fault));
    if (studies.size() > 1) {
      workspace.letGo(study);
    }
    return outcome;
  }

  /** The last resort, for a fault that no single file can be blamed for. */
  private Outcome failed(StudyGroup study, Throwable fault) {
    if (fault instanceof CannotCheckException refusal) {
      throw refusal;
    }
    List<StudyFile> files =
        study.files().stream()
            .flatMap(path -> workspace.read(path, Snapshot.DISK).stream())
            .<StudyFile>map(file -> FinishedFile.of(file, List.of(), false))
            .toList();
    return new Outcome(
        files,
        files.stream()
            .map(file -> workspace.log().failure(StudyCheck.startOf(file.path()), "The run", fault))
            .toList(),
        0,
        List.of(),
        List.of(study.together(List::of, () -> StudyHead.NONE)));
  }

  private Outcome finished(Outcome outcome) {
    List<Finding> shown = needs.grain.of(outcome.findings());
    List<Location> asked =
        needs.places ? shown.stream().map(Finding::location).toList() : List.of();
    List<StudyFile> files =
        outcome.files().stream()
            .<StudyFile>map(file -> FinishedFile.of(file, asked, needs.variables))
            .toList();
    // A study that is alone is in nobody's way, so what no report shows need not be worked out.
    List<Finding> findings = studies.size() > 1 ? settled(shown) : shown;
    return new Outcome(
        files,
        findings,
        outcome.hidden(),
        outcome.skipped(),
        outcome.studies().stream().map(study -> study.settled(needs.places)).toList());
  }

  private List<Finding> settled(List<Finding> findings) {
    List<Finding> settled =
        findings.stream()
            .map(finding -> finding.settled(needs.repeats, needs.fingerprints))
            .toList();
    settled.stream().flatMap(StudyByStudy::sources).forEach(Source::pack);
    return settled;
  }

  private static Stream<Source> sources(Finding finding) {
    return Stream.of(
            Stream.of(finding.location().source()),
            finding.related().stream().map(related -> related.location().source()),
            finding.allFixes().stream().flatMap(fix -> fix.edits().stream()).map(Edit::source))
        .flatMap(some -> some);
  }
}
