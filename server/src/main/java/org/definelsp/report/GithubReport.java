package org.definelsp.report;

import java.util.stream.Collectors;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.text.Location;

/** Findings as the workflow commands that GitHub Actions turns into annotations. */
public final class GithubReport {
  private GithubReport() {}

  public static String of(Report report) {
    return report.findings().stream()
        .filter(finding -> finding.explanation() == null)
        .map(finding -> command(report, finding))
        .collect(Collectors.joining());
  }

  private static String command(Report report, Finding finding) {
    Location at = finding.location();
    String columns =
        at.line() == at.endLine() ? ",col=" + at.column() + ",endColumn=" + at.endColumn() : "";
    String cell = at.source().sheet().isPresent() ? report.place(at) + ": " : "";
    return "::"
        + (finding.severity() == Severity.INFO ? "notice" : finding.severity().id())
        + " file="
        + data(report.path(at)).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + at.line()
        + ",endLine="
        + at.endLine()
        + columns
        + ",title="
        + finding.rule()
        + "::"
        + data(cell + finding.message())
        + "\n";
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
