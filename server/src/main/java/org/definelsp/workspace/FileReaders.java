package org.definelsp.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.definelsp.study.DefineFile;
import org.definelsp.study.FileKind;
import org.definelsp.study.StudyFile;
import org.definelsp.study.UnreadableFile;
import org.definelsp.text.Source;
import org.jspecify.annotations.Nullable;

/** Tells a file's kind from its content, and reads it. */
final class FileReaders {

  private static final int HEAD = 64 << 10;

  private FileReaders() {}

  /**
   * Reads a file, or returns nothing if it is of no known kind.
   *
   * @param text the file's text if that is not to be taken from the disk
   * @param forced the kind that the configuration gives it
   * @param earlier the kind that it had before it was edited, which a half-typed file keeps
   */
  static Optional<StudyFile> read(
      Path path,
      @Nullable Source text,
      Settings settings,
      Optional<FileKind> forced,
      Optional<FileKind> earlier) {
    Optional<FileKind> expected = forced.or(() -> kindByName(path)).or(() -> earlier);
    try {
      String head =
          text != null
              ? text.text().substring(0, Math.min(HEAD, text.text().length()))
              : head(path);
      Optional<FileKind> kind =
          forced
              .or(
                  () ->
                      DefineFile.recognises(head) ? Optional.of(FileKind.DEFINE) : Optional.empty())
              .or(() -> expected);
      if (kind.isEmpty()) {
        return Optional.empty();
      }
      if (text == null && Files.size(path) > Workspace.LARGEST_TEXT) {
        return Optional.of(
            new UnreadableFile(
                path, kind.get(), "it is larger than " + (Workspace.LARGEST_TEXT >> 20) + " MB"));
      }
      if ((!head.contains("<") && !head.isBlank())
          || (head.indexOf('\0') >= 0 && !DefineFile.recognises(head))) {
        return Optional.of(new UnreadableFile(path, kind.get(), "it is not XML"));
      }
      return Optional.of(
          new DefineFile(
              text != null ? text : Source.decode(path, Files.readAllBytes(path)),
              settings.schemas()));
    } catch (IOException e) {
      return expected.map(kind -> new UnreadableFile(path, kind, CannotCheckException.reason(e)));
    }
  }

  private static Optional<FileKind> kindByName(Path path) {
    return String.valueOf(path.getFileName()).equalsIgnoreCase("define.xml")
        ? Optional.of(FileKind.DEFINE)
        : Optional.empty();
  }

  private static String head(Path path) throws IOException {
    try (InputStream input = Files.newInputStream(path)) {
      return Source.decode(path, input.readNBytes(HEAD)).text();
    }
  }
}
