package org.definelsp.rules.metadata;

import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.Spec;

/** A dataset or a column has no label. */
final class MetadataLabelMissing extends PartRule<Review, NamedPart> {
  private static final Fault DATASET =
      Fault.of("dataset", "There is no label for dataset %s.", "DD0057")
          .sometimes("DEFINE-57 DEFINE-128");
  private static final Fault VARIABLE =
      Fault.of("variable", "There is no label for %s.", "DD0058 DEFINE-168");

  MetadataLabelMissing() {
    super(
        "metadata-label-missing",
        Severity.ERROR,
        "Define-XML 2.0 and 2.1",
        NamedPart.ALL.where(Review::isSubmission),
        DATASET,
        VARIABLE);
  }

  @Override
  protected void check(Review review, NamedPart named, Findings findings) {
    Field label = named.label();
    if (!label.isMissing()) {
      return;
    }
    Variable variable = named.variable();
    Optional<Profile> profile = review.profile(named.dataset()).filter(Profile::followsGuide);
    if (variable == null) {
      Optional<String> right =
          profile
              .flatMap(known -> known.standardLabels().stream().findFirst())
              .filter(SasLabels::fits);
      findings
          .report(DATASET, label, named.dataset().id())
          .alsoIf(named.dataset().field(Property.NON_STANDARD).isYes(), "DEFINE-57")
          .also("DEFINE-128")
          .fix(right.map(text -> label.change(text, !review.hasDataBeside())));
    } else {
      Optional<String> right = profile.flatMap(known -> SasLabels.inGuide(known, variable));
      if (right.isEmpty() && Spec.isBare(variable)) {
        return;
      }
      findings
          .report(VARIABLE, label, variable.title())
          .fix(right.map(text -> label.change(text, !review.hasDataBeside())));
    }
  }
}
