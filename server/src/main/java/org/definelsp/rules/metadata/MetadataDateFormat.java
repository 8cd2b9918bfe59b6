package org.definelsp.rules.metadata;

import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A numeric date or time in ADaM has no display format. */
final class MetadataDateFormat extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of("missing", "%s is a numeric date or time with no display format.").asHabit();

  private static final Pattern NUMERIC_DATE = Pattern.compile(".+(DT|DTM)|.*(?<!REL|EL)TM");
  private static final Pattern SAYS_DATE =
      Pattern.compile("(?i)\\bdate|\\bdt\\b|(start|end|analysis) time|time of");

  MetadataDateFormat() {
    super("metadata-date-format", Severity.WARNING, "TCG 4.1.2.8", Walks.PROFILES, MISSING);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    if (profile.model() != Model.ADAM) {
      return;
    }
    for (Variable variable : profile.variables()) {
      Item item = variable.item();
      if (isNumericDate(item) && item.field(Property.FORMAT).isMissing()) {
        Field format = item.field(Property.FORMAT);
        findings
            .report(MISSING, review.metadata().isDefine() ? item.name() : format, variable.title())
            .fix(format.change(usualFormat(item.id()), false));
      }
    }
  }

  /** A name that ends in TM may be a duration, so there the label must agree. */
  private static boolean isNumericDate(Item item) {
    String name = item.id();
    return (name.endsWith("DT") || name.endsWith("TM"))
        && NUMERIC_DATE.matcher(name).matches()
        && item.isNumeric().orElse(false)
        && (name.endsWith("DT") || SAYS_DATE.matcher(item.label().text()).find());
  }

  private static String usualFormat(String name) {
    if (name.endsWith("DT")) {
      return "DATE9.";
    }
    return name.endsWith("DTM") ? "DATETIME20." : "TIME8.";
  }
}
