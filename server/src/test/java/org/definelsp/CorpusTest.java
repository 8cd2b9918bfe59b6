package org.definelsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.rules.Severity;
import org.definelsp.schema.Grammar;
import org.definelsp.study.Ectd;
import org.definelsp.text.Source;
import org.definelsp.workspace.Fixer;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlParser;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The product on real define.xml files. */
class CorpusTest {
  @ParameterizedTest
  @CsvSource({
    "cdisc-adam-2.1, ''",
    "cst-sdtm-2.1, ''",
    "cdisc-sdtm-2.0, ''",
    "cdisc-send-2.0, ''",
    "cdisc-adam-arm-2.0, ''",
    "cdisc-sdtm-1.0, ''",
    "pds-send-1.0, ''",
    "360i-sdtm-2.1, ''",
    "core-send-dm-2.1, ArchiveLocationID=1",
    "clinline-sdtm-2.1, CommentOID=1 ItemOID=17 StandardOID=1",
    "phuse-adam-2.0, CodeListOID=3 MethodOID=139",
    "phuse-excerpt-sdtm-2.0, CommentOID=1 ItemOID=29 WhereClauseOID=9",
    "ctdasrdf-sdtm-2.0, CodeListOID=12 MethodOID=35 leafID=1",
    "definer-adam-arm-2.0, CodeListOID=1 ItemOID=2 MethodOID=4 ParameterOID=2 leafID=1",
    "definer-large-sdtm-2.0, CodeListOID=79 CommentOID=1 ItemOID=155 MethodOID=23 RoleCodeListOID=1"
        + " WhereClauseOID=280"
  })
  void eachDanglingReferenceIsReportedOnItsAttribute(String name, String expected) {
    Map<String, Set<String>> values = new TreeMap<>();
    Source source = Project.read(Project.shared("corpus/define/" + name + "/define.xml"));
    Element root = XmlParser.parse(source, Grammar.ANY_VERSION).root();
    Project.check(source).stream()
        .filter(finding -> finding.rule().matches("define-(unknown-reference|wrong-kind)"))
        .flatMap(Project::places)
        .forEach(
            location -> {
              Attribute attribute =
                  root.innermost(location.span().start()).attributes().stream()
                      .filter(each -> each.visibleSpan().equals(location.span()))
                      .findFirst()
                      .orElseThrow();
              values
                  .computeIfAbsent(attribute.name().local(), first -> new HashSet<>())
                  .add(attribute.value());
            });
    assertThat(
            values.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue().size())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @TestFactory
  Stream<DynamicTest> safeFixesAddNoFindingAndAreDoneOnce() {
    return Project.filesIn(Project.shared("corpus")).stream()
        .filter(file -> Ectd.name(file).matches("define\\.xml|.*\\.csv"))
        .flatMap(
            file ->
                Stream.of(List.<Path>of(), List.of(Project.shared("reference/terminology")))
                    .map(
                        terminology ->
                            dynamicTest(
                                file + " " + terminology.size(),
                                () -> {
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
                                  Function<Snapshot, Outcome> check =
                                      snapshot ->
                                          workspace.check(List.of(file), snapshot, () -> {});
                                  Map<String, Integer> before = counts(check.apply(Snapshot.DISK));
                                  Fixer.Result fixed = Fixer.fix(Snapshot.DISK, check, false);
                                  assertThat(before).doesNotContainKey("internal-error");
                                  counts(fixed.remaining())
                                      .forEach(
                                          (rule, count) ->
                                              assertThat(count)
                                                  .as(rule)
                                                  .isLessThanOrEqualTo(
                                                      before.getOrDefault(rule, 0)));
                                  assertThat(Fixes.of(fixed.remaining().findings(), false))
                                      .isEmpty();
                                  for (Fixer.Change change : fixed.changes()) {
                                    assertThat(
                                            change
                                                .before()
                                                .encoding()
                                                .encode(change.before().text()))
                                        .isEqualTo(Files.readAllBytes(file));
                                    assertThat(change.after().lineBreak())
                                        .isEqualTo(change.before().lineBreak());
                                  }
                                })));
  }

  private static Map<String, Integer> counts(Outcome outcome) {
    return outcome.findings().stream()
        .collect(Collectors.toMap(Finding::rule, Finding::count, Integer::sum));
  }

  /** Each of these was read against the standard, and is a fault of the sample. */
  @ParameterizedTest
  @CsvSource({
    "cdisc-adam-2.1, metadata-label-length metadata-value-level-length terminology-term-code",
    "cdisc-adam-arm-2.0, drift-predecessor",
    "cdisc-sdtm-2.0, define-required metadata-value-level-length",
    "cdisc-send-2.0, metadata-value-level-length terminology-extension",
    "cst-sdtm-2.1, define-annotated-crf metadata-standard-type terminology-term-code"
  })
  void cdiscsOwnSamplesHaveOnlyTheseErrors(String name, String rules) {
    assertThat(
            Project.check(Project.shared("corpus/define/" + name + "/define.xml")).stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::rule)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(rules);
  }
}
