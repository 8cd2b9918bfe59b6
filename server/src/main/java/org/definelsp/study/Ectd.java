package org.definelsp.study;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The folder tree of an eCTD submission: m5/datasets/STUDY/tabulations/sdtm and its like. */
public final class Ectd {
  private static final Set<String> BELOW_A_STUDY = Set.of("tabulations", "analysis");
  private static final Set<String> STANDARDS = Set.of("sdtm", "send", "adam", "legacy");

  private Ectd() {}

  /** The study's folder, if the file lies in such a tree or in a study's part of one. */
  public static Optional<Path> studyFolder(Path file) {
    String below = "";
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (isInModule(folder)) {
        return Optional.of(folder);
      }
      if (BELOW_A_STUDY.contains(name(folder)) && STANDARDS.contains(below)) {
        return Optional.ofNullable(folder.getParent());
      }
      below = name(folder);
    }
    return Optional.empty();
  }

  /** Whether a study's folder lies in m4/datasets or m5/datasets. */
  public static boolean isInModule(Path study) {
    Path datasets = study.getParent();
    return datasets != null
        && name(datasets).equals("datasets")
        && name(datasets.getParent()).matches("m[45]");
  }

  /** The last part of a path, in lower case. */
  public static String name(@Nullable Path path) {
    return path == null ? "" : String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }
}
