package org.definelsp.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.xml.XmlText;

/** Findings as JUnit XML: a suite for each file, and a case for each finding. */
public final class JunitReport {
  private JunitReport() {}

  /** A finding that does not fail the run is a skipped case. */
  public static String of(Report report, Set<Severity> failing) {
    Map<Path, List<Finding>> byFile = new LinkedHashMap<>();
    report.outcome().files().forEach(file -> byFile.put(file.path(), new ArrayList<>()));
    report
        .findings()
        .forEach(
            finding ->
                byFile
                    .computeIfAbsent(finding.location().path(), first -> new ArrayList<>())
                    .add(finding));
    Predicate<Finding> fails =
        finding -> finding.explanation() == null && failing.contains(finding.severity());
    StringBuilder xml =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Define LSP\">\n");
    byFile.forEach(
        (path, findings) -> {
          String name = XmlText.escape(report.naming().apply(path));
          long failures = findings.stream().filter(fails).count();
          xml.append(
              "  <testsuite name=\""
                  + name
                  + "\" tests=\""
                  + Math.max(1, findings.size())
                  + "\" failures=\""
                  + failures
                  + "\" errors=\"0\" skipped=\""
                  + (findings.size() - failures)
                  + "\">\n");
          xml.append(
              findings.isEmpty()
                  ? "    <testcase classname=\"" + name + "\" name=\"no findings\"/>\n"
                  : "");
          for (Finding finding : findings) {
            String message = XmlText.escape(finding.message());
            xml.append(
                "    <testcase classname=\""
                    + name
                    + "\" name=\""
                    + finding.rule()
                    + " at "
                    + XmlText.escape(report.place(finding.location()))
                    + "\">\n      ");
            xml.append(
                    fails.test(finding)
                        ? "<failure type=\""
                            + finding.severity().id()
                            + "\" message=\""
                            + message
                            + "\">"
                            + message
                            + "</failure>"
                        : "<skipped message=\"" + message + "\"/>")
                .append("\n    </testcase>\n");
          }
          xml.append("  </testsuite>\n");
        });
    return xml + "</testsuites>\n";
  }
}
