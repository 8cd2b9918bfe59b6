package org.definelsp.workspace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.definelsp.Internal;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Scope;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Edit;
import org.definelsp.text.Encoding;
import org.definelsp.text.Source;

/** The engine behind every front end: it takes files and gives findings. */
public final class Workspace {
  /** Far above any real define.xml or table, and small enough to be read in a 512 MB heap. */
  public static final int LARGEST_TEXT = 32 << 20;

  private final Overrides overrides;
  private final Configurations configurations;
  private final Remembered remembered;
  private final Checker checker;
  private final Influence influence;

  public Workspace(Overrides overrides) {
    this(overrides, Scanner.waiting(text -> {}));
  }

  public Workspace(Overrides overrides, Scanner scanner) {
    this(overrides, scanner, FaultLog.NONE);
  }

  @Internal
  public Workspace(Overrides overrides, Scanner scanner, FaultLog log) {
    this(overrides, Checker.engine(scanner, log));
  }

  Workspace(Overrides overrides, StudyCheck.Engine engine) {
    this.overrides = overrides;
    this.configurations = new Configurations(overrides, engine.log());
    this.remembered = new Remembered(configurations);
    this.checker = new Checker(engine, remembered);
    this.influence =
        new Influence(overrides, configurations, engine.custom(), remembered.grouping());
  }

  @Internal
  public FaultLog log() {
    return checker.log();
  }

  /** The ids of the rules that have code. */
  public static List<String> implementedRules() {
    return Checker.implementedRules();
  }

  /**
   * Checks files, given by absolute and normal paths. Those of no known kind are passed over. The
   * outcome holds on to all of them; {@link StudyByStudy} is for many studies.
   *
   * @param checkpoint is called often, and may throw to cancel
   */
  public Outcome check(List<Path> files, Snapshot snapshot, Runnable checkpoint) {
    return check(files, snapshot, checkpoint, UnaryOperator.identity());
  }

  /** The sieve sees the findings one by one, before repeated ones are folded. */
  public Outcome check(
      List<Path> files,
      Snapshot snapshot,
      Runnable checkpoint,
      UnaryOperator<List<Finding>> sieve) {
    ConfigurationCheck configured = configurationCheck();
    List<StudyGroup> studies = groups(files, snapshot);
    List<Outcome> parts =
        new ArrayList<>(
            studies.parallelStream()
                .map(study -> checker.checkStudy(study, snapshot, checkpoint, configured.used()))
                .toList());
    parts.add(new Outcome(List.of(), configured.findings(studies, snapshot, checkpoint), 0));
    return Outcome.of(parts).folded(sieve);
  }

  /** All that rules and editing aids may know around some files; one scope for each study. */
  public List<Scope> scopes(List<Path> files, Snapshot snapshot) {
    return groups(files, snapshot).stream()
        .map(study -> checker.reader(study, snapshot).scope())
        .toList();
  }

  /** Splits files into studies, each of which can be checked and fixed without the others. */
  @Internal
  public List<List<Path>> studies(List<Path> files, Snapshot snapshot) {
    return groups(files, snapshot).stream().map(StudyGroup::files).toList();
  }

  /** The files themselves, the others of their studies, and their configurations. */
  @Internal
  public Set<Path> around(List<Path> files) {
    Set<Path> all = new HashSet<>(files);
    for (StudyGroup study : groups(files, Snapshot.DISK)) {
      all.addAll(study.folders().files(Snapshot.DISK));
      configurations.governing(study.files().get(0), Snapshot.DISK).ifPresent(all::add);
    }
    return all;
  }

  /** Lets go of all that is remembered of the studies that these files are in. */
  @Internal
  public void letGo(List<Path> files) {
    groups(files, Snapshot.DISK).forEach(remembered::letGo);
  }

  void letGo(StudyGroup study) {
    remembered.letGo(study);
  }

  List<StudyGroup> groups(List<Path> files, Snapshot snapshot) {
    return remembered.grouping().of(files, snapshot);
  }

  Checker checker() {
    return checker;
  }

  /** For one run, whose studies tell it which explanations they used. */
  ConfigurationCheck configurationCheck() {
    return new ConfigurationCheck(overrides, configurations, checker, remembered.grouping());
  }

  /** The edit that explains a finding in the configuration, whose file may not exist yet. */
  public Edit explain(Finding finding, Snapshot snapshot) {
    return explain(List.of(finding), Optional.empty(), snapshot);
  }

  /** The same for several places of one rule in one file, each with its own entry. */
  @Internal
  public Edit explain(List<Finding> findings, Optional<String> reason, Snapshot snapshot) {
    Path file = findings.get(0).location().path();
    Source config =
        configurations
            .of(file, snapshot)
            .config()
            .orElseGet(() -> Source.of(file.resolveSibling(Configurations.NAME), ""));
    Optional<StudyFile> known = read(file, snapshot);
    return NewExplanations.add(
        findings.get(0).rule(),
        findings.stream()
            .map(
                each ->
                    NewExplanations.keysFor(
                        each, known.map(its -> its.placesAt(each.location())).orElse(List.of())))
            .distinct()
            .toList(),
        reason,
        config);
  }

  /** One file, if it is of a known kind. */
  public Optional<StudyFile> read(Path file, Snapshot snapshot) {
    return remembered.read(file, snapshot);
  }

  /** How a file is saved. An editor sends only its text. */
  @Internal
  public Encoding encodingOnDisk(Path file, Snapshot snapshot) {
    Optional<Charset> configured = configurations.of(file, snapshot).encodingOf(file);
    try {
      boolean small = Files.isRegularFile(file) && Files.size(file) <= LARGEST_TEXT;
      return Encoding.of(small ? Files.readAllBytes(file) : new byte[0], configured);
    } catch (IOException e) {
      return Encoding.of(new byte[0], configured);
    }
  }

  /** Whether the configuration says to pass over a file. */
  public boolean ignores(Path file, Snapshot snapshot) {
    return configurations.of(file, snapshot).excludes(file);
  }

  /** Whether a file holds settings for others. */
  @Internal
  public boolean isConfiguration(Path file) {
    return Configurations.isConfiguration(file) || overrides.config().equals(Optional.of(file));
  }

  /** Whether an edit to one file, or a change to a folder, can change the findings of the other. */
  public boolean affects(Path edited, Path other, Snapshot snapshot) {
    return influence.reaches(edited, other, snapshot);
  }

  /** Has a file, or all below a folder, read again even if its size and time are the same. */
  @Internal
  public void changedOnDisk(Path path) {
    Stamps.changed(path);
    remembered.grouping().changed(path);
  }

  /** Lets go of what is remembered of a file. */
  public void forget(Path path) {
    remembered.forget(path);
  }

  /** Notes the kind of a buffer even if its analysis is cancelled, so that it keeps that kind. */
  public void recognise(Path path, Snapshot snapshot) {
    remembered.recognise(path, snapshot);
  }

  /** A workspace for trying things out, whose reading leaves this one's caches alone. */
  public Workspace scratch() {
    return new Workspace(overrides, Scanner.inBackground(file -> {}), log());
  }
}
