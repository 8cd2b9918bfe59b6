package org.definelsp.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.definelsp.study.Ectd;

/**
 * The folders whose files are one study.
 *
 * @param deep the files in folders below them belong to it too
 */
record StudyFolders(List<Path> roots, boolean deep) {
  private static final int DEEPEST = 8;

  static StudyFolders of(Path file, Settings settings) {
    return settings.studies().stream()
        .filter(roots -> roots.stream().anyMatch(file::startsWith))
        .findFirst()
        .or(() -> Ectd.studyFolder(file).map(List::of))
        .map(roots -> new StudyFolders(roots, true))
        .orElseGet(
            () ->
                new StudyFolders(
                    List.of(Objects.requireNonNullElse(file.getParent(), file)), false));
  }

  boolean holds(Path file) {
    return roots.stream()
        .anyMatch(root -> deep ? file.startsWith(root) : root.equals(file.getParent()));
  }

  /** Those on disk, and those that only the editor has. */
  List<Path> files(Snapshot snapshot) {
    return Stream.concat(
            roots.stream()
                .flatMap(
                    root ->
                        Files.isRegularFile(root)
                            ? Stream.of(root)
                            : Folders.walk(root, deep ? DEEPEST : 1, (folder, e) -> {}).stream()),
            snapshot.texts().keySet().stream().filter(this::holds).sorted())
        .distinct()
        .toList();
  }
}
