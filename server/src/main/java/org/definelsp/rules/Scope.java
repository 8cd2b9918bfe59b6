package org.definelsp.rules;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.dataset.Answer;
import org.definelsp.dataset.Question;
import org.definelsp.query.Memory;
import org.definelsp.query.Reads;
import org.definelsp.standards.Model;
import org.definelsp.standards.ReleaseId;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.FileKind;
import org.definelsp.study.Metadata;
import org.definelsp.study.Study;
import org.definelsp.study.StudyFile;
import org.definelsp.study.TableFile;
import org.definelsp.study.TrialSummary;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.text.Lazy;
import org.definelsp.text.Memo;
import org.jspecify.annotations.Nullable;

/** All that rules may know. It lasts for one check of one study. */
public final class Scope {
  private final Study study;
  private final Expectations expectations;
  private final Map<Path, Path> described;
  private final Map<Metadata, Lazy<Review>> reviews = new ConcurrentHashMap<>();

  private final Lazy<List<Spec>> specs = Lazy.unrecorded(this::assembleSpecs);

  private final Map<DatasetFile, Set<Question>> questions = new ConcurrentHashMap<>();

  private final Memo<Walk.Subjects<?>, List<?>> subjects =
      new Memo<>(kind -> kind.find().apply(this));

  private final Memo<Walk.Subjects<?>, List<?>> visits = Memo.unrecorded(this::makeVisits);
  private final Memo<Review, List<Review>> companions = new Memo<>(this::findCompanions);
  private final Memo<Path, Boolean> dataBeside = new Memo<>(this::findDataBeside);
  private volatile @Nullable Memory memory;
  private volatile Consumer<DatasetFile> reader = file -> {};

  public Scope(Study study, Expectations expectations) {
    this(study, expectations, Map.of());
  }

  /** The map gives a dataset's file its define.xml, where that lies in another folder. */
  @Internal
  public Scope(Study study, Expectations expectations, Map<Path, Path> described) {
    this.described = described;
    this.study = study;
    this.expectations = expectations;
  }

  @SuppressWarnings("unchecked") // Each list is kept under what found it.
  <S extends Subject> List<S> subjects(Walk.Subjects<S> kind) {
    return (List<S>) subjects.get(kind);
  }

  /** From now on, rules pass over what they are known to be silent on. */
  @Internal
  public void reuse(Memory earlier) {
    memory = earlier;
    // What nearly all rules read is worked out first, so that it is known whether it is the same.
    List<Object> unused =
        earlier
            .newReads()
            .record(
                () ->
                    List.of(
                        allReviews(),
                        allSummaries().stream()
                            .map(ts -> List.of(ts.model(), ts.usualRelease()))
                            .toList()));
  }

  @SuppressWarnings("unchecked") // Each list is kept under what found it.
  <S extends Subject> List<Visit<S>> visits(Walk.Subjects<S> kind) {
    return (List<Visit<S>>) visits.get(kind);
  }

  private <S extends Subject> List<Visit<S>> makeVisits(Walk.Subjects<S> kind) {
    return Visit.of(() -> subjects(kind), memory);
  }

  boolean hasDataBeside(Path file) {
    return dataBeside.get(file) || described.containsValue(file);
  }

  /** The define.xml in another folder that a dataset's file is tied to. */
  @Internal
  public Optional<Path> defineOf(Path dataset) {
    return Optional.ofNullable(described.get(dataset));
  }

  /** The datasets in other folders that are tied to a define.xml. */
  @Internal
  public List<Path> dataElsewhere(Path define) {
    return described.keySet().stream()
        .filter(file -> define.equals(described.get(file)))
        .sorted()
        .toList();
  }

  private boolean findDataBeside(Path file) {
    Path folder = file.getParent();
    return folder != null && study.disk().filesIn(folder).stream().anyMatch(this::isDataset);
  }

  /** Much else is JSON too, such as a schema or a report, so there the content must tell. */
  private boolean isDataset(Path path) {
    return FileKind.isNamedAsDataset(path)
        && (!Ectd.name(path).endsWith(".json")
            || study.all().get().stream()
                .anyMatch(other -> other.kind() == FileKind.DATASET && other.path().equals(path)));
  }

  /** The specs of all files of the study. */
  @Internal
  public List<Spec> allSpecs() {
    return specs.get();
  }

  public Study study() {
    return study;
  }

  public Expectations expectations() {
    return expectations;
  }

  /** The metadata of the files that are being checked. */
  public List<Review> reviews() {
    return reviewsOf(study.targets(DefineFile.class), specs());
  }

  /** The specs that have a sheet in a file that is being checked. */
  public List<Spec> specs() {
    List<TableFile> tables =
        study.targets(TableFile.class).stream()
            .filter(file -> !file.specSheets().isEmpty())
            .toList();
    return tables.isEmpty()
        ? List.of()
        : specs.get().stream()
            .filter(spec -> tables.stream().anyMatch(file -> spec.isIn(file.path())))
            .toList();
  }

  private List<Spec> assembleSpecs() {
    List<TableFile> tables = study.all(TableFile.class);
    Map<Optional<Path>, List<SpecSheet>> byFolder =
        tables.stream()
            .filter(file -> !file.isWorkbook())
            .flatMap(file -> file.specSheets().stream())
            .collect(
                Collectors.groupingBy(
                    sheet -> Optional.ofNullable(sheet.table().source().path().getParent()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Stream.concat(
            tables.stream().filter(TableFile::isWorkbook).map(file -> file.ownSpec().get()),
            byFolder.values().stream()
                .flatMap(sheets -> Spec.together(sheets).stream())
                .map(Spec::of))
        .toList();
  }

  /** The files that hold a spec's sheets. */
  @Internal
  public List<TableFile> filesOf(Spec spec) {
    return study().all(TableFile.class).stream().filter(file -> spec.isIn(file.path())).toList();
  }

  public Review review(Spec spec) {
    return review(spec.metadata(), null);
  }

  Review review(Metadata metadata, @Nullable DefineFile file) {
    return reviews
        .computeIfAbsent(metadata, first -> new Lazy<>(() -> new Review(metadata, file, this)))
        .get();
  }

  /**
   * The other metadata of the same study. Where a folder holds several studies, their names must
   * agree.
   */
  public List<Review> companions(Review review) {
    return companions.get(review);
  }

  private List<Review> findCompanions(Review review) {
    List<Review> all = allReviews();
    boolean crowded =
        all.stream().map(Review::studyName).filter(name -> !name.isEmpty()).distinct().count() > 2;
    return all.stream()
        .filter(
            other ->
                !other.equals(review)
                    && (!crowded
                        || (!review.studyName().isEmpty()
                            && other.studyName().equals(review.studyName()))))
        .toList();
  }

  /** The metadata of all files of the study. */
  public List<Review> allReviews() {
    return reviewsOf(study.all(DefineFile.class), specs.get());
  }

  public List<TrialSummary> allSummaries() {
    return summariesOf(study.all().get());
  }

  /** The Trial Summaries of the files that are being checked. */
  @Internal
  public List<TrialSummary> summaries() {
    return summariesOf(study.targets());
  }

  /** A dataset that is there in two formats, with the same records, counts once. */
  private List<TrialSummary> summariesOf(List<StudyFile> files) {
    List<DatasetFile> datasets =
        files.stream()
            .filter(file -> !file.summaries().isEmpty())
            .filter(DatasetFile.class::isInstance)
            .map(DatasetFile.class::cast)
            .sorted(
                Comparator.comparing((DatasetFile file) -> !study.targets().contains(file))
                    .thenComparing(file -> !file.header().transport()))
            .toList();
    return files.stream()
        .filter(
            file ->
                !(file instanceof DatasetFile dataset)
                    || datasets.stream()
                        .takeWhile(other -> !other.equals(dataset))
                        .noneMatch(dataset::hasTheSummaryOf))
        .flatMap(file -> file.summaries().stream())
        .toList();
  }

  public Optional<Review> review(DefineFile file) {
    return file.content().map(content -> review(content.metadata(), file));
  }

  /** The day on which the study started, if it is known. */
  public Optional<LocalDate> studyStart() {
    return expectations.studyStart().or(() -> agreed(TrialSummary::start));
  }

  /** The date of the terminology, for a file that does not give it. */
  public Optional<String> release(Model model) {
    return Optional.ofNullable(expectations.releases().get(model))
        .or(
            () ->
                model != Model.SEND
                    ? Optional.empty()
                    : agreed(
                        ts -> ts.value("SNDCTVER").flatMap(date -> ReleaseId.dateIn(date.text()))));
  }

  /** What the study's Trial Summaries say, unless they differ. */
  private <T> Optional<T> agreed(Function<TrialSummary, Optional<T>> fact) {
    List<T> said =
        allSummaries().stream().flatMap(ts -> fact.apply(ts).stream()).distinct().toList();
    return said.size() == 1 ? Optional.of(said.get(0)) : Optional.empty();
  }

  private List<Review> reviewsOf(List<DefineFile> files, List<Spec> some) {
    return Stream.concat(
            files.stream().flatMap(file -> review(file).stream()), some.stream().map(this::review))
        .toList();
  }

  /**
   * What a dataset's rows say. Until they have been read that is unknown, and the question is
   * noted.
   */
  public Answer ask(DatasetFile file, Question question) {
    questions.computeIfAbsent(file, first -> ConcurrentHashMap.newKeySet()).add(question);
    if (!file.scans().isSettled()) {
      reader.accept(file);
    }
    return file.scans().answer(question).orElse(Answer.UNKNOWN);
  }

  /** From now on, a question about records that have not been read has this read them. */
  @Internal
  public void readRecordsWith(Consumer<DatasetFile> records) {
    reader = records;
  }

  public Map<DatasetFile, Set<Question>> questions() {
    Reads.noteUnknown();
    return questions;
  }
}
