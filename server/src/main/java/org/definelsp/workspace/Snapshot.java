package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Source;
import org.definelsp.workbook.Draft;

/**
 * The texts that stand in for files on disk: an editor's buffers, or the result of fixes that are
 * not yet written. Paths are absolute and normal.
 */
public record Snapshot(Map<Path, Source> texts, @Internal Map<Path, Draft> workbooks) {
  public static final Snapshot DISK = new Snapshot(Map.of());

  public Snapshot(Map<Path, Source> texts) {
    this(texts, Map.of());
  }

  @Internal
  public Optional<Draft> workbook(Path path) {
    return Optional.ofNullable(workbooks.get(path));
  }

  /** The files that it stands in for. */
  Set<Path> paths() {
    return workbooks.isEmpty()
        ? texts.keySet()
        : Stream.concat(texts.keySet().stream(), workbooks.keySet().stream())
            .collect(Collectors.toSet());
  }

  public Optional<Source> text(Path path) {
    return Optional.ofNullable(texts.get(path));
  }

  public Snapshot with(Source source) {
    Map<Path, Source> changed = new HashMap<>(texts);
    changed.put(source.path(), source);
    return new Snapshot(Map.copyOf(changed), workbooks);
  }

  @Internal
  public Snapshot with(Draft workbook) {
    Map<Path, Draft> changed = new HashMap<>(workbooks);
    changed.put(workbook.path(), workbook);
    return new Snapshot(texts, Map.copyOf(changed));
  }

  public Snapshot without(Path path) {
    return new Snapshot(without(texts, path), without(workbooks, path));
  }

  private static <T> Map<Path, T> without(Map<Path, T> all, Path path) {
    Map<Path, T> rest = new HashMap<>(all);
    rest.remove(path);
    return Map.copyOf(rest);
  }
}
