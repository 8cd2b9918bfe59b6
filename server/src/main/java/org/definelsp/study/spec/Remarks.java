package org.definelsp.study.spec;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.standards.KnownVariables;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;

/** Tells the rows among variables that are none, by how they differ from the table's usual row. */
final class Remarks {
  private static final Set<String> NO_TARGET =
      Set.of(
          "na",
          "none",
          "null",
          "unmapped",
          "notmapped",
          "nomapping",
          "notsubmitted",
          "notapplicable",
          "notused",
          "drop",
          "dropped",
          "ignore",
          "skip");
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?is)general|notes?:?|remarks?:?|[(\\[<].*[)\\]>]|[\\p{Pd}.\u2026?*=_ ]+|(?:#|//).*"
              + "|.*\\.\\*|.* (?:variables|vars)|.*\\((?:not submitted|drop(?:ped)?)\\)");
  private static final Pattern FORMULA_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]+[!?])");
  private static final Pattern HEADING =
      Pattern.compile(
          "[A-Z]{8,}S|IDENTIFIER|TIMING|TREATMENT|DISPOSITION|POPULATION|BASELINE|EXPOSURE|FLAGS"
              + "|DATES|TOPIC|DERIVED|ANALYSIS|EFFICACY|NOTES?|LEGEND");
  private static final Pattern CAPITALISED = Pattern.compile("[A-Z][a-z]+");

  /** What begins a line of a block of titles or signatures. */
  private static final Pattern CAPTION =
      Pattern.compile(
          "Structure|Class|Keys?|Label|Description|Purpose|Total|Legend|Author|Programmer|Reviewer"
              + "|Version|Date|Study|Protocol|Sponsor|Source|Assumptions?|Population|Records|Filter");

  private final SpecSheet sheet;
  private final boolean mostlyTyped;
  private final boolean mostlyCapitals;

  Remarks(SpecSheet sheet) {
    this.sheet = sheet;
    List<Row> rows = ColumnSample.rowsBelow(sheet.table(), sheet.header());
    ColumnSample types = ColumnSample.of(sheet.header(), sheet.column("data-type"), rows).top();
    ColumnSample names = ColumnSample.of(sheet.header(), sheet.column("variable"), rows).top();
    this.mostlyTyped = types.density() * types.share(CellTypes::saysType) > 0.3;
    this.mostlyCapitals = 2 * names.share(RowMarks::isPlainName) >= names.asNames();
  }

  /** A badly named variable has a type or a label, and is left for the rules to report. */
  boolean isRemark(Row row, String name) {
    if (name.isEmpty() || FORMULA_ERROR.matcher(name).matches()) {
      return false;
    }
    if (NO_TARGET.contains(Headers.plain(name))) {
      // Sodium may be a variable.
      return !(name.equals("NA") && isTyped(row) && isLabelled(row));
    }
    if (RowMarks.isPlainName(name) && !Character.isDigit(name.charAt(0))) {
      return row.filledUpTo(2) == 1
          ? HEADING.matcher(name).matches()
          : DatasetNames.isOfQualifiers(name) || (name.equals("TBD") && !isTyped(row));
    }
    if (NO_NAME.matcher(name).matches() || name.equals(sheet.heading("variable").text())) {
      return true;
    }
    if (name.startsWith("--")) {
      return !isTyped(row) && !isLabelled(row);
    }
    if (!ColumnSample.isName(name) && TargetCell.hasName(name)) {
      return false;
    }
    int words = name.split(" ", -1).length;
    if (sheet.has("label") && !isLabelled(row) && words > 2) {
      // Such as "CODELIST - RACE", or a template's "name of the variable".
      return true;
    }
    return !isTyped(row) && isProse(row, name, words);
  }

  private boolean isProse(Row row, String name, int words) {
    if (CAPITALISED.matcher(name).matches()) {
      return row.filledUpTo(2) == 1
          || (mostlyCapitals
              && !KnownVariables.has(name)
              && (mostlyTyped || CAPTION.matcher(name).matches()));
    }
    boolean lower = !name.equals(name.toUpperCase(Locale.ROOT));
    return name.endsWith(":")
        || (lower && words > 2)
        || ((mostlyTyped || (mostlyCapitals && !isLabelled(row)))
            && (words > 1 || !Character.isLetter(name.charAt(0))));
  }

  /** Whether both rows have something else where the table has its types, as another table does. */
  boolean breakPattern(Row row, Row next) {
    return mostlyTyped && hasOtherThanType(row) && hasOtherThanType(next);
  }

  private boolean hasOtherThanType(Row row) {
    String type = row.text(sheet.column("data-type"));
    return !type.isEmpty()
        && !isTyped(row)
        && !SpecValues.isNothing(type)
        && !CellTypes.isNearAType(type);
  }

  /** Whether a row below notes or another table is plainly a variable again. */
  boolean resumes(Row row, String name) {
    return TargetCell.hasName(name)
        && (mostlyTyped
            ? isTyped(row)
            : KnownVariables.has(TargetCell.nameIn(name)) && row.filledUpTo(2) > 1);
  }

  private boolean isTyped(Row row) {
    return CellTypes.saysType(row.text(sheet.column("data-type")));
  }

  private boolean isLabelled(Row row) {
    return !row.text(sheet.column("label")).isEmpty();
  }
}
