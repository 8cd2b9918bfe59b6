package org.definelsp.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.study.Place;
import org.definelsp.text.Cell;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;

/** Findings as a workbook to hand to colleagues. */
public final class WorkbookReport {
  private WorkbookReport() {}

  public static byte[] of(Report report) {
    Map<List<Object>, List<Finding>> byRule =
        report.findings().stream()
            .sorted(Comparator.comparing(Finding::severity))
            .collect(
                Collectors.groupingBy(
                    finding -> List.of(finding.rule(), finding.severity()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Workbooks.of(
        List.of(
            Sheet.of(
                "Findings",
                "Severity|File|Place|Dataset|Variable|Message|Count|Rule|Published"
                    + " ids|Fix|Explanation",
                report.findings().stream().map(finding -> row(report, finding))),
            Sheet.of(
                "Summary",
                "Severity|Rule|Count|What it finds|Source",
                byRule.values().stream()
                    .map(
                        its -> {
                          Rule rule = RuleBook.rule(its.get(0).rule());
                          return List.of(
                              its.get(0).severity().id(),
                              rule.id(),
                              String.valueOf(its.stream().mapToInt(Finding::count).sum()),
                              rule.summary(),
                              rule.source());
                        })),
            Sheet.of(
                "Files",
                "File|Kind",
                report.outcome().files().stream()
                    .map(file -> List.of(report.naming().apply(file.path()), file.kind().id())))));
  }

  private static List<String> row(Report report, Finding finding) {
    Location at = finding.location();
    Place place =
        report.outcome().placesOf(finding).stream()
            .filter(each -> !each.dataset().isEmpty())
            .findFirst()
            .orElse(Place.NOWHERE);
    Cell cell = at.cell();
    return List.of(
        finding.severity().id(),
        report.path(at),
        cell == null
            ? at.describe()
            : at.source().sheet().map(sheet -> sheet + "!").orElse("") + cell.address(),
        place.dataset(),
        place.variable(),
        finding.message(),
        String.valueOf(finding.count()),
        finding.rule(),
        String.join(", ", finding.aliases()),
        Fixes.shown(finding).map(Fix::title).orElse(""),
        Objects.requireNonNullElse(finding.explanation(), ""));
  }
}
