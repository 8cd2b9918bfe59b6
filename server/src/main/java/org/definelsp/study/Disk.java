package org.definelsp.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.definelsp.Internal;

/** What rules may know of the files around a study: that they are there, and little more. */
public interface Disk {
  /** The files directly in a folder; none if it cannot be listed. */
  List<Path> filesIn(Path folder);

  /** The file that a link from a file leads to, whether or not it exists. Empty for a URL. */
  static Optional<Path> target(Path from, String link) {
    String path = link.strip().replaceFirst("#.*", "").replace('\\', '/').replace("%20", " ");
    if (path.isEmpty() || path.matches("(?s)([a-zA-Z][\\w+.-]*:|/).*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(from.resolveSibling(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The file of this name in any letter case, as Windows would find it. */
  default Optional<Path> find(Path file) {
    Path folder = file.getParent();
    String name = String.valueOf(file.getFileName());
    return (folder == null ? List.<Path>of() : filesIn(folder))
        .stream()
            .filter(each -> String.valueOf(each.getFileName()).equalsIgnoreCase(name))
            .findFirst();
  }

  /** All files in and below a folder. */
  List<Path> filesBelow(Path folder);

  /** Whether a file has only ASCII text. One that cannot be read has not. */
  boolean isAscii(Path file);

  /** Empty if the file cannot be read as a PDF. */
  Optional<Pdf> pdf(Path file);

  /** The annotations of a CRF. Empty if the file cannot be read as a PDF. */
  @Internal
  default Optional<CrfAnnotations> annotations(Path file) {
    return Optional.empty();
  }

  /** The eCTD sequence in a folder. Empty if that has no backbone. */
  @Internal
  default Optional<Sequence> sequence(Path folder) {
    return Optional.empty();
  }

  /** The folders directly in a folder. */
  @Internal
  default List<Path> foldersIn(Path folder) {
    return List.of();
  }

  /** What a link can lead to in a PDF. */
  record Pdf(int pages, Set<String> destinations) {}
}
