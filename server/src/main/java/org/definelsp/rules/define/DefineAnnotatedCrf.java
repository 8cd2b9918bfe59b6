package org.definelsp.rules.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.rules.metadata.AnnotatedCrf;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.DocumentRef;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Origin;
import org.definelsp.study.Variable;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Fix;
import org.definelsp.write.Additions;
import org.definelsp.write.DefineTags;

/** A collected variable links to a document that is not declared as the annotated CRF. */
final class DefineAnnotatedCrf extends PartRule<Review, Dataset> {
  private static final Fault UNDECLARED =
      Fault.of(
          "undeclared",
          "%s links to the CRF, but the file has no def:AnnotatedCRF that says which document that"
              + " is.",
          "DD0103");
  private static final Fault OTHER_DOCUMENT =
      Fault.of(
          "other-document",
          "%s was collected on the CRF, but links to %s, which is not the annotated CRF.",
          "DD0075 DEFINE-159");

  /** The first link of a CRF origin, none of whose links leads to the annotated CRF. */
  private record StrayLink(Variable variable, Field leaf) {}

  private static final Fault NO_CRF =
      Fault.of(
              "no-crf",
              "%s was collected on the CRF, but the file has no def:AnnotatedCRF, so a reviewer"
                  + " cannot get to it.")
          .as(Severity.WARNING);

  DefineAnnotatedCrf() {
    super(
        "define-annotated-crf",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.DATASETS.where(Review::isDefine2),
        UNDECLARED,
        OTHER_DOCUMENT,
        NO_CRF);
  }

  @Override
  protected void check(Review review, Dataset dataset, Findings findings) {
    Metadata metadata = review.metadata();
    List<StrayLink> links = strayLinks(metadata, dataset);
    if (links.isEmpty() && !metadata.parts().annotatedCrf().isEmpty()) {
      return;
    }
    XmlNode version = review.file().flatMap(DefineFile::content).orElseThrow().version();
    boolean undeclared = version.element().child("def:AnnotatedCRF") == null && version.isWhole();
    if (links.isEmpty()) {
      if (undeclared && review.is(Model.SDTM) && review.isSubmission()) {
        checkUnlinked(metadata, dataset, findings);
      }
    } else if (!undeclared) {
      links.forEach(link -> checkTarget(metadata, link, findings));
    } else if (!followsStrayLinks(metadata, dataset)) {
      // One declaration mends them all, so only the first link of the file is reported.
      StrayLink first = links.get(0);
      findings
          .report(UNDECLARED, first.leaf(), first.variable().title())
          .fix(declare(version, first.leaf()));
    }
  }

  /** Only the file's first such variable is reported, and none if another links to a document. */
  private static void checkUnlinked(Metadata metadata, Dataset dataset, Findings findings) {
    Predicate<Variable> collected =
        variable -> variable.item().origins().stream().anyMatch(Origin::isCrf);
    Optional<Variable> own =
        metadata.variablesAndSlices(dataset).stream().filter(collected).findFirst();
    if (own.isPresent()
        && metadata.datasets().stream()
            .flatMap(each -> metadata.variablesAndSlices(each).stream())
            .filter(collected)
            .findFirst()
            .equals(own)
        && metadata.datasets().stream().allMatch(each -> strayLinks(metadata, each).isEmpty())) {
      findings.report(NO_CRF, own.get().item().origin(), own.get().title());
    }
  }

  private static List<StrayLink> strayLinks(Metadata metadata, Dataset dataset) {
    List<StrayLink> links = new ArrayList<>();
    for (Variable variable : metadata.variablesAndSlices(dataset)) {
      for (Origin origin : variable.item().origins()) {
        if (!origin.documents().isEmpty()
            && origin.isCrf()
            && !AnnotatedCrf.isLinkedFrom(origin, metadata)) {
          links.add(new StrayLink(variable, origin.documents().get(0).leaf()));
        }
      }
    }
    return links;
  }

  /** It looks backwards, so that over the whole file each dataset is searched once more at most. */
  private static boolean followsStrayLinks(Metadata metadata, Dataset dataset) {
    List<Dataset> all = metadata.datasets();
    for (int i = all.indexOf(dataset) - 1; i >= 0; i--) {
      if (!strayLinks(metadata, all.get(i)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static void checkTarget(Metadata metadata, StrayLink link, Findings findings) {
    Field leaf = link.leaf();
    Optional<Field> crf =
        metadata.parts().annotatedCrf().stream()
            .map(DocumentRef::leaf)
            .filter(id -> metadata.document(id).isPresent())
            .findFirst();
    if (crf.isPresent() && metadata.document(leaf).isPresent()) {
      findings
          .report(OTHER_DOCUMENT, leaf, link.variable().title(), leaf.quoted())
          .fix(leaf.change(crf.get().text(), false));
    }
  }

  private static Fix declare(XmlNode version, Field leaf) {
    return Fix.unsafe(
        "Declare " + leaf.quoted() + " as the annotated CRF",
        Additions.add(version, DefineTags.annotatedCrf(leaf.text())));
  }
}
