package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.definelsp.rules.Finding;
import org.definelsp.rules.tool.FileNotCompared;
import org.definelsp.text.Lazy;

/** The files to check of one study that one configuration governs. */
record StudyGroup(Settings settings, StudyFolders folders, List<Path> files) {
  Outcome.Together together(
      Supplier<List<Outcome.Comparison>> comparisons, Supplier<StudyHead> head) {
    return new Outcome.Together(
        folders.roots().get(0).path(), files, Lazy.unrecorded(comparisons), Lazy.unrecorded(head));
  }

  /** One finding for all files of a folder that are in the same doubt. */
  List<Finding> doubts() {
    Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    for (Ties.Doubt doubt : folders.doubts()) {
      for (Path file : doubt.files().stream().filter(files::contains).limit(1).toList()) {
        Path folder = Objects.requireNonNull(file.getParent());
        List<String> names =
            doubt.candidates().stream()
                .map(define -> folder.relativize(define).toString().replace('\\', '/'))
                .toList();
        findings.putIfAbsent(
            List.of(folder, names, doubt.ids()),
            FileNotCompared.at(StudyCheck.startOf(file), names, doubt.ids()));
      }
    }
    return List.copyOf(findings.values());
  }
}
