package org.definelsp.study;

import java.nio.file.Path;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/** A file that ought to be of some kind, but is damaged, past a limit or cannot be opened. */
public record UnreadableFile(Path path, FileKind kind, String cause) implements StudyFile {
  public Location location() {
    return Source.readOnly(path, null, "").at(Span.at(0));
  }
}
