package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.rules.tool.ConfigStaleExplanation;
import org.definelsp.study.Place;
import org.definelsp.text.Source;

/** What one run finds in its configurations: wrong settings, and explanations of nothing. */
final class ConfigurationCheck {
  private final Overrides overrides;
  private final Configurations configurations;
  private final Checker checker;
  private final Grouping grouping;
  private final Set<Explanation> used = ConcurrentHashMap.newKeySet();

  ConfigurationCheck(
      Overrides overrides, Configurations configurations, Checker checker, Grouping grouping) {
    this.grouping = grouping;
    this.overrides = overrides;
    this.configurations = configurations;
    this.checker = checker;
  }

  /** Each study's check adds the entries that explained one of its findings. */
  Set<Explanation> used() {
    return used;
  }

  /** What is wrong with the configurations of studies that have all been checked. */
  List<Finding> findings(List<StudyGroup> studies, Snapshot snapshot, Runnable checkpoint) {
    Set<Path> checked =
        studies.stream().flatMap(study -> study.files().stream()).collect(Collectors.toSet());
    return studies.stream()
        .map(StudyGroup::settings)
        .distinct()
        .flatMap(
            settings ->
                Stream.concat(
                        settings.problems().stream(),
                        stale(settings, checked, snapshot, checkpoint).stream())
                    .filter(settings.policy()::wants))
        // Several configurations may name one set of rules.
        .distinct()
        .toList();
  }

  /** An entry can be called stale only once every file under the configuration has been checked. */
  private List<Finding> stale(
      Settings settings, Set<Path> checked, Snapshot snapshot, Runnable checkpoint) {
    List<Explanation> entries = settings.policy().explanations();
    Path config = settings.config().map(Source::path).orElse(null);
    if (config == null
        || used.containsAll(entries)
        || !(checked.contains(config) || overrides.config().isPresent())) {
      return List.of();
    }
    if (overrides.config().isEmpty()) {
      List<Path> others =
          Folders.walk(
                  Objects.requireNonNull(config.getParent()), Integer.MAX_VALUE, (folder, e) -> {})
              .stream()
              .filter(
                  file ->
                      !checked.contains(file)
                          && configurations.governing(file, snapshot).equals(Optional.of(config)))
              .toList();
      grouping
          .of(others, snapshot)
          .forEach(study -> checker.checkStudy(study, snapshot, checkpoint, used));
    }
    Findings findings = new Findings(ConfigStaleExplanation.ID);
    entries.stream()
        .filter(entry -> !used.contains(entry))
        .forEach(
            entry ->
                findings
                    .report(
                        ConfigStaleExplanation.UNUSED,
                        entry.location(),
                        entry.rule().text(),
                        entry.place().equals(Place.NOWHERE) ? "" : " on " + entry.place().title())
                    .about(
                        String.join(
                            " ", entry.rule().text(), entry.place().title(), entry.contains()))
                    .related(entry.extent(), "The entry"));
    return findings.all();
  }
}
