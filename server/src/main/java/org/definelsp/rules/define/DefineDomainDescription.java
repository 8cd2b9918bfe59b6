package org.definelsp.rules.define;

import java.util.List;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Fix;
import org.definelsp.text.Nearest;
import org.definelsp.write.Additions;
import org.definelsp.write.DefineTags;

/** A split or supplemental dataset has no Alias with the label of its whole domain. */
final class DefineDomainDescription extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of(
              "missing",
              "%s belongs to the domain %s, so it needs an Alias with Context=\"DomainDescription\""
                  + " and that domain's label.")
          .sometimes("DD0063 DEFINE-95 DEFINE-96")
          .asHabit();
  private static final Fault WRONG_CONTEXT =
      Fault.of(
          "wrong-context",
          "The Alias of %s has the Context %s; it must be \"DomainDescription\".",
          "DD0064");

  private static final String CONTEXT = "DomainDescription";

  DefineDomainDescription() {
    super(
        "define-domain-description",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        Walks.PROFILES.where(Review::isDefine2),
        MISSING,
        WRONG_CONTEXT);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    Dataset dataset = profile.dataset();
    Field domain = dataset.field(Property.DOMAIN);
    boolean split = profile.kind() == Profile.Kind.SPLIT && domain.is(profile.domain());
    boolean supplemental = dataset.isSupplemental() && domain.isOtherThan(profile.name());
    if (!profile.model().isTabulation() || !(split || supplemental) || !dataset.node().isWhole()) {
      return;
    }
    XmlNode node = (XmlNode) dataset.node();
    List<Field> contexts =
        node.children("Alias").stream().map(alias -> alias.field("@Context")).toList();
    if (contexts.isEmpty() && (split || review.isSubmission())) {
      boolean safe = split || profile.name().startsWith("SUPP" + domain.text());
      findings
          .report(MISSING, dataset.name(), profile.name(), domain.text())
          .also(split ? "DD0063 DEFINE-95" : "DEFINE-95 DEFINE-96")
          .errorOnlyIf(split || review.isDefine21())
          .fix(
              labelOf(domain, review, profile)
                  .map(label -> addAlias(node, label).safeOnlyIf(safe)));
    } else if (!contexts.isEmpty()
        && contexts.stream().allMatch(context -> context.isOtherThan(CONTEXT))) {
      Field first = contexts.get(0);
      findings
          .report(WRONG_CONTEXT, first, profile.name(), first.quoted())
          .fix(first.change(CONTEXT, Nearest.spelling(first.text(), List.of(CONTEXT)).isPresent()));
    }
  }

  private static Optional<String> labelOf(Field domain, Review review, Profile profile) {
    return review
        .expectations()
        .guides()
        .domain(profile.guide(), domain.text())
        .flatMap(known -> known.labels().stream().findFirst());
  }

  private static Fix addAlias(XmlNode dataset, String label) {
    return Fix.safe("Add the Alias", Additions.add(dataset, DefineTags.alias(CONTEXT, label)));
  }
}
