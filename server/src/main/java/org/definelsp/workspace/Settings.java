package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.definelsp.schema.Schemas;
import org.definelsp.study.FileKind;

/** How the files under one configuration are checked. */
record Settings(Schemas schemas) {
  boolean excludes(Path path) {
    return false;
  }

  Optional<FileKind> kindOf(Path path) {
    return Optional.empty();
  }
}
