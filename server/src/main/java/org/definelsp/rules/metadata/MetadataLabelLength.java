package org.definelsp.rules.metadata;

import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.Spec;
import org.definelsp.text.Ascii;
import org.definelsp.text.Words;

/** A label is too long for a transport file. */
final class MetadataLabelLength extends PartRule<Review, NamedPart> {
  private static final Fault TOO_LONG =
      Fault.of("too-long", "The label %s of %s has %d characters; at most %d fit.")
          .sometimes("SD1475");

  MetadataLabelLength() {
    super(
        "metadata-label-length",
        Severity.ERROR,
        "SAS transport format; TCG 3.3.4",
        NamedPart.ALL,
        TOO_LONG);
  }

  @Override
  protected void check(Review review, NamedPart named, Findings findings) {
    Field label = named.label();
    String text = label.text();
    if (SasLabels.fits(text) || !label.isSet()) {
      return;
    }
    Variable variable = named.variable();
    // Text that was read in the wrong encoding must not be written back.
    boolean garbled = label.location().source().mayBeGarbled() && Ascii.firstOther(text) >= 0;
    findings
        .report(TOO_LONG, label, label.quoted(), named.title(), text.length(), SasLabels.LONGEST)
        .alsoIf(!named.isDataset(), "SD1475")
        .habitIf(named.isDataset())
        .errorOnlyIf(!Spec.mayBeNoLabel(variable == null ? named.dataset() : variable.item()))
        .fix(garbled ? null : label.change(shorter(review, named), false));
  }

  private static String shorter(Review review, NamedPart named) {
    return Optional.ofNullable(named.variable())
        .flatMap(
            variable ->
                review
                    .profile(named.dataset())
                    .flatMap(profile -> SasLabels.inGuide(profile, variable)))
        .orElseGet(() -> Words.shorten(named.label().text(), SasLabels.LONGEST));
  }
}
