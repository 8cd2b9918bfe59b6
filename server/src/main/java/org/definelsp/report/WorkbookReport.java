package org.definelsp.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.study.Place;
import org.definelsp.text.Cell;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** Findings as a workbook to hand to colleagues. */
public final class WorkbookReport {
  private static final int MOST_ROWS = 1_048_575;

  private WorkbookReport() {}

  public static byte[] of(Report report) {
    List<Finding> places =
        Repeats.unfold(report.findings()).stream()
            .sorted(Comparator.comparing(Finding::severity))
            .toList();
    List<List<String>> head = new ArrayList<>(Head.of(report));
    if (places.size() > MOST_ROWS) {
      head.add(
          List.of(
              "Not listed",
              Words.count(places.size() - MOST_ROWS, "finding")
                  + ", for which a sheet has no room"));
    }
    return Workbooks.of(
        List.of(
            Sheet.of(
                    "Summary",
                    "Severity|Rule|Count|Explained|What it finds|Source",
                    Statistics.of(report).stream().map(WorkbookReport::summary))
                .counting("Count", "Explained")
                .under(head),
            Sheet.of(
                    "Findings",
                    "Severity|File|Place|Dataset|Variable|Message|Count|Rule|Published"
                        + " ids|Fix|Explanation",
                    places.stream().limit(MOST_ROWS).map(finding -> row(report, finding)))
                .counting("Count"),
            Sheet.of(
                "Files",
                "File|Kind",
                report.outcome().files().stream()
                    .map(file -> List.of(report.naming().apply(file.path()), file.kind().id())))));
  }

  private static List<String> summary(Statistics.Line line) {
    Rule rule = RuleBook.rule(line.rule());
    return List.of(
        line.severity(),
        line.rule(),
        String.valueOf(line.count() + line.explained()),
        String.valueOf(line.explained()),
        rule.summary().replace("`", ""),
        rule.source());
  }

  private static List<String> row(Report report, Finding finding) {
    Location at = finding.location();
    Place place = report.subjectOf(finding);
    Cell cell = at.cell();
    return List.of(
        finding.severity().id(),
        report.path(at),
        cell == null || at.source().isDataset()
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
