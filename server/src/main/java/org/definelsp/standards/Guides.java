package org.definelsp.standards;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The implementation guides: those that are built in, and those that a user added. */
public final class Guides {
  public static final Guides BUILT_IN = new Guides(Map.of());

  private static final Map<String, GuideTable> TABLES = new ConcurrentHashMap<>();
  private static final String SUPPLEMENTS = "sdtmig-supplements";

  private final Map<GuideId, Map<String, Domain>> added;

  /** An added domain goes before a built-in one of the same guide and version. */
  public Guides(Map<GuideId, Map<String, Domain>> added) {
    this.added = added;
  }

  public List<String> versions(Model model) {
    return Stream.concat(
            table(model).versions().stream(),
            added.keySet().stream().filter(id -> id.model() == model).map(GuideId::version))
        .distinct()
        .toList();
  }

  public boolean has(GuideId id) {
    return versions(id.model()).contains(id.version());
  }

  /** The names that {@code --standard} takes. */
  public List<String> ids() {
    return Arrays.stream(Model.values())
        .flatMap(model -> versions(model).stream().map(version -> new GuideId(model, version).id()))
        .toList();
  }

  /**
   * A domain of this guide. Where its version is not at hand, the domain has what all versions
   * agree on.
   */
  public Optional<Domain> domain(GuideId id, String name) {
    return Optional.ofNullable(added.getOrDefault(id, Map.of()).get(name))
        .or(() -> table(id.model()).domain(name, id.version()));
  }

  /**
   * A domain that this guide lacks, but another version or the guides for devices and associated
   * persons have.
   */
  public Optional<Domain> domainElsewhere(Model model, String name) {
    return table(SUPPLEMENTS).domain(name, "").or(() -> table(model).domain(name, ""));
  }

  public List<String> domainNames(GuideId id) {
    return Stream.concat(
            table(id.model()).domainNames().stream(),
            added.getOrDefault(id, Map.of()).keySet().stream())
        .distinct()
        .filter(name -> domain(id, name).isPresent())
        .toList();
  }

  private static GuideTable table(Model model) {
    return table(model.guide().toLowerCase(Locale.ROOT));
  }

  private static GuideTable table(String name) {
    return TABLES.computeIfAbsent(name, GuideTable::new);
  }

  /** False for a domain that a user added. */
  public boolean isBuiltIn(GuideId id, String name) {
    return !added.getOrDefault(id, Map.of()).containsKey(name);
  }
}
