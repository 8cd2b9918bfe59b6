package org.definelsp.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.annotations.SerializedName;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.rules.Severity;
import org.definelsp.text.Cell;
import org.definelsp.text.Location;
import org.jspecify.annotations.Nullable;

/** Findings as SARIF 2.1.0, which code hosts show on the lines of a change. */
public final class SarifReport {
  @Internal public static final int MOST_RELATED = 100;

  /** GitHub refuses a run that has more. */
  @Internal public static final int MOST_RESULTS = 25_000;

  // The records are the objects of the SARIF specification, as far as they are used.
  record Log(@SerializedName("$schema") String schema, String version, List<Run> runs) {}

  record Run(Tool tool, String columnKind, List<Result> results) {}

  record Tool(Driver driver) {}

  record Driver(String name, String version, List<Descriptor> rules) {}

  record Descriptor(
      String id, Message shortDescription, Message help, Configuration defaultConfiguration) {}

  record Configuration(String level) {}

  record Message(String text, @Nullable String markdown) {}

  record Result(
      String ruleId,
      int ruleIndex,
      String level,
      Message message,
      List<Place> locations,
      @Nullable List<Place> relatedLocations,
      Fingerprints partialFingerprints,
      List<Suppression> suppressions,
      Properties properties) {}

  record Place(
      @Nullable Integer id,
      PhysicalLocation physicalLocation,
      @Nullable Message message,
      @Nullable Repeat properties) {}

  /** SARIF has no field for the fingerprint of a related location. */
  record Repeat(String fingerprint) {}

  record PhysicalLocation(ArtifactLocation artifactLocation, Region region) {}

  record ArtifactLocation(String uri) {}

  record Region(int startLine, int startColumn, int endLine, int endColumn) {}

  record Fingerprints(@SerializedName("defineLsp/v1") String first) {}

  record Suppression(String kind, String justification) {}

  record Properties(
      List<String> aliases, int count, @Nullable String sheet, @Nullable String cell) {}

  private SarifReport() {}

  public static String of(Report report, String version) {
    return printable(report, version).text();
  }

  @Internal
  public static Printable printable(Report report, String version) {
    List<Finding> findings =
        report.findings().size() <= MOST_RESULTS
            ? report.findings()
            : report.findings().stream()
                .sorted(
                    Comparator.comparing((Finding finding) -> finding.explanation() != null)
                        .thenComparing(Finding::severity))
                .limit(MOST_RESULTS)
                .toList();
    List<String> rules = findings.stream().map(Finding::rule).distinct().toList();
    Run run =
        new Run(
            new Tool(
                new Driver("Define LSP", version, Json.each(rules, id -> rule(RuleBook.rule(id))))),
            "unicodeCodePoints",
            Json.each(findings, finding -> result(report, finding, rules.indexOf(finding.rule()))));
    return Json.of(new Log("https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", List.of(run)));
  }

  private static Descriptor rule(Rule rule) {
    return new Descriptor(
        rule.id(),
        new Message(rule.summary(), null),
        new Message(rule.summary(), rule.page()),
        new Configuration(level(rule.severity())));
  }

  private static Result result(Report report, Finding finding, int rule) {
    Location at = finding.location();
    List<Finding.Related> related = finding.related();
    String reason = finding.explanation();
    return new Result(
        finding.rule(),
        rule,
        level(finding.severity()),
        message(finding.message()),
        List.of(new Place(null, place(report, at), null, null)),
        related.isEmpty()
            ? null
            : Json.each(
                Math.min(related.size(), MOST_RELATED), i -> related(report, i, related.get(i))),
        new Fingerprints(finding.fingerprint()),
        reason == null ? List.of() : List.of(new Suppression("external", reason)),
        new Properties(
            finding.aliases(),
            finding.count(),
            at.source().sheet().orElse(null),
            Optional.ofNullable(at.cell()).map(Cell::address).orElse(null)));
  }

  private static Place related(Report report, int id, Finding.Related other) {
    return new Place(
        id,
        place(report, other.location()),
        message(other.message()),
        other.fingerprint().map(Repeat::new).orElse(null));
  }

  /** In SARIF, square brackets before round ones make a link, and braces a placeholder. */
  private static Message message(String text) {
    String plain = text.replace("{", "{{").replace("}", "}}");
    return new Message(
        plain.contains("](") ? plain.replace("[", "\\[").replace("]", "\\]") : plain, null);
  }

  private static PhysicalLocation place(Report report, Location location) {
    String uri =
        Path.of(report.path(location)).isAbsolute()
            ? location.path().toUri().toASCIIString()
            : Arrays.stream(report.path(location).split("/"))
                .map(part -> URLEncoder.encode(part, UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/"));
    return new PhysicalLocation(
        new ArtifactLocation(uri),
        new Region(location.line(), location.column(), location.endLine(), location.endColumn()));
  }

  private static String level(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }
}
