package org.definelsp.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.Faults;
import org.definelsp.study.Ectd;
import org.definelsp.text.Source;

/** Finds the configuration that governs a file, and keeps it until it changes. */
public final class Configurations {
  public static final String NAME = "define-lsp.yaml";
  private static final int LARGEST = 4 << 20;

  private final Overrides overrides;
  private final SettingsReader.Shared shared;

  /** By configuration file; the defaults have none. */
  private final Map<Optional<Path>, Stamped> known = new ConcurrentHashMap<>();

  private record Stamped(Optional<Object> stamp, Settings settings) {}

  Configurations(Overrides overrides, FaultLog log) {
    this.overrides = overrides;
    this.shared = new SettingsReader.Shared(overrides, new SchemaFolders(), log);
  }

  public static boolean isConfiguration(Path path) {
    return Ectd.name(path).equals(NAME);
  }

  /** The sets of rules that would run on the files of a folder. */
  @Internal
  public static List<RuleSet> ruleSets(Overrides overrides, Path folder) {
    return new Configurations(overrides, FaultLog.NONE)
        .of(folder.resolve("define.xml"), Snapshot.DISK)
        .ruleSets();
  }

  Optional<Path> governing(Path file, Snapshot snapshot) {
    return isConfiguration(file)
        ? Optional.of(file)
        : overrides
            .config()
            .or(
                () ->
                    Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                        .map(folder -> folder.resolve(NAME))
                        .filter(
                            config ->
                                snapshot.text(config).isPresent() || Files.isRegularFile(config))
                        .findFirst());
  }

  Settings of(Path file, Snapshot snapshot) {
    Optional<Path> config = governing(file, snapshot);
    Optional<Object> stamp =
        config.map(
            path -> snapshot.text(path).map(Object.class::cast).orElseGet(() -> Stamps.of(path)));
    return known.compute(
            config,
            (same, before) ->
                before != null
                        && before.stamp.equals(stamp)
                        && before.settings.inputs().areCurrent()
                    ? before
                    : new Stamped(stamp, read(config, snapshot)))
        .settings;
  }

  private Settings read(Optional<Path> config, Snapshot snapshot) {
    return config
        .map(path -> Faults.contain(() -> read(path, snapshot), fault -> instead(path, fault)))
        .orElseGet(() -> SettingsReader.read(Optional.empty(), shared));
  }

  private Settings read(Path config, Snapshot snapshot) {
    try {
      Optional<Source> buffer = snapshot.text(config);
      return SettingsReader.read(
          buffer.isPresent() ? buffer : Optional.of(fromDisk(config)), shared);
    } catch (IOException e) {
      return SettingsReader.instead(config, CannotCheckException.reason(e), shared);
    }
  }

  private Settings instead(Path config, Throwable fault) {
    if (fault instanceof CannotCheckException refusal) {
      throw refusal;
    }
    shared.log().note(config, fault);
    return SettingsReader.instead(config, Faults.cause(fault), shared);
  }

  private static Source fromDisk(Path config) throws IOException {
    try (InputStream input = Files.newInputStream(config)) {
      return Source.decode(config, input.readNBytes(LARGEST));
    }
  }
}
