package org.definelsp.standards;

import java.util.List;
import java.util.Optional;

/** The terminology releases that are installed. */
public interface Shelf {
  /** In order of date. */
  List<ReleaseId> releases(String product);

  /** Empty if the release is not installed, or its file cannot be read. */
  Optional<Release> open(ReleaseId id);

  /** Why an installed release could not be opened. */
  Optional<String> problem(ReleaseId id);
}
