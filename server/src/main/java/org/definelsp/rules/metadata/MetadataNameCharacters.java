package org.definelsp.rules.metadata;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Support;
import org.definelsp.study.Field;
import org.definelsp.text.Ascii;

/** A name has more than capital letters and digits, or does not begin with a letter. */
final class MetadataNameCharacters extends PartRule<Review, NamedPart> {
  private static final Fault INVALID =
      Fault.of(
              "invalid",
              "The %s name %s must begin with a letter and have only letters and digits.")
          .sometimes("SD1457 SD1474");
  private static final Fault CASE_OR_SPACE =
      Fault.of("case-or-space", "The %s name %s should be written \"%s\".")
          .sometimes("SD1457 SD1474")
          .as(Severity.WARNING);
  private static final Fault UNDERSCORE =
      Fault.of(
              "underscore",
              "The %s name %s has an underscore, which FDA allows only after the first letter and"
                  + " in studies that started by %s.")
          .as(Severity.WARNING)
          .asHabit();

  private static final Pattern SAS_NAME = Pattern.compile("[A-Z_][A-Z0-9_]*");

  MetadataNameCharacters() {
    super(
        "metadata-name-characters",
        Severity.ERROR,
        "SAS transport format; TCG 3.3.6",
        NamedPart.ALL,
        INVALID,
        CASE_OR_SPACE,
        UNDERSCORE);
  }

  @Override
  protected void check(Review review, NamedPart named, Findings findings) {
    Field name = named.name();
    String text = name.text();
    if (!name.isSet() || isPlain(text)) {
      return;
    }
    String tidy = text.strip().toUpperCase(Locale.ROOT);
    // FDA's guide itself writes the names of datasets in lower case.
    boolean untidy = !text.equals(named.isDataset() ? text.strip() : tidy);
    if (!SAS_NAME.matcher(tidy).matches()) {
      findings
          .report(INVALID, name, named.noun(), name.quoted())
          .also(named.badNameId())
          // A word in another script heads a group of a spec's rows, such as those of all domains.
          .errorOnlyIf(
              review.metadata().isDefine() || !named.isDataset() || !text.matches("\\p{Lo}+"))
          .hint(() -> Ascii.firstOther(text) < 0 ? "" : name.location().source().encodingNote());
    } else if (untidy) {
      findings
          .report(CASE_OR_SPACE, name, named.noun(), name.quoted(), tidy)
          .also(named.badNameId())
          .fix(name.change(tidy, true));
    } else if (text.contains("_")
        && review.expectations().isFda()
        && (text.startsWith("_") || !isLegacyStudy(review))) {
      findings.report(UNDERSCORE, name, named.noun(), name.quoted(), Support.LEGACY_STUDIES);
    }
  }

  /** Nearly every name is, and this is much faster than the pattern. */
  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'A' || c > 'Z') && (i == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }

  /** Where the start is not known, the study is at least as old as its file. */
  private static boolean isLegacyStudy(Review review) {
    Optional<LocalDate> start = review.scope().studyStart();
    if (start.isPresent()) {
      return !start.get().isAfter(Support.LEGACY_STUDIES);
    }
    String created = review.created();
    return !created.isEmpty() && created.compareTo(Support.LEGACY_STUDIES.toString()) <= 0;
  }
}
