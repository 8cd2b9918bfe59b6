package org.definelsp.rules.metadata;

import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A display format is no SAS format, or is one for the other type. */
final class MetadataDisplayFormat extends PartRule<Review, Variable> {
  private static final Fault NO_FORMAT =
      Fault.of(
              "no-format",
              "The format of %s is %s, which is no SAS format such as 8.2, $20. or DATE9.")
          .asHabit();
  private static final Fault OTHER_TYPE =
      Fault.of("other-type", "%s is of type %s, but its format %s is one for %s.").asHabit();

  /** Many leave out the full stop. */
  private static final Pattern FORMAT =
      Pattern.compile("\\$?(?:[A-Za-z_]\\w*|[0-9]*)(?:\\.[0-9]*)?");

  private static final Pattern FOR_NUMBERS =
      Pattern.compile(
          "(?i)[0-9]+\\.[0-9]*[1-9]|(BEST|COMMA|PERCENT|Z|DATE|DATETIME|TIME|TOD|HHMM|YYMMDD|MMDDYY|DDMMYY|[BE]8601(DA|DT|TM)|IS8601(DA|DT|TM))[0-9]*\\.[0-9]*");

  MetadataDisplayFormat() {
    super(
        "metadata-display-format",
        Severity.WARNING,
        "Define-XML",
        Walks.COLUMNS_AND_SLICES,
        NO_FORMAT,
        OTHER_TYPE);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    Item item = variable.item();
    Field format = item.field(Property.FORMAT);
    if (!format.isSet()) {
      return;
    }
    String text = format.text().strip();
    // A slice of a column of text may be a number, and the reverse.
    Optional<Boolean> numeric =
        item.isNumeric().filter(known -> variable.parent() == null && !item.hasDateType());
    if (!FORMAT.matcher(text).matches()) {
      // A spec's column of formats often says how a date is written.
      if (review.metadata().isDefine()) {
        findings.report(NO_FORMAT, format, variable.title(), format.quoted());
      }
    } else if (numeric
        .filter(isNumber -> isNumber ? text.startsWith("$") : FOR_NUMBERS.matcher(text).matches())
        .isPresent()) {
      findings.report(
          OTHER_TYPE,
          format,
          variable.title(),
          item.type().text(),
          format.quoted(),
          numeric.get() ? "text" : "numbers");
    }
  }
}
