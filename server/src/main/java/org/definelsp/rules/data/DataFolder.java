package org.definelsp.rules.data;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Subject;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.TrialSummary;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;

/**
 * The datasets of one folder, each in one format. It keeps no answers about records, since the
 * rules look at it both before and after those are read.
 */
@Internal
public final class DataFolder implements Subject {
  private static final Function<Review, Set<String>> LINKED =
      review ->
          review.metadata().datasets().stream()
              .flatMap(dataset -> dataset.leaves().stream())
              .map(leaf -> leaf.fileName().toLowerCase(Locale.ROOT))
              .collect(Collectors.toSet());

  private static final Pattern VERSION = Pattern.compile("[0-9]+(\\.[0-9]+)+");

  private final Path folder;

  /** Its define.xml, if that lies in another folder. */
  private final Optional<Path> tie;

  private final Map<String, Data> datasets;
  private final Scope scope;
  private final Lazy<Optional<Review>> define = new Lazy<>(this::findDefine);
  private final Lazy<Optional<Model>> model = new Lazy<>(this::findModel);
  private final Lazy<Set<String>> described = new Lazy<>(this::findDescribed);
  private final Lazy<Optional<Data>> register = new Lazy<>(this::findRegister);

  private DataFolder(Map<String, Data> datasets, Scope scope) {
    Path first = datasets.values().iterator().next().file().path();
    this.folder = Objects.requireNonNull(first.getParent());
    this.tie = scope.defineOf(first);
    this.datasets = datasets;
    this.scope = scope;
  }

  static List<DataFolder> all(Scope scope) {
    Set<DatasetFile> targets = Set.copyOf(scope.study().targets(DatasetFile.class));
    // Only a dataset in several formats asks for it.
    Lazy<Set<String>> linked =
        new Lazy<>(
            () ->
                scope.allReviews().stream()
                    .flatMap(review -> review.derive(LINKED).stream())
                    .collect(Collectors.toSet()));
    Map<String, Map<String, Data>> byFolder = new TreeMap<>();
    scope.study().all(DatasetFile.class).stream()
        .sorted(
            Comparator.comparing((DatasetFile file) -> !targets.contains(file))
                .thenComparing(DatasetFile::id)
                .thenComparing(file -> !linked.get().contains(Ectd.name(file.path())))
                .thenComparing(file -> !file.header().transport())
                .thenComparing(DatasetFile::size, Comparator.reverseOrder()))
        .forEach(
            file ->
                byFolder
                    .computeIfAbsent(
                        file.path().getParent() + "\0" + scope.defineOf(file.path()),
                        first -> new TreeMap<>())
                    .putIfAbsent(file.id(), new Data(file, scope)));

    return byFolder.values().stream().map(each -> new DataFolder(each, scope)).toList();
  }

  Path folder() {
    return folder;
  }

  Map<String, Data> datasets() {
    return datasets;
  }

  public Scope scope() {
    return scope;
  }

  /** One file for each dataset, whether or not it is being checked. */
  List<DatasetFile> files() {
    return datasets.values().stream().map(Data::file).toList();
  }

  /** The files that are being checked, in all their formats. */
  List<DatasetFile> targets() {
    return scope.study().targets(DatasetFile.class).stream()
        .filter(
            file ->
                folder.equals(file.path().getParent()) && tie.equals(scope.defineOf(file.path())))
        .toList();
  }

  Optional<Review> define() {
    return define.get();
  }

  boolean goesWith(DefineFile file) {
    return tie.map(file.path()::equals).orElseGet(() -> folder.equals(file.path().getParent()));
  }

  private Optional<Review> findDefine() {
    return scope.study().all(DefineFile.class).stream()
        .filter(this::goesWith)
        .flatMap(file -> scope.review(file).stream())
        .min(
            Comparator.comparing(
                review -> !Ectd.name(review.location().path()).equals("define.xml")));
  }

  /** Whether the folder's define.xml has a dataset of this name, or links to its file. */
  boolean isDescribed(Data data) {
    return described.get().contains(data.id());
  }

  private Set<String> findDescribed() {
    return define().stream()
        .flatMap(review -> review.metadata().datasets().stream())
        .flatMap(dataset -> Stream.of(dataset.id(), fileId(dataset)))
        .collect(Collectors.toSet());
  }

  /** The id of the file that should hold a described dataset. */
  static String fileId(Dataset dataset) {
    return dataset.leaves().stream()
        .filter(leaf -> leaf.href().isSet())
        .map(leaf -> leaf.fileName().replaceFirst("\\..*", "").toUpperCase(Locale.ROOT))
        .findFirst()
        .orElse(dataset.id());
  }

  boolean followsAStandard() {
    return model.get().isPresent();
  }

  boolean is(Model wanted) {
    return model.get().equals(Optional.of(wanted));
  }

  private Optional<Model> findModel() {
    if (Ectd.name(folder).matches("split|misc")
        || folder.toString().matches("(?i).*(analysis|tabulations).legacy.*")) {
      return Optional.empty();
    }
    Optional<Model> stated = scope.expectations().standard().map(GuideId::model);
    Optional<Model> guess = guessModel();
    // The setting is for the whole study, so it does not make analyses of tabulations or the
    // reverse.
    return define()
        .flatMap(Review::guide)
        .map(GuideId::model)
        .or(
            () ->
                stated.filter(
                    named -> named.isTabulation() && guess.filter(Model.ADAM::equals).isEmpty()))
        .or(() -> guess);
  }

  /** With the version that the user, define.xml or the Trial Summary names, if any does. */
  GuideId guide(Model wanted) {
    Optional<GuideId> inSummary =
        summary()
            .flatMap(ts -> ts.value(wanted == Model.SEND ? "SNDIGVER" : "SDTIGVER"))
            .flatMap(value -> VERSION.matcher(value.text()).results().findFirst())
            .filter(version -> wanted.isTabulation())
            .map(version -> new GuideId(wanted, version.group()));
    return Stream.of(scope.expectations().standard(), define().flatMap(Review::guide), inSummary)
        .flatMap(Optional::stream)
        .filter(id -> id.model() == wanted && scope.expectations().guides().has(id))
        .findFirst()
        .orElse(new GuideId(wanted, ""));
  }

  private Optional<Model> guessModel() {
    Collection<Data> all = datasets.values();
    if (all.stream().anyMatch(DataFolder::isAnalysis)) {
      return Optional.of(Model.ADAM);
    }
    if (all.stream().anyMatch(DataFolder::isOnlyInSend)) {
      return Optional.of(Model.SEND);
    }
    return all.stream().anyMatch(data -> data.has("DOMAIN") || data.has("RDOMAIN"))
        ? Optional.of(Model.SDTM)
        : Optional.empty();
  }

  private static boolean isAnalysis(Data data) {
    return data.id().matches("AD.+");
  }

  private static boolean isOnlyInSend(Data data) {
    return data.has("SETCD")
        || data.id().matches("BW|CL|MA|MI|OM")
        || data.file().summaries().stream()
            .anyMatch(ts -> ts.model().equals(Optional.of(Model.SEND)));
  }

  /** A folder with ADaM may have some tabulations too. */
  boolean isTabulation(Data data) {
    return !isAnalysis(data) && followsAStandard();
  }

  /** A dataset that follows a standard, if it has these columns. */
  Optional<Data> get(String id, String... columns) {
    return Optional.ofNullable(datasets.get(id))
        .filter(data -> data.has(columns) && followsAStandard());
  }

  /** The dataset that lists the subjects. For ADaM that may be the DM of another folder. */
  Optional<Data> register() {
    return register.get();
  }

  private Optional<Data> findRegister() {
    Optional<Data> dm = get("DM", "USUBJID");
    if (dm.isEmpty() && is(Model.ADAM)) {
      dm = all(scope).stream().flatMap(other -> other.get("DM", "USUBJID").stream()).findFirst();
    }
    return dm.or(() -> get("ADSL", "USUBJID"));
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
