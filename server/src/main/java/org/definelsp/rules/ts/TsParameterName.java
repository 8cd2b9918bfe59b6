package org.definelsp.rules.ts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.PlainText;
import org.definelsp.rules.Severity;
import org.definelsp.standards.TsParameter;
import org.definelsp.study.Field;
import org.definelsp.study.TsRow;
import org.definelsp.study.TsSheet;
import org.definelsp.text.Ascii;
import org.definelsp.text.Fix;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** TSPARM is empty, too long, or not the one name of its code. */
final class TsParameterName extends PartRule<Summary, TsRow> {
  private static final Fault EMPTY = Fault.of("empty", "TSPARM of %s is empty.", "SD0002");
  private static final Fault TOO_LONG =
      Fault.of("too-long", "TSPARM %s has %d characters; at most %d are allowed.", "SD0019 CG0258");
  private static final Fault NOT_PUBLISHED =
      Fault.of("not-published", "TSPARM of %s is %s; its name is %s.")
          .sometimes("CT2002 CT2003 SD1070 SD1069 CG0307 SD1029");
  private static final Fault TWO_NAMES =
      Fault.of("two-names", "%s is named %s here, but %s in %s.", "SD1069 CG0307");
  private static final Fault SHARED =
      Fault.of("shared", "%s and %s have the same name, %s.", "SD1070 CG0307");
  private static final Fault NOT_ASCII =
      Fault.of(
          "not-ascii", "TSPARM %s has %s, which is not a printable ASCII character.", "SD1029");

  /** As the TCG or an early release has them, where the built-in terminology differs. */
  private static final Set<String> OTHER_NAMES =
      Set.of(
          "SPREFID Sponsor's Reference ID",
          "FDATCHSP FDA Tech Spec",
          "SPLRNAM Test Subject Supplier",
          "RECSAC Recovery Sacrifice Period");

  TsParameterName() {
    super(
        "ts-parameter-name",
        Severity.ERROR,
        "CDISC Controlled Terminology",
        TsWalks.ROWS,
        EMPTY,
        TOO_LONG,
        NOT_PUBLISHED,
        TWO_NAMES,
        SHARED,
        NOT_ASCII);
  }

  @Override
  protected void check(Summary summary, TsRow row, Findings findings) {
    Field name = row.field("TSPARM");
    if (name.isMissing()) {
      findings.report(EMPTY, name, row.title()).fixLater(() -> rename(summary, row));
      return;
    }
    if (!name.isSet()
        || row.code().isEmpty()
        || OTHER_NAMES.contains(row.code() + " " + name.text())) {
      return;
    }
    List<String> right = summary.names(row.code());
    int longest = TsSheet.LAYOUT.column("TSPARM").longest();
    if (name.text().length() > longest) {
      findings
          .report(TOO_LONG, name, name.quoted(), name.text().length(), longest)
          .fixLater(() -> rename(summary, row));
    } else if (!right.isEmpty() && !right.contains(name.text())) {
      reportNotPublished(summary, row, findings);
    } else {
      checkAgainstOtherRows(summary, row, findings);
    }
  }

  private static void reportNotPublished(Summary summary, TsRow row, Findings findings) {
    Field name = row.field("TSPARM");
    boolean ofAnother =
        summary
            .terminology()
            .list(TsParameter.names(summary.model()))
            .filter(names -> !names.withValue(name.text()).isEmpty())
            .isPresent();
    findings
        .report(
            NOT_PUBLISHED,
            name,
            row.title(),
            name.quoted(),
            Words.quote(summary.names(row.code()).get(0)))
        .also(ofAnother ? "CT2003" : "CT2002 CT2003")
        .alsoIf(summary.namesakes().ofName(row).isPresent(), "SD1070 CG0307")
        .alsoIf(summary.namesakes().hasSeveralNames(row.code()), "SD1069 CG0307")
        .alsoIf(Ascii.firstOther(name.text()) >= 0, "SD1029")
        .errorOnlyIf(ofAnother || summary.terminology().isExact())
        .fixLater(() -> rename(summary, row));
  }

  /** For a name that is published for its code, or that of a sponsor's own parameter. */
  private static void checkAgainstOtherRows(Summary summary, TsRow row, Findings findings) {
    Field name = row.field("TSPARM");
    List<String> right = summary.names(row.code());
    Field first = summary.ts().rows(row.code()).get(0).field("TSPARM");
    Optional<TsRow> namesake = right.isEmpty() ? summary.namesakes().ofName(row) : Optional.empty();
    int special = Ascii.firstOther(name.text());
    if (first.isOtherThan(name.text()) && (right.isEmpty() || right.contains(first.text()))) {
      findings
          .report(
              TWO_NAMES,
              name,
              row.title(),
              name.quoted(),
              first.quoted(),
              first.location().describe())
          // A name that is no slip of the first says something of its own.
          .fix(
              name.change(first.text(), false)
                  .manualIf(
                      right.isEmpty() && Nearest.to(name.text(), List.of(first.text())).isEmpty()));
    } else if (namesake.isPresent() && summary.meant(row).isEmpty()) {
      findings.report(SHARED, name, row.title(), namesake.get().title(), name.quoted());
    } else if (special >= 0) {
      findings
          .report(NOT_ASCII, name, name.quoted(), Words.character(special))
          .namingTheEncoding()
          .fix(PlainText.fix(name, name.text()));
    }
  }

  private static Optional<Fix> rename(Summary summary, TsRow row) {
    return summary.names(row.code()).stream()
        .findFirst()
        .map(known -> row.field("TSPARM").change(known, !mayBeAnother(summary, row)));
  }

  /**
   * Whether the name says something that the right one does not, so that it may be the code that is
   * wrong. It is not where the name is that of another parameter which has its one row.
   */
  private static boolean mayBeAnother(Summary summary, TsRow row) {
    String name = row.field("TSPARM").text();
    List<String> right = summary.names(row.code());
    if (name.isEmpty() || Nearest.spelling(name, right).isPresent()) {
      return false;
    }
    if (summary.codeNamed(name).isPresent()) {
      return summary.ts().rows(row.code()).size() > 1
          || summary
              .namesakes()
              .owner(row)
              .filter(other -> summary.parameter(other).hasOneRow())
              .isEmpty();
    }
    List<String> known = wordsOf(String.join(" ", right));
    return !wordsOf(name).stream()
        .allMatch(
            word ->
                known.stream().anyMatch(each -> each.startsWith(word))
                    || Nearest.to(word, known).isPresent());
  }

  /** Without the words that any name may have. */
  private static List<String> wordsOf(String name) {
    return Stream.of(name.toUpperCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.matches("|OF|THE|TRIAL|STUDY|SUBJECTS?|PARTICIPANTS?"))
        .toList();
  }
}
