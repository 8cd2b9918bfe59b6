package org.definelsp.rules.define;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Review;
import org.definelsp.rules.guided.GuideCodelist;
import org.definelsp.rules.guided.GuideVariables;
import org.definelsp.study.DefineFile;
import org.definelsp.study.OidIndex.Mention;
import org.definelsp.study.OidKind;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.definelsp.write.Additions;
import org.definelsp.write.BlankDefinitions;
import org.definelsp.write.DefineTags;
import org.definelsp.xml.Tag;

/** The fix that creates a definition which is referred to but missing. */
final class NewDefinitions {
  private NewDefinitions() {}

  /** What only the user can know is left empty, and other rules then ask for it. */
  static Optional<Fix> create(DefineFile.Content content, Mention reference) {
    return blank(content, reference)
        .flatMap(
            tag ->
                home(content, reference)
                    .map(parent -> Fix.unsafe(title(reference), Additions.add(parent, tag))));
  }

  /** A variable or codelist of the guide, with all that the guide knows of it. */
  static Optional<Fix> fromGuide(Define define, Mention reference) {
    Review review = define.scope().review(define.file()).orElse(null);
    if (review == null) {
      return Optional.empty();
    }
    String oid = reference.oid();
    Optional<List<Edit>> edits =
        switch (reference.kind()) {
          case CODELIST ->
              define
                  .looseEnds()
                  .get()
                  .referrers()
                  .variable(reference)
                  .filter(user -> reference.element().is("CodeListRef"))
                  .flatMap(user -> GuideCodelist.named(review, user, oid))
                  .map(GuideCodelist::edits);
          case ITEM ->
              review.profiles().stream()
                  .filter(
                      profile ->
                          ((XmlNode) profile.dataset().node())
                              .element()
                              .equals(reference.element().parent()))
                  .findFirst()
                  .flatMap(
                      profile ->
                          new GuideVariables(review, profile)
                              .define(oid.substring(oid.lastIndexOf('.') + 1), oid));
          default -> Optional.empty();
        };
    return edits.map(all -> new Fix(title(reference), false, all).manualIf(true));
  }

  private static String title(Mention reference) {
    return "Create the " + reference.kind().noun() + " " + Words.quote(reference.oid());
  }

  private static Optional<Tag> blank(DefineFile.Content content, Mention reference) {
    String oid = reference.oid();
    String name = oid.substring(oid.lastIndexOf('.') + 1);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    if (reference.kind() == OidKind.STANDARD && reference.element().is("CodeList")) {
      return Optional.of(DefineTags.terminology(oid, "", ""));
    }
    return content.metadata().isDefine2()
        ? BlankDefinitions.of(reference.kind(), oid, name)
        : BlankDefinitions.inVersion1(reference.kind(), oid, name);
  }

  private static Optional<XmlNode> home(DefineFile.Content content, Mention reference) {
    if (reference.kind() == OidKind.STANDARD) {
      return content.version().children("def:Standards").stream().findFirst();
    }
    if (References.key(reference).equals(References.ARCHIVE)) {
      return content.version().children("ItemGroupDef").stream()
          .filter(
              dataset ->
                  dataset.element().equals(reference.element())
                      && dataset.children("def:leaf").isEmpty())
          .findFirst();
    }
    return Optional.of(content.version());
  }
}
