package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.definelsp.study.StudyFile;

/** What a workspace keeps of the files that it has read, and when it lets go of that. */
final class Remembered {
  private static final int MOST_EDITED = 8;

  private final Configurations configurations;
  private final FileCache cache = new FileCache();
  private final Grouping grouping;
  private final Map<Path, LocalDisk.StampedPdf> pdfs = new ConcurrentHashMap<>();

  /** By the files that are checked together, the one that was used longest ago first. */
  private final Map<List<Path>, StudyMemory> edited = new LinkedHashMap<>(MOST_EDITED, 1, true);

  Remembered(Configurations configurations) {
    this.configurations = configurations;
    this.grouping = new Grouping(configurations, cache);
  }

  Grouping grouping() {
    return grouping;
  }

  FileCache files() {
    return cache;
  }

  LocalDisk disk() {
    return new LocalDisk(pdfs);
  }

  Optional<StudyFile> read(Path file, Snapshot snapshot) {
    return cache.read(file, snapshot, configurations.of(file, snapshot)).file();
  }

  void recognise(Path file, Snapshot snapshot) {
    cache.recognise(file, snapshot, configurations.of(file, snapshot));
  }

  /** Before a study is read. One with a file that is open in the editor stays too. */
  void makeRoom(StudyGroup study, Snapshot snapshot) {
    cache.trim(
        () -> {
          List<Path> elsewhere =
              snapshot.paths().stream().filter(open -> !study.folders().holds(open)).toList();
          List<StudyGroup> inUse = new ArrayList<>(List.of(study));
          inUse.addAll(grouping.of(elsewhere, snapshot));
          return file -> inUse.stream().anyMatch(each -> each.folders().holds(file));
        });
  }

  /** Empty unless one of the files is being edited, since only then will they be checked again. */
  synchronized Optional<StudyMemory> memoryOf(StudyGroup study, Snapshot snapshot) {
    if (study.files().stream().noneMatch(snapshot.paths()::contains)) {
      return Optional.empty();
    }
    StudyMemory memory = edited.get(study.files());
    if (memory == null
        || !memory.settings.equals(study.settings())
        || !memory.described.equals(study.folders().described())) {
      memory = new StudyMemory(study.settings(), study.folders().described());
      edited.put(List.copyOf(study.files()), memory);
    }
    if (edited.size() > MOST_EDITED) {
      edited.remove(edited.keySet().iterator().next());
    }
    return Optional.of(memory);
  }

  synchronized void forget(Path file) {
    edited.keySet().removeIf(files -> files.contains(file));
    cache.forget(file);
  }

  synchronized void letGo(StudyGroup study) {
    edited.keySet().removeIf(files -> files.stream().anyMatch(study.folders()::holds));
    cache.forget(study.folders()::holds);
    pdfs.keySet().removeIf(study.folders()::holds);
  }
}
