package org.definelsp.rules.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.metadata.CrfFiles.Crf;
import org.definelsp.study.CellField;
import org.definelsp.study.CrfAnnotations;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.XmlNode;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.write.Additions;
import org.definelsp.write.DefineTags;
import org.definelsp.xml.Tag;

/**
 * Advises on the pages that an origin lacks, from the annotations of the CRF. The PDF is opened
 * only when a finding is shown. Annotations are free text, so the fix is a guess.
 */
@Internal
public final class CrfPages {
  private final Review review;
  private final Variable variable;
  private final Lazy<List<Lookup>> lookups;

  /** What one PDF says of the variable; it has no annotations if it cannot be opened. */
  private record Lookup(Crf crf, Optional<CrfAnnotations> annotations, List<Integer> pages) {
    String where() {
      return (pages.size() == 1 ? "page " : "pages ")
          + pages.stream().map(String::valueOf).collect(Collectors.joining(", "))
          + " of "
          + crf.name();
    }

    String advice() {
      if (!pages.isEmpty()) {
        return " It is annotated on " + where() + ".";
      }
      if (annotations.isEmpty()) {
        return " " + crf.name() + " cannot be opened as a PDF.";
      }
      return annotations.get().isEmpty()
          ? " " + crf.name() + " has no annotations that can be read; it may have been flattened."
          : " No annotation of it was found in " + crf.name() + ".";
    }
  }

  private CrfPages(Review review, Variable variable) {
    this.review = review;
    this.variable = variable;
    this.lookups = new Lazy<>(() -> CrfFiles.of(review).stream().map(this::lookUp).toList());
  }

  /** For an origin that has no link to pages. */
  static void advise(Findings.Draft finding, Review review, Variable variable, Origin origin) {
    CrfPages pages = new CrfPages(review, variable);
    finding.hint(pages::advice).fixLater(() -> pages.fix(origin));
  }

  /** For a def:PDFPageRef that names no page, in the link from an item's origin to a document. */
  public static void advise(
      Findings.Draft finding, Review review, Field item, String document, XmlNode link) {
    Metadata metadata = review.metadata();
    finding.fixLater(
        () ->
            metadata.item(item).stream()
                .flatMap(defined -> metadata.uses(defined).stream().limit(1))
                .flatMap(use -> new CrfPages(review, use).found().stream())
                .filter(lookup -> lookup.crf.id().equals(document))
                .findFirst()
                .map(lookup -> fill(link, lookup)));
  }

  /** For a sheet whose column of pages is empty in every row. */
  public static Optional<Fix> fillColumn(Review review, SpecSheet sheet) {
    List<Crf> crfs = CrfFiles.of(review);
    if (crfs.size() != 1) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    for (Variable variable : review.metadata().variablesAndSlices()) {
      SpecRow row = Spec.rowOf(variable.item());
      // Where a row's cells are shifted, the one below the header is another column's.
      if (row.sheet().equals(sheet)
          && row.shiftedFrom() < 0
          && variable.item().origins().stream().anyMatch(Origin::isCrf)) {
        List<Integer> pages = new CrfPages(review, variable).lookUp(crfs.get(0)).pages;
        Field cell = CellField.of(sheet.table(), row.row(), sheet.column("pages"));
        edits.addAll(pages.isEmpty() ? List.of() : cell.set(DefineTags.pageList(pages)));
      }
    }
    String title = "Fill it from the annotations of " + crfs.get(0).name();
    return Optional.of(new Fix(title, false, edits.stream().distinct().toList()));
  }

  private static Fix fill(XmlNode link, Lookup lookup) {
    List<Edit> edits =
        new ArrayList<>(link.field("@PageRefs").set(DefineTags.pageList(lookup.pages)));
    if (link.field("@Type").isOtherThan("PhysicalRef")) {
      edits.addAll(link.field("@Type").set("PhysicalRef"));
    }
    return new Fix(title(List.of(lookup)), false, edits);
  }

  private Lookup lookUp(Crf crf) {
    Optional<CrfAnnotations> annotations = review.scope().study().disk().annotations(crf.file());
    return new Lookup(
        crf,
        annotations,
        annotations
            .map(read -> new AnnotatedPages(review.metadata(), read).of(variable))
            .orElse(List.of()));
  }

  private List<Lookup> found() {
    return lookups.get().stream().filter(lookup -> !lookup.pages.isEmpty()).toList();
  }

  /** A fix's title tells the pages. Those who mend a workbook in Excel see only the message. */
  private String advice() {
    List<Lookup> told = found().isEmpty() ? lookups.get() : found();
    return !found().isEmpty() && variable.item().location().source().isEditable()
        ? ""
        : told.stream().map(Lookup::advice).collect(Collectors.joining());
  }

  private static String title(List<Lookup> found) {
    return "Give " + found.stream().map(Lookup::where).collect(Collectors.joining(" and "));
  }

  private Optional<Fix> fix(Origin origin) {
    List<Lookup> found = found();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    if (review.file().isPresent()) {
      return Optional.of(new Fix(title(found), false, link(origin, found)));
    }
    // A cell cannot say which of several files its pages are in.
    List<Edit> edits = origin.field(Property.PAGES).set(DefineTags.pageList(found.get(0).pages));
    return Optional.of(new Fix(title(found), false, edits))
        .filter(one -> lookups.get().size() == 1);
  }

  /** Every fix of a file declares the CRF with the same edits, so together they do it once. */
  private List<Edit> link(Origin origin, List<Lookup> found) {
    DefineFile file = review.file().orElseThrow();
    List<Edit> edits = new ArrayList<>();
    List<Tag> links = new ArrayList<>();
    for (Lookup lookup : found) {
      Crf crf = lookup.crf;
      if (!crf.declared()) {
        edits.add(
            Additions.add(
                file.content().orElseThrow().version(), DefineTags.annotatedCrf(crf.id())));
      }
      if (!crf.hasLeaf()) {
        edits.addAll(
            Additions.addLeaf(file, DefineTags.leaf(crf.id(), crf.name(), "Annotated CRF")));
      }
      ((XmlNode) origin.node())
          .children("def:DocumentRef").stream()
              .filter(link -> link.field("@leafID").is(crf.id()))
              .findFirst()
              .ifPresentOrElse(
                  link -> edits.add(Additions.add(link, DefineTags.pageRef(lookup.pages))),
                  () -> links.add(DefineTags.documentRef(crf.id(), lookup.pages)));
    }
    if (!links.isEmpty()) {
      edits.add(Additions.add(origin.node(), links));
    }
    return edits;
  }
}
