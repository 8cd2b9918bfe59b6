package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.List;
import org.definelsp.rules.Finding;
import org.definelsp.study.FileKind;

/** The files that were checked and what was found in them. */
public record Outcome(List<CheckedFile> files, List<Finding> findings) {
  /** A file of a known kind. */
  public record CheckedFile(Path path, FileKind kind) {}

  public Outcome with(List<Finding> others) {
    return new Outcome(files, others);
  }
}
