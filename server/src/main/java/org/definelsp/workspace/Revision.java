package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Severity;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.workbook.RefusedException;

/** The files of a run at one stage of fixing, and what is found in them. */
final class Revision {
  private final Fixer.Job job;
  private final WorkbookFiles workbooks;
  private final Snapshot snapshot;
  private final Outcome shown;
  private final List<Finding> all;
  private final List<Remedy> applied;
  private final Map<Remedy.Key, Long> counts;
  private final Map<Cause, List<Finding>> errors;

  /** Errors are counted by their cause, as a fix may change the place or value of another. */
  private record Cause(Path path, String rule, String fault, String group) {
    static Cause of(Finding finding) {
      return new Cause(
          finding.location().path(), finding.rule(), finding.identity().fault(), finding.cause());
    }
  }

  Revision(Fixer.Job job, WorkbookFiles workbooks, Snapshot snapshot, List<Remedy> applied) {
    this.workbooks = workbooks;
    this.job = job;
    this.snapshot = snapshot;
    this.applied = applied;
    this.shown = job.check().apply(snapshot);
    this.all =
        Repeats.unfold(
            job.unfiltered().map(check -> check.apply(snapshot)).orElse(shown).findings());
    this.counts =
        all.stream().collect(Collectors.groupingBy(Remedy.Key::of, Collectors.counting()));
    this.errors =
        all.stream()
            .filter(
                finding -> finding.severity() == Severity.ERROR && finding.explanation() == null)
            .collect(Collectors.groupingBy(Cause::of, LinkedHashMap::new, Collectors.toList()));
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Outcome shown() {
    return shown;
  }

  /** All that has led to it, in order. */
  List<Remedy> applied() {
    return applied;
  }

  long count(Remedy.Key key) {
    return counts.getOrDefault(key, 0L);
  }

  /** The rules of which some places were only counted, so that mending others uncovers those. */
  Set<String> overflowing() {
    return all.stream()
        .filter(finding -> finding.isFolded())
        .map(Finding::rule)
        .collect(Collectors.toSet());
  }

  /** The first layer on which each file has an error. */
  Map<Path, Remedy.Layer> brokenLayers() {
    return errors.values().stream()
        .map(alike -> alike.get(0))
        .collect(
            Collectors.toMap(
                error -> error.location().path(),
                Remedy.Layer::of,
                (a, b) -> a.compareTo(b) < 0 ? a : b));
  }

  /** The fixes of some findings that keep to the files which may be changed. */
  List<Remedy> remedies(List<Finding> findings, boolean unsafeToo) {
    Set<Path> mine =
        shown.files().stream()
            .map(StudyFile::path)
            .filter(job.mayChange())
            .collect(Collectors.toSet());
    IdentityHashMap<List<Edit>, Boolean> within = new IdentityHashMap<>();
    return findings.stream()
        .flatMap(finding -> Remedy.of(finding, unsafeToo, !job.workbooks().isEmpty()))
        .filter(
            remedy ->
                within.computeIfAbsent(
                    remedy.fix().edits(),
                    edits -> edits.stream().allMatch(edit -> mine.contains(edit.source().path()))))
        .toList();
  }

  /** Of each cause, as many errors as there are more than before, the unknown ones first. */
  List<Finding> errorsSince(Revision earlier) {
    return errors.entrySet().stream()
        .flatMap(
            alike ->
                alike.getValue().stream()
                    .map(error -> Map.entry(earlier.count(Remedy.Key.of(error)), error))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .limit(
                        Math.max(
                            0,
                            alike.getValue().size()
                                - earlier.errors.getOrDefault(alike.getKey(), List.of()).size())))
        .toList();
  }

  /** After fixes that do not collide. */
  Revision with(List<Remedy> remedies) throws RefusedException {
    Snapshot next = snapshot;
    for (List<Edit> edits :
        Fixes.compatibleEdits(remedies.stream().map(Remedy::fix).toList()).stream()
            .collect(Collectors.groupingBy(edit -> edit.source().path()))
            .values()) {
      Source source = edits.get(0).source();
      next =
          edits.get(0).isInWorkbook()
              ? next.with(workbooks.draftOf(source.path(), next).with(Edit.changesOf(edits)))
              : next.with(
                  Source.of(source.path(), Edit.apply(source.text(), edits), source.encoding()));
    }
    return new Revision(
        job, workbooks, next, Stream.concat(applied.stream(), remedies.stream()).toList());
  }
}
