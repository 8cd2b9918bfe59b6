package org.definelsp.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.study.Ectd;

/**
 * Where the files of one study lie.
 *
 * @param joined the files elsewhere that belong to it
 * @param left the files in its folders that belong to another
 * @param described by a dataset's file, its define.xml in another folder
 */
record StudyFolders(
    List<StudyFolders.Root> roots,
    Set<Path> joined,
    Set<Path> left,
    Map<Path, Path> described,
    List<Ties.Doubt> doubts) {
  private static final int DEEPEST = 8;
  private static final Set<String> PARTS = Set.of("sdtm", "adam", "spec", "specs");

  /**
   * @param deep the files in folders below it belong to the study too
   */
  record Root(Path path, boolean deep) {
    boolean holds(Path file) {
      return deep ? file.startsWith(path) : path.equals(file.getParent());
    }
  }

  static Optional<List<Path>> configured(Path file, Settings settings) {
    return settings.studies().stream()
        .filter(roots -> roots.stream().anyMatch(file::startsWith))
        .findFirst();
  }

  /** The folders that are one study whatever their files say. */
  static List<Root> of(Path file, Settings settings, Listings listings) {
    return configured(file, settings)
        .or(() -> Ectd.studyFolder(file).map(List::of))
        .map(roots -> roots.stream().map(root -> new Root(root, true)).toList())
        .orElseGet(() -> around(Objects.requireNonNullElse(file.getParent(), file), listings));
  }

  /** A folder, with those directly below it that hold only a part of a study. */
  private static List<Root> around(Path folder, Listings listings) {
    Path top = isPart(folder) ? Objects.requireNonNullElse(folder.getParent(), folder) : folder;
    Listings.Listing listing = listings.of(top);
    Stream<Path> parts =
        listing.folders().stream()
            .filter(
                below ->
                    listing.defines().isEmpty() ? PARTS.contains(Ectd.name(below)) : isPart(below));
    return Stream.concat(Stream.of(top, folder), parts)
        .distinct()
        .sorted()
        .map(root -> new Root(root, false))
        .toList();
  }

  private static boolean isPart(Path folder) {
    return PARTS.contains(Ectd.name(folder))
        || (Files.exists(folder.resolve("Variables.csv"))
            && !Files.exists(folder.resolve("define.xml"))
            && Files.exists(folder.resolveSibling("define.xml")));
  }

  static boolean holds(List<Root> roots, Path file) {
    return roots.stream().anyMatch(root -> root.holds(file));
  }

  boolean holds(Path file) {
    return joined.contains(file) || (holds(roots, file) && !left.contains(file));
  }

  /** Those on disk, and those that only the editor has. */
  List<Path> files(Snapshot snapshot) {
    return Stream.of(
            roots.stream()
                .flatMap(
                    root ->
                        Files.isRegularFile(root.path)
                            ? Stream.of(root.path)
                            : Folders.walk(root.path, root.deep ? DEEPEST : 1, (folder, e) -> {})
                                .stream()),
            joined.stream().sorted(),
            snapshot.paths().stream().filter(this::holds).sorted())
        .flatMap(some -> some)
        .filter(file -> !left.contains(file))
        .distinct()
        .toList();
  }
}
