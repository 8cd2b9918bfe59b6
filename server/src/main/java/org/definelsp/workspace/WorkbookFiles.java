package org.definelsp.workspace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.definelsp.Internal;
import org.definelsp.workbook.Draft;
import org.definelsp.workbook.RefusedException;

/** Workbooks on disk: reading them to be changed, and saving them over nobody's work. */
@Internal
public final class WorkbookFiles {
  private final Map<Path, Draft> read = new HashMap<>();

  /** Before the check that the fixes come from. */
  private final Map<Path, Object> stamps = new HashMap<>();

  WorkbookFiles(List<Path> files) {
    files.forEach(file -> stamps.put(file, Stamps.of(file)));
  }

  Draft draftOf(Path path, Snapshot snapshot) throws RefusedException {
    Draft known = snapshot.workbook(path).orElse(read.get(path));
    if (known != null) {
      return known;
    }
    try {
      Draft draft = Draft.of(path, Files.readAllBytes(path));
      if (!Stamps.of(path).equals(stamps.get(path))) {
        throw new IOException("another program has just changed it");
      }
      read.put(path, draft);
      return draft;
    } catch (IOException e) {
      throw new RefusedException(
          path.getFileName() + " cannot be changed: " + CannotCheckException.reason(e) + ".");
    }
  }

  Draft asRead(Path path) {
    return Objects.requireNonNull(read.get(path));
  }

  /** SHA-256. */
  public static String hashOf(byte[] bytes) {
    return DigestUtils.sha256Hex(bytes);
  }

  /**
   * Gives the hash of what it wrote.
   *
   * @param expected the hash of the file that may be replaced; empty if any may
   */
  @CanIgnoreReturnValue
  public static String save(Draft draft, Path target, Optional<String> expected)
      throws RefusedException {
    byte[] bytes = draft.bytes();
    String name = String.valueOf(target.getFileName());
    for (String lock : List.of("~$" + name, ".~lock." + name + "#")) {
      if (Files.exists(target.resolveSibling(lock))) {
        throw new RefusedException(
            "%s is open in %s, and was left as it is. Close it there, or if it is closed, delete the hidden file %s."
                .formatted(name, lock.startsWith("~") ? "Excel" : "LibreOffice", lock));
      }
    }
    try {
      if (expected.isPresent()
          && Files.exists(target)
          && !hashOf(Files.readAllBytes(target)).equals(expected.get())) {
        throw new RefusedException(
            name + " was changed by another program, and was left as it is.");
      }
      AtomicFiles.write(target, bytes);
    } catch (IOException e) {
      throw new RefusedException(
          "Cannot write " + name + ": " + CannotCheckException.reason(e) + ".");
    }
    Stamps.changed(target);
    return hashOf(bytes);
  }
}
