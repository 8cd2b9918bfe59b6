package org.definelsp.study.spec;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;

/** What a row in a table of variables says of itself: it is a remark, dropped, or a qualifier. */
final class RowMarks {
  /** Before a qualifier's name, as in (SUPP)AEFALL and QNAM=AEFALL. */
  static final Pattern BEFORE_A_QNAM =
      Pattern.compile("(?i)^(?:[(\\[](?:SUPP\\w{0,4}|QNAM)[)\\]]|(?:SUPP\\w{0,4}|QNAM) ?[:=]) ?");

  private static final int LONGEST_MARK = 13;
  private static final Set<String> DROPPED =
      Set.of("drop", "dropped", "exclude", "excluded", "deleted", "removed", "notsubmitted");
  private static final Set<String> SUPPLEMENTAL = Set.of("SUPP", "Supp", "SUPPQUAL");
  private static final Set<String> YES = Set.of("y", "yes", "x", "true");
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?i)general|notes?:?|remarks?:?|n/a|none|-+|not (submitted|mapped|applicable)"
              + "|[(\\[<].*[)\\]>]|--\\w+");
  private static final Pattern HEADING = Pattern.compile("[A-Z][a-z]+:?");

  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*(?:[/,;&\\n]|->| and )\\s*");
  private static final Pattern ONE_NAME = Pattern.compile("[A-Z][A-Z0-9]{2,7}");

  private final SpecSheet sheet;
  private final int[] decisions;
  private final int dropFlag;

  RowMarks(SpecSheet sheet) {
    this.sheet = sheet;
    Row header = sheet.header();
    this.dropFlag = Headers.find(header, "drop", "dropped", "exclude", "excluded", "dropflag");
    this.decisions =
        IntStream.concat(
                Stream.of("selected", "origin", "derivation", "core").mapToInt(sheet::column),
                IntStream.range(0, header.width())
                    .filter(column -> !sheet.columns().containsValue(column))
                    // Such a column holds data, in which EXCLUDED may be a value.
                    .filter(column -> !holdsValues(Headers.plain(header.text(column)))))
            .filter(column -> column >= 0)
            .toArray();
  }

  private static boolean holdsValues(String header) {
    return Stream.of("value", "term", "example", "label").anyMatch(header::contains);
  }

  boolean isDropped(Row row) {
    for (int column : decisions) {
      String text = row.text(column);
      if (text.length() > 3 && text.length() <= LONGEST_MARK + 2) {
        if (DROPPED.contains(Headers.plain(text))) {
          return true;
        }
      }
    }
    return dropFlag >= 0 && YES.contains(Headers.plain(row.text(dropFlag)));
  }

  /** A badly named variable has a type or a short name, and is left for the rules to report. */
  boolean isRemark(Row row, String name) {
    if (name.isEmpty() || isPlainName(name) || namesSeveral(name)) {
      return false;
    }
    if (NO_NAME.matcher(name).matches()) {
      return true;
    }
    boolean typed = CellTypes.type(row.text(sheet.column("data-type"))).isPresent();
    if (sheet.has("label")
        && row.text(sheet.column("label")).isEmpty()
        && name.split(" ", -1).length > 2) {
      // Such as "CODELIST - RACE", or a template's "name of the variable".
      return true;
    }
    if (typed) {
      return false;
    }
    return HEADING.matcher(name).matches()
        ? row.filledUpTo(2) == 1
        : !name.equals(name.toUpperCase(Locale.ROOT)) && name.split(" ", -1).length > 2;
  }

  boolean isQualifier(Row row, String name) {
    String role = row.text(sheet.column("role"));
    return role.regionMatches(true, 0, "supp", 0, 4)
        || IntStream.of(decisions).mapToObj(row::text).anyMatch(SUPPLEMENTAL::contains)
        || (!isPlainName(name) && BEFORE_A_QNAM.matcher(name).lookingAt());
  }

  static boolean namesSeveral(String cell) {
    if (isPlainName(cell)) {
      return false;
    }
    String[] names = BETWEEN_NAMES.split(cell, -1);
    return names.length > 1 && Stream.of(names).allMatch(ONE_NAME.asMatchPredicate());
  }

  /** Capitals, digits and underscores. */
  static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'A' || c > 'Z') && (c < '0' || c > '9') && c != '_') {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
