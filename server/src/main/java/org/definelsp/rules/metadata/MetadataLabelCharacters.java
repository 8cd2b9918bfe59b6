package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.PlainText;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;
import org.definelsp.text.Ascii;
import org.definelsp.text.Words;

/** A label has a character that is not printable ASCII. */
final class MetadataLabelCharacters extends PartRule<Review, NamedPart> {
  private static final Fault NOT_ASCII =
      Fault.of("not-ascii", "The label %s of %s has %s, which is not a printable ASCII character.")
          .asHabit();

  MetadataLabelCharacters() {
    super(
        "metadata-label-characters",
        Severity.WARNING,
        "SAS transport format; TCG 3.3.5",
        NamedPart.ALL,
        NOT_ASCII);
  }

  @Override
  protected void check(Review review, NamedPart named, Findings findings) {
    Field label = named.label();
    int special = Ascii.firstOther(label.text());
    if (special < 0 || !label.isSet()) {
      return;
    }
    findings
        .report(NOT_ASCII, label, label.quoted(), named.title(), Words.character(special))
        .namingTheEncoding()
        .fix(
            PlainText.fix(label, label.text())
                .map(fix -> fix.safeOnlyIf(isHarmless(review, label))));
  }

  /** The plain label could differ from the dataset's, or have an apostrophe that FDA minds. */
  private static boolean isHarmless(Review review, Field label) {
    return !review.hasDataBeside()
        && Ascii.plain(label.text()).flatMap(SasLabels::strayMark).isEmpty();
  }
}
