package org.definelsp.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.definelsp.study.DefineFile;
import org.definelsp.study.FileKind;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Source;

/** Keeps each file as it was last read, until it changes on disk or in the editor. */
final class FileCache {
  private final Map<Path, Entry> entries = new ConcurrentHashMap<>();

  private final Object[] locks = Stream.generate(Object::new).limit(64).toArray();

  /** The stamp is the buffer that was read, or the file's size and time. */
  private record Entry(Object stamp, Settings settings, Optional<StudyFile> file) {}

  Optional<StudyFile> read(Path path, Snapshot snapshot, Settings settings) {
    // A request that comes during an analysis waits for its reading, and does not repeat it.
    synchronized (locks[Math.floorMod(path.hashCode(), locks.length)]) {
      return readAlone(path, snapshot, settings);
    }
  }

  private Optional<StudyFile> readAlone(Path path, Snapshot snapshot, Settings settings) {
    Source text = snapshot.text(path).orElse(null);
    Object stamp = text != null ? text : stampOf(path);
    Entry known = entries.get(path);
    if (known != null && known.stamp().equals(stamp) && known.settings().equals(settings)) {
      return known.file();
    }
    Optional<FileKind> earlier =
        text != null && known != null && known.stamp() instanceof Source
            ? known.file().map(StudyFile::kind)
            : Optional.empty();
    Optional<DefineFile> define =
        Optional.ofNullable(known)
            .filter(entry -> entry.settings().equals(settings))
            .flatMap(Entry::file)
            .filter(DefineFile.class::isInstance)
            .map(DefineFile.class::cast);
    Optional<StudyFile> file =
        settings.excludes(path)
            ? Optional.empty()
            : define
                .<StudyFile>flatMap(
                    before ->
                        text == null ? Optional.empty() : before.edited(text, settings.schemas()))
                .or(() -> FileReaders.read(path, text, settings, earlier, define));
    entries.put(path, new Entry(stamp, settings, file));
    return file;
  }

  void forget(Path path) {
    entries.remove(path);
  }

  /** Equal for as long as the file stays as it is. */
  static Object stampOf(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return List.of(attributes.size(), attributes.lastModifiedTime());
    } catch (IOException e) {
      return CannotCheckException.reason(e);
    }
  }

  void recognise(Path path, Snapshot snapshot, Settings settings) {
    Entry known = entries.get(path);
    if (known == null || !(known.stamp() instanceof Source)) {
      read(path, snapshot, settings);
    }
  }
}
