package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.definelsp.rules.Faults;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.FileKind;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Source;
import org.definelsp.workbook.Draft;
import org.jspecify.annotations.Nullable;

/** Keeps each file as it was last read, until it changes or its room is needed. */
final class FileCache {
  /** How much is kept of studies that nobody works on, by {@link #weight}. */
  static final long IDLE_ROOM = 4 << 20;

  private static final long LIGHTEST = 1 << 8;
  private static final long OF_A_DATASET = 16 << 10;
  private static final int PACKED = 10;

  private final Map<Path, Entry> entries = new ConcurrentHashMap<>();
  private final AtomicLong clock = new AtomicLong();
  private final Object[] locks = Stream.generate(Object::new).limit(64).toArray();

  /** The stamp is the buffer that was read, or the file's own. */
  private record Entry(Object stamp, Settings settings, Reading reading, long weight, long used) {
    Entry with(Reading other, long time) {
      return new Entry(stamp, settings, other, weight, time);
    }

    /** Reading the records of a large dataset again would take far longer than a check. */
    boolean isDear() {
      return reading.file().orElse(null) instanceof DatasetFile file && Scanner.isLarge(file);
    }
  }

  Reading read(Path path, Snapshot snapshot, Settings settings) {
    // A request that comes during an analysis waits for its reading, and does not repeat it.
    synchronized (locks[Math.floorMod(path.hashCode(), locks.length)]) {
      Source text = snapshot.text(path).orElse(null);
      Draft draft = snapshot.workbooks().get(path);
      Object stamp = draft != null ? draft : text != null ? text : Stamps.of(path);
      Entry known = entries.get(path);
      if (known != null && known.stamp.equals(stamp) && known.settings.equals(settings)) {
        entries.put(path, known.with(known.reading, clock.incrementAndGet()));
        return known.reading;
      }
      Reading reading;
      if (settings.excludes(path)) {
        reading = new Reading.NotOurs();
      } else {
        reading =
            draft != null
                ? readAnew(draft, settings, known)
                : readAnew(path, text, settings, known);
      }
      long weight = reading instanceof Reading.Read ? weight(path) : LIGHTEST;
      entries.put(path, new Entry(stamp, settings, reading, weight, clock.incrementAndGet()));
      return reading;
    }
  }

  private static Reading readAnew(Draft draft, Settings settings, @Nullable Entry known) {
    return FileReaders.read(
        draft,
        settings,
        Optional.ofNullable(known)
            .filter(entry -> entry.stamp instanceof Draft && entry.settings.equals(settings))
            .flatMap(entry -> entry.reading.file()));
  }

  private static Reading readAnew(
      Path path, @Nullable Source text, Settings settings, @Nullable Entry known) {
    Optional<FileKind> earlier =
        text != null && known != null && known.stamp instanceof Source
            ? known.reading.file().map(StudyFile::kind)
            : Optional.empty();
    Optional<DefineFile> define =
        Optional.ofNullable(known)
            .filter(entry -> entry.settings.equals(settings))
            .flatMap(entry -> entry.reading.file())
            .filter(DefineFile.class::isInstance)
            .map(DefineFile.class::cast);
    return Faults.contain(
        () ->
            define
                .filter(
                    before ->
                        text != null
                            && text.text().length() <= Workspace.LARGEST_TEXT
                            && before.beginsLike(text))
                .map(before -> before.reread(Objects.requireNonNull(text), settings.schemas()))
                .<Reading>map(Reading.Read::new)
                .orElseGet(() -> FileReaders.read(path, text, settings, earlier, define)),
        fault -> new Reading.Failed(path, FileKind.DEFINE, fault));
  }

  /** Roughly the size of the text that a file puts into memory, which holds many times that. */
  static long weight(Path path) {
    String name = Ectd.name(path);
    long size = path.toFile().length();
    if (name.matches(".*\\.(xpt|json|ndjson|dsjc|pdf|sas7bdat)")) {
      return Math.min(size, OF_A_DATASET);
    }
    return LIGHTEST + (name.matches(".*\\.xl[st][xm]") ? size * PACKED : size);
  }

  /** Until the file changes, it counts as read like this. */
  void replace(Path path, Reading reading) {
    entries.computeIfPresent(path, (same, entry) -> entry.with(reading, entry.used));
  }

  void forget(Path path) {
    entries.remove(path);
  }

  void forget(Predicate<Path> files) {
    entries.keySet().removeIf(files);
  }

  /** Lets go of the files that are not in use, but for the latest ones that there is room for. */
  void trim(Supplier<Predicate<Path>> inUse) {
    if (entries.values().stream().mapToLong(Entry::weight).sum() <= IDLE_ROOM) {
      return;
    }
    List<Map.Entry<Path, Entry>> idle =
        entries.entrySet().stream()
            .filter(each -> !each.getValue().isDear())
            .filter(pathIs(inUse.get().negate()))
            .sorted(Comparator.comparingLong(each -> -each.getValue().used))
            .toList();
    long kept = 0;
    for (Map.Entry<Path, Entry> each : idle) {
      kept += each.getValue().weight;
      if (kept > IDLE_ROOM) {
        entries.remove(each.getKey());
      }
    }
  }

  private static Predicate<Map.Entry<Path, Entry>> pathIs(Predicate<Path> test) {
    return entry -> test.test(entry.getKey());
  }

  void recognise(Path path, Snapshot snapshot, Settings settings) {
    Entry known = entries.get(path);
    if (known == null || !(known.stamp instanceof Source)) {
      Reading unused = read(path, snapshot, settings);
    }
  }
}
