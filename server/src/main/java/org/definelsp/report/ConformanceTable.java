package org.definelsp.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.study.Place;

/** The reviewer's guide's table of issues: one row for each rule, dataset and explanation. */
public final class ConformanceTable {
  private ConformanceTable() {}

  public static Sheet of(Report report) {
    Map<List<String>, List<Finding>> groups =
        report.findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO || finding.explanation() != null)
            .collect(
                Collectors.groupingBy(
                    finding ->
                        List.of(
                            report.outcome().placesOf(finding).stream()
                                .map(Place::dataset)
                                .filter(name -> !name.isEmpty() && finding.count() == 1)
                                .findFirst()
                                .orElse(""),
                            report.path(finding.location()),
                            finding.rule(),
                            String.join(", ", finding.aliases()),
                            finding.severity().id(),
                            Objects.requireNonNullElse(finding.explanation(), "")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Sheet.of(
        "Conformance issues",
        "Dataset|File|Rule|Published ids|Severity|Diagnostic message|Count|Explanation",
        groups.entrySet().stream()
            .sorted(Comparator.comparing(group -> group.getKey().get(0)))
            .map(
                group ->
                    Stream.concat(
                            group.getKey().stream().limit(5),
                            Stream.of(
                                group.getValue().stream()
                                    .map(Finding::message)
                                    .distinct()
                                    .collect(Collectors.joining(" ")),
                                String.valueOf(
                                    group.getValue().stream().mapToInt(Finding::count).sum()),
                                group.getKey().get(5)))
                        .toList()));
  }
}
