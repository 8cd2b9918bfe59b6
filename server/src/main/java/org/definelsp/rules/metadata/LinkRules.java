package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.schema.DefineVersion;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Disk;
import org.definelsp.study.Leaf;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;

/** The files that a define.xml links to. */
final class LinkRules {
  static final List<Check<Review>> CHECKS =
      List.of(
          Checks.where(
              Metadata::isDefine,
              Checks.inSubmission(new Check<>("define-stylesheet", LinkRules::stylesheet))),
          Checks.where(Metadata::isDefine, new Check<>("package-missing-file", LinkRules::missing)),
          Checks.where(Metadata::isDefine, new Check<>("package-no-data", LinkRules::noData)));

  private LinkRules() {}

  private static void stylesheet(Review review, Findings findings) {
    DefineFile file = review.file().orElseThrow();
    Element declaration = file.xml().declaration();
    if (file.xml().stylesheet() == null && file.xml().isWellFormed()) {
      String name =
          "define"
              + file.version().number().replace('.', '-')
              + (file.version() == DefineVersion.V2_1 ? "" : "-0")
              + ".xsl";
      findings
          .at(
              file.content().orElseThrow().root().location(),
              "The file names no stylesheet, so a reviewer's browser shows it as raw XML.")
          .fix(
              declaration == null
                  ? null
                  : Fix.unsafe(
                      "Name the stylesheet " + name,
                      Edit.insert(
                          file.source(),
                          declaration.span().end(),
                          (file.source().lines().count() > 1 ? file.source().lineBreak() : "")
                              + "<?xml-stylesheet type=\"text/xsl\" href=\""
                              + name
                              + "\"?>")));
    }
  }

  private static void missing(Review review, Findings findings) {
    DefineFile file = review.file().orElseThrow();
    Disk disk = review.scope().study().disk();
    Predicate<String> absent =
        link ->
            Disk.target(file.path(), link)
                .filter(target -> disk.find(target).isEmpty())
                .isPresent();
    List<Leaf> documents =
        review.metadata().parts().documents().stream().filter(leaf -> leaf.href().isSet()).toList();
    Element stylesheet = file.xml().stylesheet();
    Attribute style = stylesheet == null ? null : stylesheet.attribute("href");
    boolean data = review.hasDataBeside();
    // A define.xml on its own is work in progress, and gets one note.
    if (!data
        && documents.stream()
            .noneMatch(
                leaf ->
                    Disk.target(file.path(), leaf.href().text()).flatMap(disk::find).isPresent())) {
      return;
    }
    for (Leaf leaf : documents) {
      if (absent.test(leaf.href().text())) {
        findings
            .at(leaf.href(), "The document %s is not there.", leaf.href().quoted())
            .aliases("DD0084");
      }
    }
    if (style != null && absent.test(style.value())) {
      findings
          .at(
              file.source().at(style.visibleSpan()),
              "The stylesheet %s is not there; it belongs in the folder of define.xml.",
              Words.quote(style.value()))
          .aliases("DD0085");
    }
    for (Dataset dataset : data ? review.metadata().datasets() : List.<Dataset>of()) {
      for (Leaf leaf : dataset.leaves()) {
        if (leaf.href().isSet()
            && absent.test(leaf.href().text())
            && !dataset.field(Property.NO_DATA).isYes()) {
          Optional<String> other =
              Stream.of(".xpt", ".json", ".ndjson", ".dsjc")
                  .map(ending -> leaf.href().text().replaceFirst("(\\.[^./]*)?$", ending))
                  .filter(absent.negate())
                  .findFirst();
          findings
              .at(
                  leaf.href(),
                  "The file %s of dataset %s is not there%s.",
                  leaf.href().quoted(),
                  dataset.id(),
                  other.map(name -> ", only " + name).orElse(""))
              .aliases(other.isPresent() ? "DD0084" : "DD0084 SD0061")
              .fix(other.map(name -> leaf.href().change(name, false)));
        }
      }
    }
  }

  private static void noData(Review review, Findings findings) {
    if (!review.hasDataBeside() && !review.metadata().datasets().isEmpty()) {
      findings.at(
          review.location(),
          "No dataset lies beside this file, so it was not compared with the data and its links to"
              + " files were not all followed.");
    }
  }
}
