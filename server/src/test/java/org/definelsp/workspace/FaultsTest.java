package org.definelsp.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.rules.Check;
import org.definelsp.rules.Family;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Severity;
import org.definelsp.rules.data.DescribedRules;
import org.definelsp.rules.define.DefineRules;
import org.definelsp.rules.ts.TsRules;
import org.definelsp.study.Ectd;
import org.definelsp.study.StudyFile;
import org.definelsp.study.UnreadableFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the engine with rules that fail on purpose. */
class FaultsTest {
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  @TempDir Path folder;

  @BeforeEach
  void aStudyWithASlipInTwoFiles() throws IOException {
    Project.copy(Project.STUDY, folder);
    Run.in(folder, "export", "spec", "define.xml", "-o", "spec");
    Project.replace(folder.resolve("define.xml"), "\"MT.AGE\"", "\"MT.AEG\"");
    Project.replace(folder.resolve("ts.csv"), "P18Y", "18 years");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(new NoSuchElementException(), "NoSuchElementException in FaultsTest.java"),
        Arguments.of(new StackOverflowError(), "StackOverflowError"),
        Arguments.of(new NoClassDefFoundError(), "NoClassDefFoundError"),
        Arguments.of(new OutOfMemoryError(), "JAVA_TOOL_OPTIONS=-Xmx"));
  }

  private static void raise(Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) fault;
  }

  private Workspace with(Family<?> faulty) {
    return new Workspace(
        Overrides.NONE,
        new StudyCheck.Engine(
            List.of(faulty, DefineRules.family(), TsRules.family()),
            List.of(DescribedRules.family()),
            Scanner.waiting(text -> {}),
            new CustomRules(),
            FaultLog.to(new PrintStream(log, true, UTF_8))));
  }

  /** It fails before any rule runs, in a study that has all these files. */
  private static Family<Review> failingWith(Throwable fault, String... names) {
    return new Family<>(
        scope -> {
          if (namesIn(scope.study().all(StudyFile.class)).containsAll(List.of(names))) {
            raise(fault);
          }
          return scope.reviews();
        },
        List.of(new Check<>("drift-attribute", (review, findings) -> {})));
  }

  private static Set<String> namesIn(List<StudyFile> files) {
    return files.stream()
        .filter(file -> !(file instanceof UnreadableFile))
        .map(file -> Ectd.name(file.path()))
        .collect(Collectors.toSet());
  }

  private Outcome checkAll(Workspace workspace) {
    return workspace.check(Project.filesIn(folder), Snapshot.DISK, () -> {});
  }

  private static List<Finding> failures(Outcome outcome) {
    return outcome.findings().stream()
        .filter(finding -> finding.rule().matches("internal-error|file-unreadable"))
        .toList();
  }

  private static void bothSlipsAreFound(Outcome outcome) {
    assertThat(outcome.findings())
        .extracting(Finding::rule)
        .contains("define-unknown-reference", "ts-value-format");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultInARuleIsOneFindingAndTheOtherRulesRun(Throwable fault, String words) {
    Family<Review> twiceOnTheDefine =
        new Family<>(
            scope -> List.of(scope.reviews().get(0), scope.reviews().get(0)),
            List.of(new Check<>("drift-attribute", (review, findings) -> raise(fault))));

    Outcome outcome = checkAll(with(twiceOnTheDefine));

    bothSlipsAreFound(outcome);
    assertThat(failures(outcome))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("drift-attribute", words);
    assertThat(log.toString(UTF_8)).containsOnlyOnce("define.xml").contains("\tat org.definelsp");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultOutsideTheRulesIsTracedToItsFile(Throwable fault, String words) {
    Outcome outcome = checkAll(with(failingWith(fault, "valuelevel.csv", "variables.csv")));

    bothSlipsAreFound(outcome);
    assertThat(failures(outcome)).hasSize(1);
    Finding failure = failures(outcome).get(0);
    assertThat(failure.severity()).isEqualTo(Severity.ERROR);
    assertThat(failure.message()).startsWith("ValueLevel.csv cannot be checked: ").contains(words);
    assertThat(outcome.skipped())
        .extracting(Outcome.Skipped::path)
        .containsExactly(folder.resolve("spec/ValueLevel.csv"));
    assertThat(log.toString(UTF_8)).contains("ValueLevel.csv", fault.getClass().getName());
  }

  @Test
  void aFileKeepsItsFindingsBesideAFaultyNeighbour() {
    Outcome outcome =
        with(failingWith(new IllegalStateException(), "methods.csv"))
            .check(List.of(folder.resolve("define.xml")), Snapshot.DISK, () -> {});

    assertThat(outcome.findings()).extracting(Finding::rule).contains("define-unknown-reference");
    assertThat(failures(outcome)).isEmpty();
  }

  @Test
  void aRuleThatFailsWhileItLooksAtANeighbourIsStillReported() {
    Family<Review> onAll =
        new Family<>(
            Scope::allReviews,
            List.of(new Check<>("drift-attribute", (review, out) -> raise(new AssertionError()))));
    Path ts = folder.resolve("ts.csv");

    assertThat(failures(with(onAll).check(List.of(ts), Snapshot.DISK, () -> {})))
        .extracting(finding -> finding.location().path())
        .containsExactly(ts);
  }

  @Test
  void aFaultThatNoFileExplainsIsOnEachAndSparesOtherStudies() throws IOException {
    Path other = Project.copy(Project.STUDY, folder.resolve("other"));
    Outcome outcome =
        new StudyByStudy(
                new Workspace(Overrides.NONE),
                Project.filesIn(folder),
                UnaryOperator.identity(),
                StudyByStudy.Needs.ALL)
            .inTurn(
                (files, check) -> {
                  if (files.get(0).startsWith(other)) {
                    throw new IllegalStateException();
                  }
                  return check.apply(Snapshot.DISK);
                });

    bothSlipsAreFound(outcome);
    assertThat(failures(outcome))
        .extracting(finding -> finding.location().path())
        .containsExactlyElementsOf(Project.filesIn(other));
  }

  @Test
  void aFaultInTheRecordsStaysInItsDataset() throws IOException {
    Workspace workspace =
        new Workspace(
            Overrides.NONE,
            Scanner.waiting(
                progress -> {
                  if (progress.startsWith("Reading xx.json")) {
                    raise(new OutOfMemoryError());
                  }
                }));
    Files.writeString(
        folder.resolve("xx.json"),
        "{\"datasetJSONVersion\":\"1.1.0\",\"name\":\"XX\",\"records\":40000,\"columns\":["
            + "{\"name\":\"USUBJID\",\"dataType\":\"string\"}],\"rows\":["
            + "[\"A\"],".repeat(39_999)
            + "[\"A\"]]}");

    Outcome outcome = checkAll(workspace);

    bothSlipsAreFound(outcome);
    assertThat(failures(outcome))
        .extracting(finding -> finding.location().path())
        .containsExactly(folder.resolve("xx.json"));
  }

  @Test
  void aFaultInAFileOfTheConfigurationIsAFindingAndVerboseGivesItsTrace() throws IOException {
    Files.writeString(folder.resolve("define-lsp.yaml"), "guides: [huge.csv]\nignore: [ts-]");
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
      sparse.setLength(1L << 31);
    }

    Run run = Run.check(folder);

    assertThat(run.messages("config-invalid"))
        .singleElement()
        .asString()
        .contains("huge.csv", "memory");
    assertThat(run.rules()).contains("define-unknown-reference").doesNotContain("ts-value-format");
    assertThat(run.err()).isEmpty();
    assertThat(Run.check(folder, "--verbose").err())
        .contains("huge.csv", "OutOfMemoryError", "\tat ");
  }

  @Test
  void aConfigurationThatCannotBeReadIsAFindingUnlessAnOptionNamesIt() {
    Overrides unreadable =
        new Overrides(
            Optional.of(folder.resolve("spec")),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of());

    Outcome outcome = checkAll(new Workspace(unreadable));

    bothSlipsAreFound(outcome);
    assertThat(outcome.findings())
        .extracting(Finding::message)
        .anyMatch(message -> message.startsWith("spec cannot be read, so none of its settings"));
    assertThat(Run.check(folder, "--config", "spec").status()).isEqualTo(2);
  }

  @Test
  void aCancellationIsNoFault() {
    Runnable cancel = () -> raise(new CancellationException());

    assertThatThrownBy(
            () ->
                new Workspace(Overrides.NONE).check(Project.filesIn(folder), Snapshot.DISK, cancel))
        .isInstanceOf(CancellationException.class);
  }
}
