package org.definelsp.study.spec;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;

/** What a row in a table of variables says of itself: it is dropped, or a qualifier. */
final class RowMarks {
  private static final int LONGEST_MARK = 13;
  private static final Set<String> DROPPED =
      Set.of(
          "drop",
          "dropped",
          "exclude",
          "excluded",
          "deleted",
          "removed",
          "notsubmitted",
          "notmapped");
  private static final Set<String> SUPPLEMENTAL = Set.of("SUPP", "Supp", "SUPPQUAL");
  private static final Set<String> YES = Set.of("y", "yes", "x", "true");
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

  boolean isQualifier(Row row, String name) {
    String role = row.text(sheet.column("role"));
    return role.regionMatches(true, 0, "supp", 0, 4)
        || IntStream.of(decisions).mapToObj(row::text).anyMatch(SUPPLEMENTAL::contains)
        || (!isPlainName(name) && TargetCell.of(name).qualifier());
  }

  static boolean namesSeveral(String cell) {
    return !isPlainName(cell) && TargetCell.of(cell).isSeveral();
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
