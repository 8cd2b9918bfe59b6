package org.definelsp.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.RuleBook;

/** How often each rule has found something, the gravest and the most frequent first. */
@Internal
public final class Statistics {
  /** The count is of places, and in a dataset of records. */
  record Line(String rule, String severity, long count, long explained) {}

  private record Document(int version, List<Line> statistics) {}

  private Statistics() {}

  static List<Line> of(Report report) {
    return report.findings().stream()
        .collect(
            Collectors.groupingBy(
                finding -> List.of(finding.rule(), finding.severity().id()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .sorted(
            Comparator.comparing((List<Finding> its) -> its.get(0).severity())
                .thenComparingLong(its -> -count(its, false))
                .thenComparing(its -> its.get(0).rule()))
        .map(
            its ->
                new Line(
                    its.get(0).rule(),
                    its.get(0).severity().id(),
                    count(its, false),
                    count(its, true)))
        .toList();
  }

  private static long count(List<Finding> findings, boolean explained) {
    return findings.stream()
        .filter(finding -> (finding.explanation() != null) == explained)
        .mapToLong(Finding::count)
        .sum();
  }

  public static String text(Report report, boolean colour) {
    List<Line> lines = of(report).stream().filter(line -> line.count > 0).toList();
    int digits =
        lines.stream().mapToInt(line -> String.valueOf(line.count).length()).max().orElse(1);
    int widest = lines.stream().mapToInt(line -> line.rule.length()).max().orElse(1);
    String format = "%" + digits + "d  %-7s  %-" + widest + "s  %s\n";
    return lines.stream()
            .map(
                line ->
                    String.format(
                        Locale.ROOT,
                        format,
                        line.count,
                        line.severity,
                        line.rule,
                        RuleBook.rule(line.rule).summary()))
            .collect(Collectors.joining())
        + (lines.isEmpty() ? "" : "\n")
        + TextReport.summaryOf(report, colour);
  }

  public static Printable json(Report report) {
    return Json.of(new Document(1, of(report)));
  }
}
