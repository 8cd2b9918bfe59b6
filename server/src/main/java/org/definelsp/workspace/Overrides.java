package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.definelsp.Internal;
import org.definelsp.rules.Selector;
import org.definelsp.standards.GuideId;

/**
 * What the command line or the editor says, which goes before any configuration file.
 *
 * @param terminology folders of releases, the first one first
 * @param cache the user's folder for downloaded releases
 * @param rules sets in the format of CDISC's open rules, besides those that are installed
 */
public record Overrides(
    Optional<Path> config,
    Optional<Path> schemas,
    Optional<GuideId> standard,
    List<Path> terminology,
    Optional<Path> cache,
    List<Selector> select,
    List<Selector> ignore,
    @Internal List<Path> rules,
    @Internal Optional<RuleCache> installed) {
  public Overrides(
      Optional<Path> config,
      Optional<Path> schemas,
      Optional<GuideId> standard,
      List<Path> terminology,
      Optional<Path> cache,
      List<Selector> select,
      List<Selector> ignore) {
    this(
        config, schemas, standard, terminology, cache, select, ignore, List.of(), Optional.empty());
  }

  public static final Overrides NONE =
      new Overrides(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.empty(),
          List.of(),
          List.of());
}
