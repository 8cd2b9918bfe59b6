package org.definelsp.study;

import java.nio.file.Path;

/** A file of a study, read as far as it could be. */
public sealed interface StudyFile permits DefineFile, UnreadableFile {
  Path path();

  FileKind kind();
}
