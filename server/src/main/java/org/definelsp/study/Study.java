package org.definelsp.study;

import java.util.List;
import org.definelsp.text.Lazy;

/**
 * The files that belong together.
 *
 * @param targets those that are being checked
 * @param all those and their neighbours, which are read only if a rule compares files
 */
public record Study(List<StudyFile> targets, Lazy<List<StudyFile>> all, Disk disk) {
  public <T extends StudyFile> List<T> targets(Class<T> type) {
    return only(type, targets);
  }

  public <T extends StudyFile> List<T> all(Class<T> type) {
    return only(type, all.get());
  }

  private static <T extends StudyFile> List<T> only(Class<T> type, List<StudyFile> files) {
    return files.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
