package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Place;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;

/**
 * The files that were checked and what was found in them.
 *
 * @param hidden how many findings a baseline took out
 * @param skipped the files that look meant but were not read, or not in full, even where their
 *     findings were left out
 * @param studies which of the files belong together
 */
public record Outcome(
    List<StudyFile> files,
    List<Finding> findings,
    int hidden,
    @Internal List<Outcome.Skipped> skipped,
    @Internal List<Outcome.Together> studies) {
  /** The cause is a clause about the file, such as {@code it is empty}. */
  @Internal
  public record Skipped(Path path, String cause) {}

  /**
   * The checked files of one study.
   *
   * @param home the folder or file that the study is known by
   */
  @Internal
  public record Together(
      Path home, List<Path> files, Lazy<List<Comparison>> comparisons, Lazy<StudyHead> head) {
    /** Holds on to nothing of the study. */
    Together settled(boolean withHead) {
      List<Comparison> compared = comparisons.get();
      StudyHead known = withHead ? head.get() : StudyHead.NONE;
      return new Together(
          home, files, Lazy.unrecorded(() -> compared), Lazy.unrecorded(() -> known));
    }
  }

  /**
   * A define.xml or spec, and the files that it was compared with.
   *
   * @param release its terminology, or an empty text if no installed release was used
   */
  @Internal
  public record Comparison(Path file, List<Path> others, String release) {}

  public Outcome(List<StudyFile> files, List<Finding> findings, int hidden) {
    this(files, findings, hidden, List.of(), List.of());
  }

  /** The outcomes of several studies as one. */
  @Internal
  public static Outcome of(List<Outcome> parts) {
    return new Outcome(
        parts.stream().flatMap(part -> part.files.stream()).toList(),
        parts.stream().flatMap(part -> part.findings.stream()).sorted(Finding.BY_PLACE).toList(),
        parts.stream().mapToInt(Outcome::hidden).sum(),
        parts.stream().flatMap(part -> part.skipped.stream()).toList(),
        parts.stream().flatMap(part -> part.studies.stream()).toList());
  }

  @Internal
  public Outcome withFindings(List<Finding> others) {
    return new Outcome(files, others, hidden, skipped, studies);
  }

  /** The sieve sees the findings one by one, before repeated ones are folded. */
  Outcome folded(UnaryOperator<List<Finding>> sieve) {
    List<Finding> kept = sieve.apply(Finding.placedBy(new Sites(files)::at, findings));
    return new Outcome(files, Repeats.fold(kept), findings.size() - kept.size(), skipped, studies);
  }

  /** What a finding is about, in the study's own terms. */
  public List<Place> placesOf(Finding finding) {
    Location at = finding.location();
    if (at.source().isDataset()
        && files.stream().noneMatch(file -> file.path().equals(at.path()))) {
      return List.of(DatasetFile.placeAt(at));
    }
    return files.stream()
        .filter(file -> file.path().equals(finding.location().path()))
        .findFirst()
        .map(file -> file.placesAt(finding.location()))
        .orElse(List.of());
  }
}
