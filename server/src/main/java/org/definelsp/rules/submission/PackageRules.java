package org.definelsp.rules.submission;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.definelsp.rules.Catalog;
import org.definelsp.rules.Family;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Subject;
import org.definelsp.standards.Support;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/**
 * A study's folder in an eCTD tree, by section 7 of the TCG and FDA's Technical Rejection Criteria.
 */
public final class PackageRules {
  private PackageRules() {}

  /** The study's files by their folders, such as "tabulations/sdtm". */
  record Tree(Path root, Map<String, List<Path>> folders, Scope scope) implements Subject {
    /** A missing file has no place of its own, so its finding stands on one that is near. */
    Location near(String folder) {
      StudyFile file =
          scope.study().all().get().stream()
              .min(
                  Comparator.comparing(
                          (StudyFile each) ->
                              !folders.getOrDefault(folder, List.of()).contains(each.path()))
                      .thenComparing(each -> !(each instanceof DefineFile)))
              .orElseThrow();
      return file instanceof DefineFile define
          ? define.source().firstLine()
          : Source.readOnly(file.path(), null, "").at(Span.at(0));
    }

    boolean has(String folder, String names) {
      return folders.getOrDefault(folder, List.of()).stream()
          .anyMatch(file -> Ectd.name(file).matches(names));
    }

    boolean hasAnywhere(String names) {
      return folders.keySet().stream().anyMatch(folder -> has(folder, names));
    }

    boolean hasData(String folder) {
      return has(folder, ".*\\.(xpt|json|ndjson|dsjc)");
    }

    /** The folder that holds the module. */
    Path sequence() {
      return root.resolve("../../..").normalize();
    }

    boolean isClinical() {
      return Ectd.name(Objects.requireNonNull(root.getParent()).getParent()).equals("m5");
    }

    /** Standardized data are not due for a study that began earlier. */
    boolean isLegacy() {
      return scope.studyStart().filter(start -> !start.isAfter(Support.LEGACY_STUDIES)).isPresent();
    }

    @Override
    public Location location() {
      return near("");
    }
  }

  public static Family<Tree> folders() {
    return Catalog.family(PackageWalks.TREES);
  }

  public static Family<Review> documents() {
    return Catalog.family(PackageWalks.DOCUMENTS);
  }
}
