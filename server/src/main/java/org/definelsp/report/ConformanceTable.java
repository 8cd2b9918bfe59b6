package org.definelsp.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Severity;
import org.definelsp.study.Place;
import org.definelsp.text.Words;

/** The reviewer's guide's table of issues: one row for each dataset, rule and explanation. */
public final class ConformanceTable {
  private static final int MOST_NAMED = 12;

  private ConformanceTable() {}

  /** A finding, and what it is about. */
  private record Entry(Finding finding, Place place, String study, String file) {
    /** What is about no one dataset comes first. */
    List<String> row() {
      return List.of(
          study,
          place.dataset(),
          finding.rule(),
          Objects.requireNonNullElse(finding.explanation(), ""));
    }

    String subject() {
      return place.codelist().isEmpty() ? place.variable() : place.codelist();
    }
  }

  public static Sheet of(Report report) {
    Map<Path, String> studies = new HashMap<>();
    report
        .outcome()
        .studies()
        .forEach(
            study -> study.files().forEach(file -> studies.put(file, study.home().toString())));
    Map<List<String>, List<Entry>> rows =
        Repeats.unfold(report.findings()).stream()
            .filter(finding -> finding.severity() != Severity.INFO || finding.explanation() != null)
            .map(
                finding ->
                    new Entry(
                        finding,
                        report.subjectOf(finding),
                        studies.getOrDefault(finding.location().path(), ""),
                        report.path(finding.location())))
            .sorted(
                Comparator.comparing(Entry::study)
                    .thenComparing(entry -> entry.place.dataset())
                    .thenComparing(entry -> entry.finding.severity())
                    .thenComparing(entry -> entry.finding.rule()))
            .collect(Collectors.groupingBy(Entry::row, LinkedHashMap::new, Collectors.toList()));
    return Sheet.of(
            "Conformance issues",
            "Dataset|File|Rule|Published ids|Severity|Diagnostic message|Count|Explanation",
            rows.values().stream().map(ConformanceTable::row))
        .counting("Count")
        .under(Head.of(report));
  }

  private static List<String> row(List<Entry> entries) {
    Entry first = entries.get(0);
    return List.of(
        first.place.dataset().isEmpty() ? "General" : first.place.dataset(),
        entries.stream().map(Entry::file).distinct().collect(Collectors.joining(", ")),
        first.finding.rule(),
        entries.stream()
            .flatMap(entry -> entry.finding.aliases().stream())
            .distinct()
            .collect(Collectors.joining(", ")),
        first.finding.severity().id(),
        message(entries),
        String.valueOf(entries.stream().mapToLong(entry -> entry.finding.count()).sum()),
        Objects.requireNonNullElse(first.finding.explanation(), ""));
  }

  /** The first finding, without its guesses, and then only the names of the others. */
  private static String message(List<Entry> entries) {
    Entry first = entries.get(0);
    List<String> statements =
        entries.stream()
            .limit(3)
            .map(entry -> entry.finding.statement().replaceFirst(" Did you mean \".*\"\\?$", ""))
            .distinct()
            .toList();
    List<String> others =
        entries.stream()
            .map(Entry::subject)
            .filter(name -> !name.isEmpty() && !name.equals(first.subject()))
            .distinct()
            .toList();
    if (entries.size() == 1 || (entries.size() <= 3 && others.isEmpty())) {
      return String.join(" ", statements);
    }
    if (others.isEmpty()) {
      return statements.get(0)
          + " This rule has "
          + Words.count(entries.size() - 1L, "more finding")
          + " here.";
    }
    List<String> named = new ArrayList<>(others.subList(0, Math.min(MOST_NAMED, others.size())));
    if (others.size() > MOST_NAMED) {
      named.add(others.size() - MOST_NAMED + " more");
    }
    return statements.get(0) + " Also found for " + Words.and(named) + ".";
  }
}
