package org.definelsp.rules.submission;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Disk;
import org.definelsp.study.Ectd;
import org.definelsp.study.Field;
import org.definelsp.study.Leaf;
import org.definelsp.study.OidKind;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** A link leads to a page or named destination that its PDF does not have. */
final class PackagePdfPage extends PartRule<Review, Leaf> {
  private static final Fault UNREADABLE =
      Fault.of("unreadable", "%s cannot be opened as a PDF; it is damaged or has a password.");
  private static final Fault NO_PAGE =
      Fault.of("no-page", "%s has %s, so there is no page %s.").asHabit();
  private static final Fault NO_DESTINATION =
      Fault.of("no-destination", "%s has no named destination %s.%s");

  PackagePdfPage() {
    super(
        "package-pdf-page",
        Severity.WARNING,
        "Define-XML",
        PackageWalks.DOCUMENTS,
        UNREADABLE,
        NO_PAGE,
        NO_DESTINATION);
  }

  @Override
  protected void check(Review review, Leaf leaf, Findings findings) {
    Disk disk = review.scope().study().disk();
    DefineFile file = review.file().orElseThrow();
    Optional<Path> target =
        Disk.target(file.path(), leaf.href().text())
            .filter(path -> Ectd.name(path).endsWith(".pdf"))
            .flatMap(disk::find);
    if (target.isEmpty()) {
      return;
    }
    Optional<Disk.Pdf> pdf = disk.pdf(target.get());
    if (pdf.isEmpty()) {
      findings.report(UNREADABLE, leaf.href(), leaf.href().quoted());
      return;
    }
    for (XmlNode link : linksInto(leaf, file)) {
      boolean named = link.field("@Type").is("NamedDestination");
      for (Field field :
          Stream.of("@PageRefs", "@FirstPage", "@LastPage")
              .map(link::field)
              .filter(Field::isSet)
              .toList()) {
        if (named) {
          destinations(field, leaf.fileName(), pdf.get().destinations(), findings);
        } else {
          pages(field, leaf.fileName(), pdf.get().pages(), findings);
        }
      }
    }
  }

  private static List<XmlNode> linksInto(Leaf leaf, DefineFile file) {
    return file.content().orElseThrow().oids().references().stream()
        .filter(reference -> reference.kind() == OidKind.DOCUMENT && leaf.oid().is(reference.oid()))
        .flatMap(reference -> file.node(reference.element()).children("def:PDFPageRef").stream())
        .toList();
  }

  private static void destinations(Field field, String name, Set<String> known, Findings findings) {
    // The whole value may be one name with spaces in it.
    if (known.contains(field.text())) {
      return;
    }
    for (String each : entries(field)) {
      if (!known.contains(each) && !known.contains(each.replace("#20", " ").replace("%20", " "))) {
        findings
            .report(
                NO_DESTINATION,
                field,
                name,
                Words.quote(each),
                Words.didYouMean(Nearest.to(each, known)))
            .about(each);
      }
    }
  }

  private static void pages(Field field, String name, int last, Findings findings) {
    for (String page : entries(field)) {
      if (page.matches("[0-9]{1,9}") && Integer.parseInt(page) > last) {
        findings.report(NO_PAGE, field, name, Words.count(last, "page"), page).about(page);
      }
    }
  }

  private static List<String> entries(Field field) {
    return List.of(field.text().strip().split("\\s+"));
  }
}
