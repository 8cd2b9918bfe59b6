package org.definelsp.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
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
        .orElseGet(() -> around(Objects.requireNonNullElse(file.getParent(), file)));
  }

  /** A folder, with those directly below it that hold only a part of a study. */
  private static StudyFolders around(Path folder) {
    Path top = isPart(folder) ? Objects.requireNonNullElse(folder.getParent(), folder) : folder;
    try (Stream<Path> below = Files.list(top)) {
      return new StudyFolders(
          Stream.of(
                  Stream.of(top, folder),
                  below.filter(Files::isDirectory).filter(StudyFolders::isPart))
              .flatMap(some -> some)
              .distinct()
              .sorted()
              .toList(),
          false);
    } catch (IOException | UncheckedIOException e) {
      return new StudyFolders(List.of(folder), false);
    }
  }

  private static boolean isPart(Path folder) {
    return String.valueOf(folder.getFileName()).matches("(?i)sdtm|adam|specs?")
        || (Files.exists(folder.resolve("Variables.csv"))
            && !Files.exists(folder.resolve("define.xml"))
            && Files.exists(folder.resolveSibling("define.xml")));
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
