package org.definelsp.rules.metadata;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.text.Fix;

/** A dictionary has no version, or MedDRA's is not of the form 27.1. */
final class MetadataDictionaryVersion extends PartRule<Review, Codelist> {
  private static final Fault MISSING =
      Fault.of("missing", "The dictionary %s has no version; FDA asks for it.")
          .sometimes("DD0112")
          .as(Severity.WARNING);
  private static final Fault MEDDRA_FORM =
      Fault.of(
          "meddra-form",
          "The MedDRA version is %s; it must be a number that ends in .0 or .1, such as 27.1.",
          "DD0025");

  private static final Pattern LOOSE_VERSION =
      Pattern.compile("(?i)\\s*(?:meddra\\s*)?(?:v(?:ersion)?\\.?\\s*)?([0-9]{1,2})(\\.[01])?\\s*");

  /** Formats and placeholders, which have no version. */
  private static final Pattern NO_DICTIONARY =
      Pattern.compile("(?i)ISO ?8601.*|no dictionar.*|none|n/?a");

  MetadataDictionaryVersion() {
    super(
        "metadata-dictionary-version",
        Severity.ERROR,
        "Define-XML; TCG 4.1.4.5 and 6",
        Walks.CODELISTS,
        MISSING,
        MEDDRA_FORM);
  }

  @Override
  protected void check(Review review, Codelist codelist, Findings findings) {
    if (!codelist.isExternal()) {
      return;
    }
    Field version = codelist.field(Property.DICTIONARY_VERSION);
    boolean meddra = Dictionaries.isMeddra(codelist);
    if (version.isMissing()
        && !review.isDefine2()
        && !NO_DICTIONARY.matcher(codelist.dictionary().text()).matches()) {
      findings.report(MISSING, version, codelist.dictionary().quoted()).alsoIf(meddra, "DD0112");
    } else if (version.isSet() && meddra && !hasMeddraForm(review, version.text())) {
      findings.report(MEDDRA_FORM, version, version.quoted()).fix(bareNumber(version));
    }
  }

  /** A spreadsheet shows 27.0 as 27. */
  private static boolean hasMeddraForm(Review review, String version) {
    return version.matches(review.metadata().isDefine() ? "[0-9]+\\.[01]" : "[0-9]+(\\.[01])?");
  }

  /** Where only a whole number is given, .0 is a guess. */
  private static Optional<Fix> bareNumber(Field version) {
    Matcher number = LOOSE_VERSION.matcher(version.text());
    if (!number.matches()) {
      return Optional.empty();
    }
    String decimal = number.group(2);
    return Optional.of(
        version.change(
            number.group(1) + Objects.requireNonNullElse(decimal, ".0"), decimal != null));
  }
}
