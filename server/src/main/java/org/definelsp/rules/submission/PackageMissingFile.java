package org.definelsp.rules.submission;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Disk;
import org.definelsp.study.Ectd;
import org.definelsp.study.Field;
import org.definelsp.study.Leaf;
import org.definelsp.study.Property;
import org.definelsp.text.Words;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;

/** A dataset, document or stylesheet that a define.xml links to is not there. */
final class PackageMissingFile extends SubjectRule<Review> {
  private static final Fault DOCUMENT =
      Fault.of("document", "The document %s is not there.", "DD0084");
  private static final Fault STYLESHEET =
      Fault.of(
          "stylesheet",
          "The stylesheet %s is not there; it belongs in the folder of define.xml.",
          "DD0085");
  private static final Fault DATASET =
      Fault.of("dataset", "The file %s of dataset %s is not there.", "DD0084 SD0061").asHabit();
  private static final Fault OTHER_FORMAT =
      Fault.of("other-format", "The file %s of dataset %s is not there, only %s.", "DD0084")
          .asHabit();

  private static final List<String> DATASET_ENDINGS = List.of(".xpt", ".json", ".ndjson", ".dsjc");

  PackageMissingFile() {
    super(
        "package-missing-file",
        Severity.ERROR,
        "Define-XML; TCG 4.1.4.5",
        Walks.METADATA.where(review -> review.metadata().isDefine()),
        DOCUMENT,
        STYLESHEET,
        DATASET,
        OTHER_FORMAT);
  }

  @Override
  protected void check(Review review, Findings findings) {
    DefineFile file = review.file().orElseThrow();
    Links links = new Links(file, review.scope().study().disk());
    List<Field> documents =
        review.metadata().parts().documents().stream()
            .map(Leaf::href)
            .filter(Field::isSet)
            .toList();
    List<Path> elsewhere = review.scope().dataElsewhere(file.path());
    boolean data = review.hasDataBeside() && elsewhere.isEmpty();
    // Its links are to hold once it is put beside those datasets, so one that is absent is so
    // there.
    if (!elsewhere.isEmpty()) {
      Set<String> names =
          elsewhere.stream().map(each -> stem(Ectd.name(each))).collect(Collectors.toSet());
      review.metadata().datasets().stream()
          .filter(
              dataset ->
                  dataset.leaves().stream()
                      .noneMatch(leaf -> names.contains(stem(leaf.fileName()))))
          .forEach(dataset -> checkDataset(dataset, links, findings));
    }
    // A define.xml on its own is work in progress, and gets one note.
    if (!data && documents.stream().noneMatch(href -> links.isThere(href.text()))) {
      return;
    }
    Map<Optional<Path>, Findings.Draft> absent = new HashMap<>();
    for (Field href : documents.stream().filter(each -> links.isAbsent(each.text())).toList()) {
      Optional<Path> target = Disk.target(file.path(), href.text());
      Findings.Draft first = absent.get(target);
      if (first == null) {
        absent.put(target, findings.report(DOCUMENT, href, href.quoted()));
      } else {
        first.related(href.location(), "Another link to it");
      }
    }
    Element stylesheet = file.xml().stylesheet();
    Attribute style = stylesheet == null ? null : stylesheet.attribute("href");
    if (style != null && links.isAbsent(style.value())) {
      findings.report(
          STYLESHEET, file.source().at(style.visibleSpan()), Words.quote(style.value()));
    }
    if (data) {
      review.metadata().datasets().forEach(dataset -> checkDataset(dataset, links, findings));
    }
  }

  private static String stem(String name) {
    return name.replaceFirst("\\..*", "").toLowerCase(Locale.ROOT);
  }

  private static void checkDataset(Dataset dataset, Links links, Findings findings) {
    if (dataset.field(Property.NO_DATA).isYes()) {
      return;
    }
    for (Leaf leaf : dataset.leaves()) {
      Field href = leaf.href();
      if (!href.isSet() || !links.isAbsent(href.text())) {
        continue;
      }
      Optional<String> other =
          DATASET_ENDINGS.stream()
              .map(ending -> href.text().replaceFirst("(\\.[^./]*)?$", ending))
              .filter(name -> !links.isAbsent(name))
              .findFirst();
      if (other.isPresent()) {
        findings
            .report(OTHER_FORMAT, href, href.quoted(), dataset.id(), other.get())
            .fix(href.change(other.get(), false));
      } else {
        findings.report(DATASET, href, href.quoted(), dataset.id());
      }
    }
  }

  /** Follows a file's links. What a URL leads to is neither there nor absent. */
  private record Links(DefineFile from, Disk disk) {
    boolean isThere(String link) {
      return Disk.target(from.path(), link).flatMap(disk::find).isPresent();
    }

    boolean isAbsent(String link) {
      return Disk.target(from.path(), link)
          .filter(target -> disk.find(target).isEmpty())
          .isPresent();
    }
  }
}
