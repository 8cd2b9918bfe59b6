package org.definelsp.rules.metadata;

import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.SasNames;
import org.definelsp.rules.Severity;
import org.definelsp.study.Field;

/** A name is too long for a transport file. */
final class MetadataNameLength extends PartRule<Review, NamedPart> {
  private static final Fault TOO_LONG =
      Fault.of("too-long", "The %s name %s has %d characters; at most %d fit.")
          .sometimes("SD1457 SD1474");

  MetadataNameLength() {
    super(
        "metadata-name-length",
        Severity.ERROR,
        "SAS transport format; TCG 3.3.4",
        NamedPart.ALL,
        TOO_LONG);
  }

  @Override
  protected void check(Review review, NamedPart named, Findings findings) {
    Field name = named.name();
    int length = name.text().strip().length();
    if (length > SasNames.LONGEST && name.isSet()) {
      findings
          .report(TOO_LONG, name, named.noun(), name.quoted(), length, SasNames.LONGEST)
          .also(named.badNameId());
    }
  }
}
