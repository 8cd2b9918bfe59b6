package org.definelsp.rules.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Walk;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.study.Dataset;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Variable;

/** The ways through datasets, on their own and beside their descriptions. */
@Internal
public final class DataWalks {
  static final Walk<DataFolder, DataFolder> FOLDERS = Walk.overRecords(DataWalks::folders);

  /** The files that are being checked; a dataset that is there in two formats has two. */
  public static final Walk<DataFolder, DatasetFile> FILES = FOLDERS.units(DataFolder::targets);

  static final Walk<DataFolder, Data> DATASETS =
      FOLDERS
          .units(DataFolder::files)
          .some((folder, file) -> Optional.of(new Data(file, folder.scope())));
  static final Walk<DataFolder, Data> TABULATIONS = DATASETS.only(DataFolder::isTabulation);

  static final Walk<Pair, Pair> DESCRIBED = Walk.overRecords(DataWalks::pairs);

  /** The variables that both a dataset and its description have. */
  static final Walk<Pair, Variable> SHARED_VARIABLES =
      DESCRIBED.each((pair, whole) -> pair.shared());

  private DataWalks() {}

  /** The tabulations with one of these names. */
  static Walk<DataFolder, Data> domains(String... ids) {
    Set<String> wanted = Set.of(ids);
    return DATASETS.only((folder, data) -> wanted.contains(data.id()) && folder.isTabulation(data));
  }

  /** For a define.xml alone, only what is reported on it needs to run. */
  private static List<DataFolder> folders(Scope scope) {
    return scope.study().targets().stream()
            .anyMatch(file -> file instanceof DatasetFile || !file.summaries().isEmpty())
        ? DataFolder.all(scope)
        : List.of();
  }

  /** Where a define.xml has the dataset, a spec is compared with that and not with the data. */
  private static List<Pair> pairs(Scope scope) {
    List<Pair> pairs = new ArrayList<>();
    List<DataFolder> all = DataFolder.all(scope);
    for (Review review : scope.reviews()) {
      List<DataFolder> folders = all.stream().filter(folder -> describes(review, folder)).toList();
      if (folders.isEmpty()) {
        continue;
      }
      for (Dataset dataset : review.metadata().datasets()) {
        String id = DataFolder.fileId(dataset);
        folders.stream()
            .flatMap(folder -> Stream.ofNullable(folder.datasets().get(id)))
            // Each copy that is tied to a define.xml is held to it.
            .limit(review.file().isPresent() ? folders.size() : 1)
            .forEach(data -> pairs.add(new Pair(review, dataset, data)));
      }
    }
    return pairs;
  }

  /** The files whose records the rules will ask about, so that they can be read side by side. */
  public static List<DatasetFile> toRead(Scope scope) {
    return Stream.concat(
            scope.study().targets(DatasetFile.class).stream(),
            pairs(scope).stream().map(pair -> pair.data().file()))
        .distinct()
        .toList();
  }

  /** Each define.xml or spec that is being checked, with each file of a dataset that it has. */
  public static Stream<Map.Entry<Review, Path>> compared(Scope scope) {
    return scope.study().all(DatasetFile.class).isEmpty()
        ? Stream.empty()
        : pairs(scope).stream().map(pair -> Map.entry(pair.review(), pair.data().file().path()));
  }

  private static boolean describes(Review review, DataFolder folder) {
    return review.file().map(folder::goesWith).orElseGet(() -> folder.define().isEmpty());
  }
}
