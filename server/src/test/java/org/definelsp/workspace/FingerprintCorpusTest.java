package org.definelsp.workspace;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.rules.Case;
import org.definelsp.rules.CaseFile;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Stage;
import org.definelsp.rules.Wording;
import org.definelsp.study.Ectd;
import org.definelsp.table.CsvReader;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every rule names its offending value well: findings that say different things have different
 * fingerprints, and those that say the same after their lines have moved keep theirs. A rule that
 * fails this needs {@code .about(value)}.
 */
class FingerprintCorpusTest {
  private static final Pattern DEFINITIONS =
      Pattern.compile("(?s)<(ItemDef|CodeList|MethodDef) [^<>]*[^/]>.*?</\\1>");

  private final List<String> problems = new ArrayList<>();

  private interface Study {
    List<Finding> check(Snapshot texts);
  }

  @Test
  void inRealFiles() {
    List<Path> terminology = List.of(Project.shared("reference/terminology"));
    Workspace workspace =
        new Workspace(
            new Overrides(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                terminology,
                Optional.empty(),
                List.of(),
                List.of()));
    List<Path> all =
        Stream.of("corpus", "conformance/ts", "faults/findings", "faults/specs")
            .flatMap(name -> Project.filesIn(Project.shared(name)).stream())
            .toList();
    for (List<Path> files : workspace.studies(all, Snapshot.DISK)) {
      examine(files, Snapshot.DISK, texts -> workspace.check(files, texts, () -> {}).findings());
      workspace.letGo(files);
    }

    assertThat(String.join("", problems)).isEmpty();
  }

  @Test
  void inTheCasesOfAllRules(@TempDir Path scratch) {
    Workspace workspace = new Workspace(Overrides.NONE);
    Set<String> faults = new HashSet<>();
    Set<String> rules = new HashSet<>();
    for (Case each : CaseFile.all()) {
      // One case for each fault of a rule.
      if (each.firesHere()
          && faults.addAll(
              each.expected().stream()
                  .filter(line -> !line.startsWith(" "))
                  .map(line -> each.rule() + line.split(":")[0])
                  .toList())) {
        Stage stage = Stage.of(each, scratch);
        // Only a rule's first case is also checked with its lines moved.
        examine(
            rules.add(each.rule()) ? Project.filesIn(stage.folder()) : List.of(),
            stage.changes(),
            texts -> stage.check(workspace, texts));
      }
    }

    assertThat(String.join("", problems)).isEmpty();
  }

  private void examine(List<Path> files, Snapshot texts, Study study) {
    List<Finding> findings = Repeats.unfold(study.check(texts));
    // An old format throws if the arguments of its fault no longer fit it.
    findings.forEach(
        finding -> assertThat(ReleasedWordings.BUILT_IN.get().keysOf(finding)).hasSizeLessThan(2));
    findings.stream()
        .collect(groupingBy(finding -> List.of(finding.location().path(), finding.fingerprint())))
        .values()
        .stream()
        .filter(alike -> alike.stream().map(FingerprintCorpusTest::said).distinct().count() > 1)
        .forEach(alike -> note("is shared", alike));
    if (files.stream().noneMatch(FingerprintCorpusTest::isText)) {
      return;
    }
    compare(
        findings,
        study.check(changed(files, texts, FingerprintCorpusTest::withBlankLines)),
        "changes with blank lines");
    // Which of two is the second depends on their order.
    compare(
        findings.stream()
            .filter(finding -> !finding.rule().matches(".*-(duplicate|repeated).*"))
            .toList(),
        study.check(changed(files, texts, FingerprintCorpusTest::reordered)),
        "changes with the order");
  }

  private void compare(List<Finding> before, List<Finding> after, String problem) {
    Map<String, List<Finding>> later =
        Repeats.unfold(after).stream().collect(groupingBy(FingerprintCorpusTest::said));
    before.stream()
        .collect(groupingBy(FingerprintCorpusTest::said))
        .forEach(
            (said, alike) -> {
              List<Finding> now = later.getOrDefault(said, List.of());
              if (now.size() == alike.size() && !fingerprints(now).equals(fingerprints(alike))) {
                note(problem, alike);
              }
            });
  }

  private static String said(Finding finding) {
    return finding.location().path()
        + " "
        + finding.rule()
        + " "
        + Wording.gist(finding.statement());
  }

  private static List<String> fingerprints(List<Finding> findings) {
    return findings.stream().map(Finding::fingerprint).sorted().toList();
  }

  private void note(String problem, List<Finding> findings) {
    Finding first = findings.get(0);
    problems.add(
        "%n%s %s %s in %s, %s: %s"
            .formatted(
                first.rule(),
                first.identity().fault(),
                problem,
                first.location().path(),
                first.location().describe(),
                findings.stream().map(Finding::statement).distinct().limit(2).toList()));
  }

  private static Snapshot changed(List<Path> files, Snapshot texts, UnaryOperator<Source> change) {
    Snapshot changed = texts;
    for (Path file : files) {
      if (isText(file)) {
        changed = changed.with(change.apply(texts.text(file).orElseGet(() -> Project.read(file))));
      }
    }
    return changed;
  }

  private static boolean isText(Path file) {
    return Ectd.name(file).matches(".*\\.(xml|csv)");
  }

  private static boolean isTable(Source source) {
    return Ectd.name(source.path()).endsWith(".csv");
  }

  private static Source withBlankLines(Source source) {
    String text =
        isTable(source)
            ? Edit.apply(
                source.text(),
                CsvReader.read(source, Integer.MAX_VALUE).rows().stream()
                    .map(row -> Edit.insert(source, row.span().start(), source.lineBreak()))
                    .toList())
            : source.text().replaceAll("(?<=>)\\R", "$0$0");
    return Source.of(source.path(), text, source.encoding());
  }

  /** Its definitions of each kind, or its rows after the first, from last to first. */
  private static Source reordered(Source source) {
    if (isTable(source)) {
      List<String> rows =
          new ArrayList<>(
              CsvReader.read(source, Integer.MAX_VALUE).rows().stream()
                  .map(row -> source.text(row.span()))
                  .toList());
      Collections.reverse(rows.subList(Math.min(1, rows.size()), rows.size()));
      return Source.of(source.path(), String.join(source.lineBreak(), rows), source.encoding());
    }
    Map<String, List<MatchResult>> byKind =
        DEFINITIONS.matcher(source.text()).results().collect(groupingBy(each -> each.group(1)));
    String text =
        DEFINITIONS
            .matcher(source.text())
            .replaceAll(
                each -> {
                  List<MatchResult> left = byKind.get(each.group(1));
                  return Matcher.quoteReplacement(left.remove(left.size() - 1).group());
                });
    return Source.of(source.path(), text, source.encoding());
  }
}
