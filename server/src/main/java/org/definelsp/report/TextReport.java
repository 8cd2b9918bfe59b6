package org.definelsp.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Severity;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** Findings for a terminal, in the manner of a compiler. */
public final class TextReport {
  private static final int WIDTH = 110;
  @Internal public static final int MOST_RELATED = 3;

  private final Report report;
  private final boolean colour;
  private final StringBuilder out = new StringBuilder();

  private TextReport(Report report, boolean colour) {
    this.report = report;
    this.colour = colour;
  }

  public static String of(Report report, boolean colour) {
    TextReport text = new TextReport(report, colour);
    report.findings().stream()
        .filter(finding -> finding.explanation() == null)
        .forEach(text::finding);
    text.summary();
    return text.out.toString();
  }

  static String summaryOf(Report report, boolean colour) {
    TextReport text = new TextReport(report, colour);
    text.summary();
    return text.out.toString();
  }

  private void finding(Finding finding) {
    Location location = finding.location();
    String style =
        switch (finding.severity()) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case INFO -> "1;36";
        };
    String margin = " ".repeat(String.valueOf(location.line()).length());
    out.append(paint(style, finding.severity().id() + "[" + finding.rule() + "]"))
        .append(paint("1", ": " + finding.message()))
        .append('\n');
    out.append(margin).append(paint("34", "--> ")).append(report.place(location));
    out.append(
        location.cell() != null && location.source().isEditable()
            ? " (cell " + location.cell().address() + ")\n"
            : "\n");
    if (!location.source().text().isEmpty()) {
      excerpt(location, margin, style);
    }
    finding.related().stream()
        .limit(MOST_RELATED)
        .forEach(
            related ->
                note(margin, "see", report.place(related.location()) + ": " + related.message()));
    int others = Math.max(finding.related().size(), finding.spread().places() - 1);
    if (others > MOST_RELATED && !finding.related().isEmpty()) {
      note(
          margin,
          "see",
          (others - MOST_RELATED)
              + " more with "
              + (finding.isFolded() ? "--expand" : "--format json"));
    }
    Fixes.shown(finding)
        .ifPresent(
            fix -> note(margin, "fix", Words.oneLine(fix.title()) + " (" + appliedBy(fix) + ")"));
    if (!finding.aliases().isEmpty()) {
      note(margin, "ids", String.join(", ", finding.aliases()));
    }
    out.append('\n');
  }

  private static String appliedBy(Fix fix) {
    if (fix.manual()) {
      return "only in an editor";
    }
    if (fix.isInWorkbook()) {
      return fix.safe() ? "--fix-workbooks" : "--fix-workbooks --unsafe-fixes";
    }
    return fix.safe() ? "--fix" : "--unsafe-fixes";
  }

  /** The line with the span underlined. Of a long line, only the part around the span is shown. */
  private void excerpt(Location location, String margin, String style) {
    String text = location.source().text();
    int lineStart = location.source().lines().start(location.line() - 1);
    int lineEnd = location.source().lines().end(location.line() - 1);
    int start = Math.min(location.span().start(), lineEnd);
    while (lineStart < start && Character.isWhitespace(text.charAt(lineStart))) {
      lineStart++;
    }
    int from = Math.max(lineStart, Math.min(start - WIDTH / 3, lineEnd - WIDTH));
    int to = Math.min(lineEnd, from + WIDTH);
    String lead = from > lineStart ? "..." : "";
    int carets =
        Math.max(
            1, text.codePointCount(start, Math.max(start, Math.min(location.span().end(), to))));
    out.append(paint("34", location.line() + " | "))
        .append(lead)
        .append(Words.oneLine(text.substring(from, to)))
        .append(to < lineEnd ? "...\n" : "\n");
    out.append(paint("34", margin + " | "))
        .append(" ".repeat(lead.length() + text.codePointCount(from, start)))
        .append(paint(style, "^".repeat(carets)))
        .append('\n');
  }

  private void note(String margin, String label, String text) {
    out.append(paint("34", margin + " = ")).append(label).append(": ").append(text).append('\n');
  }

  private void summary() {
    for (Finding finding : report.findings()) {
      finding.aliases().stream()
          .filter(id -> id.startsWith("TRC") && finding.severity() == Severity.ERROR)
          .findFirst()
          .ifPresent(
              id ->
                  out.append(paint("1;31", "The submission would be rejected (" + id + "): "))
                      .append(report.path(finding.location()))
                      .append(": ")
                      .append(finding.message())
                      .append('\n'));
    }
    ComparedLines.of(report).forEach(line -> out.append(line).append('\n'));
    List<String> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      if (report.count(severity) > 0) {
        counts.add(
            Words.count(
                report.count(severity), severity == Severity.INFO ? "note" : severity.id()));
      }
    }
    out.append(
            paint(
                "1",
                "Checked "
                    + Words.count(report.outcome().files().size(), "file")
                    + ": "
                    + (counts.isEmpty() ? "no findings" : Words.and(counts))
                    + unread()
                    + "."))
        .append('\n');
    long explained =
        report.findings().stream().filter(finding -> finding.explanation() != null).count();
    if (explained > 0) {
      out.append("The configuration explains ")
          .append(Words.count(explained, "more finding"))
          .append(".\n");
    }
    fixable(Fixes.of(report.findings(), true), "--fix", "--unsafe-fixes");
    // After --fix, a note has the exact number.
    if (report.notes().stream().noneMatch(note -> note.startsWith("--fix-workbooks"))) {
      fixable(
          Fixes.of(report.findings(), true, true).stream().filter(Fix::isInWorkbook).toList(),
          "--fix-workbooks",
          "--fix-workbooks --unsafe-fixes");
    }
    report.notes().forEach(note -> out.append(note).append('\n'));
  }

  private void fixable(List<Fix> fixes, String option, String optionForGuesses) {
    Set<Path> checked =
        report.outcome().files().stream().map(StudyFile::path).collect(Collectors.toSet());
    List<Fix> possible =
        fixes.stream().filter(fix -> checked.contains(fix.edits().get(0).source().path())).toList();
    long safe = possible.stream().filter(Fix::safe).count();
    long unsafe = possible.size() - safe;
    if (safe > 0) {
      out.append(safe + " can be fixed with " + option + ".\n");
    }
    if (unsafe > 0) {
      out.append(unsafe)
          .append(unsafe == 1 ? " has a fix that is" : " have a fix that is")
          .append(" a guess; see it with " + optionForGuesses + " --diff.\n");
    }
  }

  /**
   * On the same line, and even if a baseline or the configuration hides the findings about them.
   */
  private String unread() {
    int count = report.outcome().skipped().size();
    return count == 0
        ? ""
        : "; "
            + Words.count(count, "file")
            + (count == 1 ? " was" : " were")
            + " not read, or only in part";
  }

  private String paint(String style, String text) {
    return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }
}
