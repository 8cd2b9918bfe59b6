package org.definelsp.study.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.standards.KnownVariables;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.jspecify.annotations.Nullable;

/** Goes down a table of variables, and knows what the row at hand stands under. */
final class VariableRows {
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final int MOST_TITLES = 6;

  /** What the rows under the last title or header are. */
  private enum Section {
    VARIABLES,
    QUALIFIERS,
    /** Under a title that says so, even if the header is the same. */
    OTHER,
    /** Under another header, until the sheet's own comes again. */
    UNTITLED,
    /** Under a remark or a table of another shape, until a row is plainly a variable. */
    NOTES
  }

  private final SpecSheet sheet;
  private final SheetRows all;
  private final SpecRows rows;
  private final Table table;
  private final int names;
  private final DatasetTitles titles;
  private final RowMarks marks;
  private final Remarks remarks;
  private final boolean ofQnams;

  /** Whether only cells such as DM.AGE say the dataset. */
  private final boolean byPrefix;

  private Field dataset;
  private Section section = Section.VARIABLES;
  private @Nullable Row ownHeader;
  private boolean afterGap;

  VariableRows(SpecSheet sheet, SheetRows all, SpecRows rows) {
    this.sheet = sheet;
    this.all = all;
    this.rows = rows;
    this.table = sheet.table();
    this.names = sheet.column("variable");
    this.titles = new DatasetTitles(sheet);
    this.marks = new RowMarks(sheet);
    this.remarks = new Remarks(sheet);
    this.ofQnams = Headers.plain(sheet.heading("variable").text()).equals("qnam");
    this.dataset = sheet.has("dataset") ? FixedField.unstated(sheet.location()) : titles.ofTable();
    this.byPrefix = !sheet.has("dataset") && !dataset.isSet();
  }

  void read(Row row) {
    int filled = row.filledUpTo(2);
    if (filled == 0) {
      afterGap = true;
      return;
    }
    String name = CellField.of(table, row, names).text();
    boolean mayBegin = afterGap && !rows.isEmpty();
    if (mayBegin && SecondTables.beginsCodelists(row)) {
      rows.noteCodelists(row);
    }
    if (readTitle(row, name)) {
      return;
    }
    if (all.isHeader(row, rows.isEmpty())
        && (ofQnams || SecondTables.ofQualifiers(row).isEmpty())) {
      boolean ends = section == Section.UNTITLED || section == Section.NOTES || ownHeader != null;
      enter(ends ? Section.VARIABLES : section);
      return;
    }
    afterGap = false;
    Map<String, Integer> columns =
        mayBegin || name.startsWith("Q") || section != Section.VARIABLES
            ? SecondTables.ofQualifiers(row)
            : Map.of();
    if (!columns.isEmpty()) {
      rows.noteHeader(row, columns);
      ownHeader = row;
      section = Section.VARIABLES;
      return;
    }
    follow(row, name, mayBegin);
    Row header = ownHeader;
    if (header != null) {
      if (filled > 1 && WORD.matcher(row.text(rows.column("variable", header))).matches()) {
        rows.appendQualifier(new SpecRow(sheet, row, dataset, header, -1));
      }
    } else if (section == Section.VARIABLES || section == Section.QUALIFIERS) {
      readVariable(row, name);
    }
  }

  private void enter(Section next) {
    section = next;
    ownHeader = null;
  }

  private boolean readTitle(Row row, String name) {
    boolean lone = row.filledUpTo(2) == 1 && !RowMarks.isPlainName(name);
    Optional<Field> title = Optional.empty();
    if (!sheet.has("dataset")) {
      if (lone && !WORD.matcher(name).matches()) {
        title = titles.inTitle(row);
      }
      if (title.isEmpty()
          && mayBeTitle(row, name)
          && (headerFollows(row) || isLoneDataset(row, name))) {
        title = titles.aboveHeader(row);
      }
    }
    Section next =
        lone || title.isPresent() ? sectionUnder(row, title.isPresent(), section) : section;
    if (title.isEmpty() && next == section) {
      return false;
    }
    dataset = title.orElse(dataset);
    enter(next);
    return true;
  }

  private boolean isLoneDataset(Row row, String name) {
    return row.filledUpTo(2) == 1
        && (DatasetNames.isOfQualifiers(name)
            || (afterGap && DatasetNames.isStandard(name) && !KnownVariables.has(name)));
  }

  private void follow(Row row, String name, boolean mayBegin) {
    if (mayBegin && beginsAnotherTable(row)) {
      enter(Section.UNTITLED);
    } else if (name.equals("STUDYID") && (section == Section.QUALIFIERS || hasType(row))) {
      enter(Section.VARIABLES);
    } else if (section == Section.NOTES && remarks.resumes(row, name)) {
      enter(Section.VARIABLES);
    } else if (mayBegin
        && section == Section.VARIABLES
        && ownHeader == null
        && beginsNotes(row, name)) {
      enter(Section.NOTES);
    } else if (row.filledUpTo(2) == 1 && !RowMarks.isPlainName(name)) {
      // A title leaves it to the next row whether another table begins.
      afterGap = mayBegin;
    }
  }

  private boolean beginsNotes(Row row, String name) {
    List<Row> below = table.rows();
    return row.filledUpTo(2) > 1
        && ((!sheet.mapsSources() && remarks.isRemark(row, name))
            || (row.index() + 1 < below.size()
                && remarks.breakPattern(row, below.get(row.index() + 1)))
            || isKeyOfTests(row, name));
  }

  private void readVariable(Row row, String name) {
    Field own = byPrefix ? prefixOf(row, name) : all.datasetOf(row, dataset);
    boolean marked = own.is("QNAM") && dataset.isSet();
    if (!marked && !own.text().equals(dataset.text())) {
      section = Section.VARIABLES;
    }
    dataset = marked ? dataset : own;
    if (all.isData(row)
        && !DatasetNames.isMarkedRaw(dataset.text())
        && !remarks.isRemark(row, name)
        && !marks.isDropped(row)) {
      SpecRow read = new SpecRow(sheet, row, dataset, row, all.shift(row));
      if (marked
          || ofQnams
          || section == Section.QUALIFIERS
          || marks.isQualifier(row, name)
          || sheet.isSaidToBeQualifier(dataset.text(), name)) {
        rows.appendQualifier(read);
      } else {
        rows.append(read);
      }
    }
  }

  private Field prefixOf(Row row, String name) {
    String prefix = TargetCell.of(name).dataset();
    return prefix.isEmpty() || dataset.is(prefix)
        ? dataset
        : FixedField.of(prefix, table.location(row, names));
  }

  /** A header such as "VSTESTCD, VSTEST, VSORRESU", over a row for each test. */
  private boolean isKeyOfTests(Row row, String name) {
    String next = row.text(names + 1);
    return SpecValueLevel.isKey(name) && next.length() > 3 && name.equals(next + "CD");
  }

  private static boolean mayBeTitle(Row row, String name) {
    return !RowMarks.isPlainName(name) || (row.filledUpTo(3) < 3 && DatasetNames.isStandard(name));
  }

  /** Whether the header comes again below a row, with no variable between them. */
  private boolean headerFollows(Row row) {
    List<Row> below = table.rows();
    if (all.isHeader(row, false)) {
      return false;
    }
    for (Row next :
        below.subList(row.index() + 1, Math.min(below.size(), row.index() + 1 + MOST_TITLES))) {
      if (all.isHeader(next, false)) {
        return true;
      }
      if (RowMarks.isPlainName(next.text(names))) {
        return false;
      }
    }
    return false;
  }

  private static Section sectionUnder(Row title, boolean namesDataset, Section above) {
    String text =
        IntStream.range(0, title.width()).mapToObj(title::text).collect(Collectors.joining());
    if (namesDataset) {
      // In another table, a lone cell is a title only if the header follows.
      return above == Section.OTHER || above == Section.UNTITLED
          ? Section.UNTITLED
          : Section.VARIABLES;
    }
    if (SecondTables.titlesQualifiers(text)) {
      return Section.QUALIFIERS;
    }
    return SecondTables.titlesSomethingElse(text) ? Section.OTHER : above;
  }

  private boolean hasType(Row row) {
    return !sheet.has("data-type")
        || CellTypes.type(row.text(sheet.column("data-type"))).isPresent();
  }

  private boolean beginsAnotherTable(Row row) {
    String name = row.text(names);
    String type = row.text(sheet.column("data-type"));
    return row.filledUpTo(2) > 1
        && !CellTypes.saysType(type)
        && ((!type.isEmpty()
                && !CellTypes.isNearAType(type)
                && !name.equals(name.toUpperCase(Locale.ROOT)))
            || SecondTables.isHeader(row));
  }
}
