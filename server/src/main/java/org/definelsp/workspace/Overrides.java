package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.Optional;

/** What the command line or the editor says, which goes before any configuration file. */
public record Overrides(Optional<Path> config, Optional<Path> schemas) {
  public static final Overrides NONE = new Overrides(Optional.empty(), Optional.empty());
}
