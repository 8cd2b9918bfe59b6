package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.definelsp.rules.Check;
import org.definelsp.rules.Family;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Repeats;
import org.definelsp.rules.Scope;
import org.definelsp.rules.define.DefineRules;
import org.definelsp.schema.Schemas;
import org.definelsp.study.Study;
import org.definelsp.study.StudyFile;
import org.definelsp.study.UnreadableFile;
import org.definelsp.text.Lazy;

/** The engine behind every front end: it takes files and gives findings. */
public final class Workspace {
  private static final List<Family<?>> FAMILIES = List.of(DefineRules.family());

  /** Far above any real define.xml or table, and small enough to be read in a 512 MB heap. */
  public static final int LARGEST_TEXT = 32 << 20;

  private final Overrides overrides;
  private final Settings settings;
  private final FileCache cache = new FileCache();

  public Workspace(Overrides overrides) {
    this.overrides = overrides;
    this.settings = new Settings(overrides.schemas().map(Schemas::new).orElse(Schemas.BUILT_IN));
  }

  /** The ids of the rules that have code. */
  public static List<String> implementedRules() {
    return FAMILIES.stream().flatMap(family -> family.checks().stream()).map(Check::rule).toList();
  }

  /**
   * Checks files, given by absolute and normal paths. Those of no known kind are passed over.
   *
   * @param checkpoint is called often, and may throw to cancel
   */
  public Outcome check(List<Path> files, Snapshot snapshot, Runnable checkpoint) {
    List<StudyFile> targets =
        files.stream().flatMap(path -> cache.read(path, snapshot, settings).stream()).toList();
    Scope scope = new Scope(new Study(targets, new Lazy<>(() -> targets)));
    List<Finding> findings = new ArrayList<>();
    FAMILIES.forEach(family -> findings.addAll(family.run(scope, checkpoint)));
    Findings unreadable = new Findings("file-unreadable");
    scope
        .study()
        .targets(UnreadableFile.class)
        .forEach(
            file ->
                unreadable.at(
                    file.location(),
                    "%s cannot be checked: %s.",
                    file.location().source().fileName(),
                    file.cause()));
    findings.addAll(unreadable.list(alias -> true));
    return new Outcome(
        targets.stream().map(file -> new Outcome.CheckedFile(file.path(), file.kind())).toList(),
        Repeats.fold(findings));
  }

  /** Whether an edit to one file can change the findings of the other. */
  public boolean affects(Path edited, Path other, Snapshot snapshot) {
    return Objects.equals(edited.getParent(), other.getParent());
  }

  /** Lets go of what is remembered of a file. */
  public void forget(Path path) {
    cache.forget(path);
  }

  /** Notes the kind of a buffer even if its analysis is cancelled, so that it keeps that kind. */
  public void recognise(Path path, Snapshot snapshot) {
    cache.recognise(path, snapshot, settings);
  }

  /** A workspace for trying things out, whose reading leaves this one's caches alone. */
  public Workspace scratch() {
    return new Workspace(overrides);
  }
}
