package org.definelsp.rules.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.records.Described;
import org.definelsp.records.Hit;
import org.definelsp.records.Input;
import org.definelsp.records.Library;
import org.definelsp.records.Material;
import org.definelsp.rules.Descriptions;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Dataset;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Property;
import org.definelsp.text.Lazy;

/**
 * The datasets of one folder that follow one guide, as the engine takes them.
 *
 * @param references the tabulations that analysis datasets are compared with
 */
@Internal
public record Submitted(
    DataFolder folder, GuideId guide, List<DatasetFile> files, List<DatasetFile> references) {
  private static final List<String> TRACED = List.of("DM", "AE", "EX");

  /** Those that have a file that is being checked. */
  public static List<Submitted> in(Scope scope) {
    List<DatasetFile> targets = scope.study().targets(DatasetFile.class);
    List<DataFolder> folders = targets.isEmpty() ? List.of() : DataFolder.all(scope);
    List<Submitted> all = new ArrayList<>();
    for (DataFolder folder : folders) {
      List<DatasetFile> analyses = filesOf(folder, data -> isAnalysis(folder, data));
      List<DatasetFile> tabulations =
          filesOf(
              folder,
              data ->
                  folder.isTabulation(data)
                      && !analyses.contains(data.file())
                      && (!folder.is(Model.ADAM) || data.has("DOMAIN") || data.has("RDOMAIN")));
      all.add(
          new Submitted(
              folder,
              folder.guide(folder.is(Model.SEND) ? Model.SEND : Model.SDTM),
              tabulations,
              List.of()));
      all.add(new Submitted(folder, folder.guide(Model.ADAM), analyses, traced(folder, folders)));
    }
    return all.stream().filter(each -> each.files.stream().anyMatch(targets::contains)).toList();
  }

  private static boolean isAnalysis(DataFolder folder, Data data) {
    return folder.followsAStandard()
        && (!folder.isTabulation(data)
            || (folder.is(Model.ADAM)
                && folder.isDescribed(data)
                && !data.has("DOMAIN")
                && folder.define().filter(review -> review.is(Model.ADAM)).isPresent()));
  }

  private static List<DatasetFile> filesOf(DataFolder folder, Predicate<Data> test) {
    return folder.datasets().values().stream().filter(test).map(Data::file).toList();
  }

  /** From the folder that has the study's DM, which may be this one. */
  private static List<DatasetFile> traced(DataFolder own, List<DataFolder> folders) {
    return Stream.concat(Stream.of(own), folders.stream())
        .filter(folder -> folder.get("DM", "USUBJID").isPresent())
        .limit(1)
        .flatMap(folder -> TRACED.stream().flatMap(id -> folder.get(id).stream()))
        .map(Data::file)
        .toList();
  }

  public boolean isDescribed(DatasetFile file) {
    return folder.isDescribed(new Data(file, folder.scope()));
  }

  /** Whether this is the folder's define.xml. */
  public boolean isDescribedBy(Path file) {
    return folder.define().filter(review -> review.location().path().equals(file)).isPresent();
  }

  /**
   * Call it once the records have been read.
   *
   * @param withFacts whether a rule asks what define.xml says
   */
  public Material material(boolean withFacts) {
    Scope scope = folder.scope();
    Optional<Review> define =
        folder
            .define()
            .filter(
                review ->
                    review
                        .guide()
                        .filter(
                            other -> other.model().isTabulation() != guide.model().isTabulation())
                        .isEmpty());
    Map<String, String> classes = new HashMap<>();
    List<Described> described = new ArrayList<>();
    for (Dataset dataset : define.map(review -> review.metadata().datasets()).orElse(List.of())) {
      String name = DataFolder.fileId(dataset);
      classes.put(name, Profile.classNamed(dataset.field(Property.CLASS).text()));
      described.add(
          Descriptions.described(define.orElseThrow().metadata(), dataset, name, withFacts));
    }
    Function<DatasetFile, Input> input =
        file ->
            Input.of(
                file.id(),
                file.source().fileName(),
                file.size(),
                file.header(),
                file.scans().columns(),
                classes.getOrDefault(file.id(), ""));
    Terminology terminology =
        define
            .map(review -> review.terminology(guide.model()))
            .orElseGet(
                () ->
                    scope
                        .expectations()
                        .terminology(guide.model(), scope.release(guide.model()), ""));
    return new Material(
        files.stream().map(input).toList(),
        references.stream().map(input).toList(),
        define.map(review -> described),
        new Library(guide, scope.expectations().guides(), new Lazy<>(() -> terminology)));
  }

  public DatasetFile fileOf(Hit hit) {
    return files.stream()
        .filter(file -> file.id().equals(hit.dataset().name()))
        .findFirst()
        .orElseThrow();
  }
}
