package org.definelsp.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.definelsp.study.Ectd;
import org.definelsp.text.Lazy;
import org.definelsp.text.Source;

/** Finds the configuration that governs a file, and keeps it until it changes. */
public final class Configurations {
  public static final String NAME = "define-lsp.yaml";
  private static final int LARGEST = 4 << 20;

  private final Overrides overrides;
  private final Lazy<Settings> defaults;
  private final Map<Path, Map.Entry<Object, Settings>> known = new ConcurrentHashMap<>();

  Configurations(Overrides overrides) {
    this.overrides = overrides;
    this.defaults = new Lazy<>(() -> SettingsReader.read(Optional.empty(), overrides));
  }

  public static boolean isConfiguration(Path path) {
    return Ectd.name(path).equals(NAME);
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
    return governing(file, snapshot).map(config -> read(config, snapshot)).orElseGet(defaults::get);
  }

  private Settings read(Path config, Snapshot snapshot) {
    Object stamp =
        snapshot.text(config).map(Object.class::cast).orElseGet(() -> FileCache.stampOf(config));
    return known
        .compute(
            config,
            (path, before) ->
                before != null && before.getKey().equals(stamp)
                    ? before
                    : Map.entry(
                        stamp,
                        SettingsReader.read(
                            Optional.of(snapshot.text(config).orElseGet(() -> fromDisk(config))),
                            overrides)))
        .getValue();
  }

  private static Source fromDisk(Path config) {
    try (InputStream input = Files.newInputStream(config)) {
      return Source.decode(config, input.readNBytes(LARGEST));
    } catch (IOException e) {
      throw new CannotCheckException("read", config, e);
    }
  }
}
