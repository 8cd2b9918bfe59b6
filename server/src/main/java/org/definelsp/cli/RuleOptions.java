package org.definelsp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.definelsp.workspace.Configurations;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.RuleCache;
import org.definelsp.workspace.RuleSet;
import picocli.CommandLine.Option;

/** The option that names sets of rules in the format of CDISC's open rules. */
final class RuleOptions {
  @Option(
      names = "--rules",
      paramLabel = "PATH",
      description = "Rules in the format of CDISC's open rules: a YAML file, a folder or a zip.")
  List<Path> paths = new ArrayList<>();

  List<Path> named(Terminal terminal) {
    return paths.stream().map(path -> terminal.existing(path, "set of rules")).toList();
  }

  /** These, those of the configuration here, and the installed ones. Their ids are then known. */
  List<RuleSet> read(Terminal terminal, Optional<Path> config) {
    Overrides overrides =
        new Overrides(
            config.map(terminal::resolve),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of(),
            named(terminal),
            RuleCache.of(terminal.environment()));
    return Configurations.ruleSets(overrides, terminal.folder());
  }
}
