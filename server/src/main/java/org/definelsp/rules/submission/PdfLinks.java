package org.definelsp.rules.submission;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Disk;
import org.definelsp.study.Ectd;
import org.definelsp.study.Field;
import org.definelsp.study.Leaf;
import org.definelsp.study.OidKind;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** The pages and named destinations that define.xml links to. */
final class PdfLinks {
  private PdfLinks() {}

  static void check(Review review, Findings findings) {
    Disk disk = review.scope().study().disk();
    for (Leaf leaf :
        review.file().isPresent() ? review.metadata().parts().documents() : List.<Leaf>of()) {
      DefineFile file = review.file().orElseThrow();
      Disk.target(file.path(), leaf.href().text())
          .filter(target -> Ectd.name(target).endsWith(".pdf"))
          .flatMap(disk::find)
          .ifPresent(
              target ->
                  disk.pdf(target)
                      .ifPresentOrElse(
                          pdf ->
                              file.content().orElseThrow().oids().references().stream()
                                  .filter(
                                      reference ->
                                          reference.kind() == OidKind.DOCUMENT
                                              && leaf.oid().is(reference.oid()))
                                  .flatMap(
                                      reference ->
                                          file
                                              .node(reference.element())
                                              .children("def:PDFPageRef")
                                              .stream())
                                  .forEach(pages -> pages(pages, leaf.fileName(), pdf, findings)),
                          () ->
                              findings.at(
                                  leaf.href(),
                                  "%s cannot be opened as a PDF; it is damaged or has a password.",
                                  leaf.href().quoted())));
    }
  }

  private static void pages(XmlNode reference, String name, Disk.Pdf pdf, Findings findings) {
    boolean named = reference.field("@Type").is("NamedDestination");
    for (Field field :
        Stream.of("@PageRefs", "@FirstPage", "@LastPage")
            .map(reference::field)
            .filter(Field::isSet)
            .toList()) {
      for (String page :
          named && pdf.destinations().contains(field.text())
              ? new String[0]
              : field.text().strip().split("\\s+")) {
        if (named
            && !pdf.destinations().contains(page)
            && !pdf.destinations().contains(page.replace("#20", " ").replace("%20", " "))) {
          findings.at(
              field,
              "%s has no named destination %s.%s",
              name,
              Words.quote(page),
              Words.didYouMean(Nearest.to(page, pdf.destinations())));
        } else if (!named && page.matches("[0-9]{1,9}") && Integer.parseInt(page) > pdf.pages()) {
          findings.at(
              field,
              "%s has %s, so there is no page %s.",
              name,
              Words.count(pdf.pages(), "page"),
              page);
        }
      }
    }
  }
}
