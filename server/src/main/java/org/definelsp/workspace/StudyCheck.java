package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Family;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.Faults;
import org.definelsp.rules.Finding;
import org.definelsp.rules.OddRows;
import org.definelsp.rules.Scope;
import org.definelsp.rules.data.DataWalks;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.DefineFile;
import org.definelsp.study.StudyFile;
import org.definelsp.study.TableFile;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.text.Location;
import org.definelsp.text.Source;

/** One check of one study, in which a fault stays in the file that brought it out. */
final class StudyCheck {
  private final Engine engine;
  private final StudyReader reader;
  private final Optional<StudyMemory> memory;
  private final Runnable checkpoint;
  private final Settings settings;

  /**
   * What checks every study.
   *
   * @param aboutRows these ask about the records of datasets
   */
  record Engine(
      List<Family<?>> families,
      List<Family<?>> aboutRows,
      Scanner scanner,
      CustomRules custom,
      FaultLog log) {}

  StudyCheck(Engine engine, StudyReader reader, Optional<StudyMemory> memory, Runnable checkpoint) {
    this.memory = memory;
    this.engine = engine;
    this.reader = reader;
    this.checkpoint = checkpoint;
    this.settings = reader.group.settings();
  }

  /** The findings are not yet folded. The entries that explained one are added to {@code used}. */
  Outcome run(Set<Explanation> used) {
    List<Finding> findings =
        own(Faults.contain(this::rulesReusing, fault -> rulesWithoutCulprits()));
    findings.addAll(reader.group.doubts());
    List<StudyFile> files = new ArrayList<>();
    List<Outcome.Skipped> skipped = new ArrayList<>();
    for (Path path : reader.group.files()) {
      Reading reading = reader.reading(path);
      reading.file().ifPresent(files::add);
      findings.addAll(reading.findings(engine.log));
      if (!reading.causes().isEmpty()) {
        skipped.add(new Outcome.Skipped(path, String.join("; ", reading.causes())));
      }
    }
    findings.replaceAll(finding -> ColumnsEntry.offer(finding, files, settings));
    Outcome all =
        new Outcome(
            files,
            findings,
            0,
            skipped,
            List.of(reader.group.together(this::comparisons, this::head)));
    Map<Path, List<Finding>> byFile =
        findings.stream()
            .collect(
                Collectors.groupingBy(
                    finding -> finding.location().path(), LinkedHashMap::new, Collectors.toList()));
    List<Finding> wanted = new ArrayList<>();
    byFile.forEach(
        (path, its) ->
            wanted.addAll(
                orFailure(
                    startOf(path),
                    "Applying the configuration",
                    () ->
                        settings
                            .policy()
                            .apply(its, settings.expectations().agency(), all::placesOf, used))));
    return all.withFindings(wanted);
  }

  /** A fault here has already been a finding of the rules. */
  private List<Outcome.Comparison> comparisons() {
    return Faults.contain(() -> Comparisons.in(reader.scope()), fault -> List.of());
  }

  private StudyHead head() {
    return Faults.contain(() -> StudyHead.of(reader.scope()), fault -> StudyHead.NONE);
  }

  private List<Finding> rulesReusing() {
    Scope scope = reader.scope();
    return memory.isEmpty() ? rules(scope) : memory.get().check(scope, () -> rules(scope));
  }

  private List<Finding> rules(Scope scope) {
    if (scope.study().targets().isEmpty()) {
      return List.of();
    }
    List<Finding> findings =
        new ArrayList<>(Family.runInParallel(engine.families, scope, checkpoint, engine.log));
    if (!scope.study().all(DatasetFile.class).isEmpty()) {
      findings.addAll(aboutRows(scope));
      for (DatasetFile file : scope.study().targets(DatasetFile.class)) {
        engine
            .scanner
            .faultOf(file)
            .map(fault -> engine.log.failure(file.location(), "Reading the records", fault))
            .ifPresent(findings::add);
      }
    }
    for (DefineFile file : scope.study().targets(DefineFile.class)) {
      findings.addAll(
          orFailure(
              file.source().firstLine(),
              "A Schematron rule",
              () -> engine.custom.check(file, settings.schematron())));
    }
    return OddRows.spare(
        scope, new RecordCheck(scope, settings, engine, checkpoint).with(findings));
  }

  private List<Finding> aboutRows(Scope scope) {
    scope.readRecordsWith(file -> engine.scanner.read(List.of(file), checkpoint));
    engine.scanner.read(DataWalks.toRead(scope), checkpoint);
    return engine.aboutRows.stream()
        .flatMap(family -> family.run(scope, checkpoint, engine.log).stream())
        .toList();
  }

  /** A fault outside any rule, as in putting a spec together, does not say whose it is. */
  private List<Finding> rulesWithoutCulprits() {
    return Faults.contain(
        () -> {
          admit(
              new HashSet<>(),
              reader.paths().stream()
                  .filter(path -> reader.reading(path).file().isPresent())
                  .sorted(Comparator.comparing(this::leansOnOthers))
                  .toList());
          return rules(reader.scope());
        },
        fault ->
            reader.group.files().stream()
                .filter(path -> reader.reading(path) instanceof Reading.Read)
                .map(path -> engine.log.failure(startOf(path), "The analysis", fault))
                .toList());
  }

  /** Adds files to those that are sound, half by half, and sets apart each that brings a fault. */
  private void admit(Set<Path> sound, List<Path> files) {
    checkpoint.run();
    Set<Path> tried = new HashSet<>(sound);
    tried.addAll(files);
    Optional<Throwable> fault = faultAmong(tried);
    if (fault.isEmpty()) {
      sound.addAll(files);
    } else if (files.size() == 1) {
      reader.setApart(files.get(0), fault.get());
    } else if (!files.isEmpty()) {
      admit(sound, files.subList(0, files.size() / 2));
      admit(sound, files.subList(files.size() / 2, files.size()));
    }
  }

  private Optional<Throwable> faultAmong(Set<Path> files) {
    return Faults.of(
        () -> {
          Scope scope = reader.scopeOf(files);
          scope.allReviews();
          Stream.concat(engine.families.stream(), engine.aboutRows.stream())
              .forEach(
                  family -> {
                    List<?> unused = family.subjects().apply(scope);
                  });
        });
  }

  /** Such a sheet may be looked at only once the variables are there, and must not blame them. */
  private boolean leansOnOthers(Path path) {
    return reader.reading(path).file().orElse(null) instanceof TableFile tables
        && tables.specSheets().stream().noneMatch(sheet -> sheet.kind() == SheetKind.VARIABLES);
  }

  /** Those on the files to check. A rule that failed has left these unchecked, wherever it was. */
  private List<Finding> own(List<Finding> findings) {
    Set<Path> own = Set.copyOf(reader.group.files());
    Set<List<Object>> failures = new HashSet<>();
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : findings) {
      boolean here = own.contains(finding.location().path());
      if (finding.rule().equals("internal-error")) {
        Finding failure = here ? finding : moved(finding);
        if (failures.add(List.of(failure.location().path(), failure.message()))) {
          kept.add(failure);
        }
      } else if (here) {
        kept.add(finding);
      }
    }
    return kept;
  }

  private Finding moved(Finding failure) {
    Path first =
        reader.group.files().stream()
            .filter(path -> reader.reading(path).file().isPresent())
            .findFirst()
            .orElseThrow();
    return new Finding(
        failure.rule(),
        failure.aliases(),
        failure.severity(),
        startOf(first),
        failure.message(),
        List.of(),
        List.of(new Finding.Related(failure.location(), "The rule was looking at this")),
        failure.cause(),
        1,
        null);
  }

  private List<Finding> orFailure(Location location, String what, Supplier<List<Finding>> work) {
    return Faults.contain(work, fault -> List.of(engine.log.failure(location, what, fault)));
  }

  static Location startOf(Path file) {
    return Source.readOnly(file, null, "").firstLine();
  }
}
