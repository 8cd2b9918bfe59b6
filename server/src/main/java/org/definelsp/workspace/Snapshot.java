package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.definelsp.text.Source;

/**
 * The texts that stand in for files on disk: an editor's buffers, or the result of fixes that are
 * not yet written. Paths are absolute and normal.
 */
public record Snapshot(Map<Path, Source> texts) {
  public static final Snapshot DISK = new Snapshot(Map.of());

  public Optional<Source> text(Path path) {
    return Optional.ofNullable(texts.get(path));
  }

  public Snapshot with(Source source) {
    Map<Path, Source> changed = new HashMap<>(texts);
    changed.put(source.path(), source);
    return new Snapshot(Map.copyOf(changed));
  }

  public Snapshot without(Path path) {
    Map<Path, Source> changed = new HashMap<>(texts);
    changed.remove(path);
    return new Snapshot(Map.copyOf(changed));
  }
}
