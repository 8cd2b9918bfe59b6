package org.definelsp.rules.data;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Subject;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.TrialSummary;
import org.definelsp.text.Location;

/**
 * The datasets of one folder, each in one format. The model is empty for data that follow no
 * standard.
 */
record DataFolder(
    Path folder,
    Map<String, Data> datasets,
    Optional<Review> define,
    Optional<Model> model,
    Scope scope)
    implements Subject {
  static List<DataFolder> all(Scope scope) {
    Set<DatasetFile> targets = Set.copyOf(scope.study().targets(DatasetFile.class));
    Map<Path, Map<String, Data>> byFolder = new TreeMap<>();
    scope.study().all(DatasetFile.class).stream()
        .sorted(
            Comparator.comparing((DatasetFile file) -> !targets.contains(file))
                .thenComparing(file -> !file.header().transport())
                .thenComparing(DatasetFile::size, Comparator.reverseOrder()))
        .forEach(
            file ->
                byFolder
                    .computeIfAbsent(
                        Objects.requireNonNull(file.path().getParent()), first -> new TreeMap<>())
                    .putIfAbsent(file.id(), new Data(file, scope)));
    return byFolder.entrySet().stream()
        .map(
            each -> {
              Optional<Review> define =
                  scope.allReviews().stream()
                      .filter(
                          review ->
                              review.file().isPresent()
                                  && each.getKey().equals(review.location().path().getParent()))
                      .min(
                          Comparator.comparing(
                              review -> !Ectd.name(review.location().path()).equals("define.xml")));
              return new DataFolder(
                  each.getKey(),
                  each.getValue(),
                  define,
                  Ectd.name(each.getKey()).matches("split|misc")
                          || each.getKey()
                              .toString()
                              .matches("(?i).*(analysis|tabulations).legacy.*")
                      ? Optional.empty()
                      : define
                          .flatMap(Review::guide)
                          .map(GuideId::model)
                          .or(() -> guess(each.getValue().values())),
                  scope);
            })
        .toList();
  }

  private static Optional<Model> guess(Collection<Data> datasets) {
    return datasets.stream().anyMatch(data -> data.id().matches("AD.+"))
        ? Optional.of(Model.ADAM)
        : datasets.stream()
                .anyMatch(
                    data ->
                        data.has("SETCD")
                            || data.id().matches("BW|CL|MA|MI|OM")
                            || data.file().summaries().stream()
                                .anyMatch(ts -> ts.model().equals(Optional.of(Model.SEND))))
            ? Optional.of(Model.SEND)
            : Optional.of(Model.SDTM)
                .filter(
                    model ->
                        datasets.stream()
                            .anyMatch(data -> data.has("DOMAIN") || data.has("RDOMAIN")));
  }

  boolean is(Model wanted) {
    return model.equals(Optional.of(wanted));
  }

  /** Those that are tabulations; a folder with ADaM may have some too. */
  Stream<Data> tabulations() {
    return datasets.values().stream()
        .filter(data -> model.isPresent() && !data.id().matches("AD.+"));
  }

  /** A tabulation, if it has these columns. */
  Optional<Data> get(String id, String... columns) {
    return Optional.ofNullable(datasets.get(id))
        .filter(data -> model.isPresent() && data.has(columns));
  }

  Optional<TrialSummary> summary() {
    return get("TS").stream()
        .flatMap(ts -> ts.file().summaries().stream())
        .findFirst()
        .or(
            () ->
                scope.allSummaries().stream()
                    .filter(ts -> folder.equals(ts.location().path().getParent()))
                    .findFirst());
  }

  @Override
  public Location location() {
    return datasets.values().iterator().next().file().location();
  }
}
