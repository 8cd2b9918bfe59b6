package org.definelsp.report;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Rule;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Cell;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.workspace.Outcome;
import org.jspecify.annotations.Nullable;

/** Findings and rules as the JSON that scripts rely on. The records' components are its fields. */
public final class JsonReport {
  private static final int VERSION = 1;

  record Document(int version, List<Checked> files, List<Skipped> skipped, List<Entry> findings) {}

  record Checked(String path, String kind, @Nullable String study, @Nullable Integer variables) {}

  record Skipped(String path, String cause) {}

  /**
   * A finding, or another place of one, which has no more than a message and a fingerprint after
   * its place.
   */
  record Entry(
      String path,
      int line,
      int column,
      int endLine,
      int endColumn,
      @Nullable String sheet,
      @Nullable String cell,
      @Nullable Integer record,
      @Nullable String variable,
      @Nullable String rule,
      @Nullable List<String> aliases,
      @Nullable String severity,
      String message,
      @Nullable String fingerprint,
      @Nullable Integer count,
      @Nullable String explanation,
      @Nullable Offer fix,
      @Nullable List<Entry> related) {}

  record Offer(String title, boolean safe, @Nullable Boolean manual, @Nullable Boolean workbook) {}

  record Rules(int version, List<Listed> rules) {}

  record Listed(String id, List<String> aliases, String severity, String summary, String source) {}

  private JsonReport() {}

  public static String of(Report report) {
    return printable(report).text();
  }

  @Internal
  public static Printable printable(Report report) {
    Map<Path, String> studies = new HashMap<>();
    for (Outcome.Together study : report.outcome().studies()) {
      String name = report.naming().apply(study.home());
      study.files().forEach(file -> studies.put(file, name.isEmpty() ? "." : name));
    }
    return Json.of(
        new Document(
            VERSION,
            Json.each(
                report.outcome().files(), file -> checked(report, file, studies.get(file.path()))),
            Json.each(
                report.outcome().skipped(),
                file -> new Skipped(report.naming().apply(file.path()), file.cause())),
            Json.each(
                report.findings(),
                finding ->
                    entry(
                        report,
                        finding.location(),
                        finding.message(),
                        finding.fingerprint(),
                        finding))));
  }

  private static Checked checked(Report report, StudyFile file, @Nullable String study) {
    OptionalInt variables = file.variableCount();
    return new Checked(
        report.naming().apply(file.path()),
        file.kind().id(),
        study,
        variables.isPresent() ? variables.getAsInt() : null);
  }

  public static String rules(Collection<Rule> rules) {
    return Json.of(new Rules(VERSION, rules.stream().map(JsonReport::listed).toList())).text();
  }

  private static Listed listed(Rule rule) {
    return new Listed(
        rule.id(), rule.aliases(), rule.severity().id(), rule.summary(), rule.source());
  }

  /** The finding is null for a related place. */
  private static Entry entry(
      Report report,
      Location at,
      String message,
      @Nullable String fingerprint,
      @Nullable Finding finding) {
    Cell cell = at.cell();
    boolean inDataset = cell != null && at.source().isDataset();
    return new Entry(
        report.path(at),
        at.line(),
        at.column(),
        at.endLine(),
        at.endColumn(),
        at.source().sheet().orElse(null),
        cell == null || inDataset ? null : cell.address(),
        cell != null && inDataset && cell.row() > 0 ? cell.row() : null,
        DatasetFile.variableAt(at).orElse(null),
        finding == null ? null : finding.rule(),
        finding == null ? null : finding.aliases(),
        finding == null ? null : finding.severity().id(),
        message,
        fingerprint,
        finding == null || finding.count() == 1 ? null : finding.count(),
        finding == null ? null : finding.explanation(),
        finding == null ? null : Fixes.shown(finding).map(JsonReport::offer).orElse(null),
        finding == null || finding.related().isEmpty() ? null : related(report, finding));
  }

  private static Offer offer(Fix fix) {
    return new Offer(
        fix.title(), fix.safe(), fix.manual() ? true : null, fix.isInWorkbook() ? true : null);
  }

  private static List<Entry> related(Report report, Finding finding) {
    return Json.each(
        finding.related(),
        other ->
            entry(
                report, other.location(), other.message(), other.fingerprint().orElse(null), null));
  }
}
