package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.definelsp.standards.KnownVariables;
import org.definelsp.standards.SdtmModel;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/**
 * One column's header and some of its cells, and how well they fit each meaning, from 0 to 1.
 *
 * @param cells one for each sampled row, and empty where it is blank
 */
record ColumnSample(int position, String header, ColumnName name, List<String> cells) {
  private static final int FIRST_ROWS = 40;
  private static final int LATER_ROWS = 40;
  private static final int FEW_ROWS = 12;
  private static final int LONGEST_LABEL = 40;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w-]{0,31}");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?iu)(n?(var)?char(acter)?2?|num(eric)?|decimal|bigint|\\$|zeichen|numerisch|texte?o?"
              + "|caract[eè]re|car[aá]cter|num[eé]ri(que|co)|(字符|文字列?|文本|数值|数値|数字)型?)"
              + " ?(\\(?[0-9]+(, ?[0-9]+)?\\)?\\.?)?");
  private static final Pattern COUNT = Pattern.compile("\\$?[0-9]{1,5}(\\.0*)?");
  private static final Pattern ORIGIN =
      Pattern.compile(
          "(?is)([ae]?CRF|eDT|collected|derived|assigned|protocol|predecessor)\\b.{0,24}");
  private static final Pattern CORE =
      Pattern.compile("(?i)req(uired)?|exp(ected)?|perm(issible)?|cond(itional)?");
  private static final Pattern CODELIST =
      Pattern.compile("\\(?C[0-9]{5,6}\\)?|\\([A-Z][A-Z0-9_]+\\)|CL\\.\\S+");
  private static final Pattern DATASET = Pattern.compile("AD[A-Z0-9]{2,6}|SUPP[A-Z]{2,4}|RELREC");
  private static final Pattern FLAG = Pattern.compile("(?i)y|n|yes|no|true|false|x");
  private static final Pattern BLANK = Pattern.compile("[.-]|N/?A");

  /** The first rows below a header and some from all over the rest, without titles and remarks. */
  static List<Row> rowsBelow(Table table, Row header) {
    List<Row> all = table.rows();
    List<Row> rows = new ArrayList<>();
    int step = Math.max(1, (all.size() - header.index() - FIRST_ROWS) / LATER_ROWS);
    for (int i = header.index() + 1;
        i < all.size();
        i += i - header.index() < FIRST_ROWS ? 1 : step) {
      Row row = all.get(i);
      if (row.filledUpTo(2) > 1) {
        rows.add(row);
      }
    }
    return rows;
  }

  static ColumnSample of(Row header, int position, List<Row> rows) {
    List<String> cells = new ArrayList<>(rows.size());
    for (Row row : rows) {
      String text = row.text(position);
      cells.add(!text.isEmpty() && text.length() < 4 && BLANK.matcher(text).matches() ? "" : text);
    }
    String text = header.text(position);
    return new ColumnSample(position, text, ColumnName.of(text), cells);
  }

  /** With the bare name for each cell such as DM.AGE. */
  ColumnSample ofTargets() {
    return new ColumnSample(
        position, header, name, cells.stream().map(TargetCell::nameIn).toList());
  }

  static boolean isName(String text) {
    return !text.isEmpty() && NAME.matcher(text).matches();
  }

  static boolean isType(String text) {
    return text.length() < 24 && (CellTypes.type(text).isPresent() || TYPE.matcher(text).matches());
  }

  static boolean isOrigin(String text) {
    return ORIGIN.matcher(text).matches();
  }

  /** The first cells, since another table may follow. */
  ColumnSample top() {
    return new ColumnSample(
        position, header, name, cells.subList(0, Math.min(FEW_ROWS, cells.size())));
  }

  int filled() {
    return count(text -> true);
  }

  /** The share of the rows that have a value. */
  double density() {
    return filled() / Math.max(1.0, cells.size());
  }

  /** Of the filled cells. */
  double share(Predicate<String> test) {
    return count(test) / Math.max(1.0, filled());
  }

  private int count(Predicate<String> test) {
    int count = 0;
    for (String cell : cells) {
      count += !cell.isEmpty() && test.test(cell) ? 1 : 0;
    }
    return count;
  }

  long distinct(Predicate<String> test) {
    return cells.stream().filter(cell -> !cell.isEmpty()).distinct().filter(test).count();
  }

  double asNames() {
    return share(ColumnSample::isName);
  }

  double asStandardNames() {
    return asNames() < 0.5 ? 0 : count(KnownVariables::has) / Math.max(1.0, cells.size());
  }

  double asTypes() {
    // N alone is as likely to mean no.
    return share(FLAG.asMatchPredicate()) == 1 ? 0 : share(ColumnSample::isType);
  }

  /** As under a "Type" that is the kind of mapping, or the role. */
  boolean isOtherThanTypes() {
    Predicate<String> other =
        text ->
            !CellTypes.saysType(text)
                && !CellTypes.isNearAType(text)
                && !SpecValues.isElsewhere(text);
    return filled() > 2 && share(other) > 0.7 && distinct(other) > 1;
  }

  double asCounts() {
    return share(COUNT.asMatchPredicate());
  }

  double asOrigins() {
    return share(ColumnSample::isOrigin);
  }

  double asCores() {
    return share(CORE.asMatchPredicate());
  }

  double asCodelists() {
    return share(CODELIST.asMatchPredicate());
  }

  double asFlags() {
    return share(FLAG.asMatchPredicate());
  }

  double asDatasets() {
    return share(
        text -> {
          String name = SpecValues.datasetName(text);
          return name.length() == 2
              ? SdtmModel.isDomainCode(name)
              : DATASET.matcher(name).matches();
        });
  }

  /** Sentences or code, in any script. */
  double asProse() {
    return share(text -> !isName(text) && !COUNT.matcher(text).matches());
  }

  double asShortTexts() {
    return share(text -> text.length() <= LONGEST_LABEL && !COUNT.matcher(text).matches());
  }

  /** How many cells are the label that a guide gives to the row's variable. */
  double asLabelsOf(ColumnSample variables) {
    int known = 0;
    int same = 0;
    for (int i = 0; i < cells.size(); i++) {
      List<String> labels = KnownVariables.labels(variables.cells.get(i));
      String plain = Headers.plain(cells.get(i));
      known += labels.isEmpty() ? 0 : 1;
      same += labels.stream().anyMatch(label -> Headers.plain(label).equals(plain)) ? 1 : 0;
    }
    return same / Math.max(1.0, known);
  }

  /** Lengths go up and down, where an order climbs, and they fit the rows' values. */
  double asLengthsOf(ColumnSample variables) {
    if (asCounts() < 0.8 || density() < 0.3) {
      return 0;
    }
    int rises = 0;
    int falls = 0;
    int longest = 0;
    int last = 0;
    double fit = density();
    for (int i = 0; i < cells.size(); i++) {
      if (COUNT.matcher(cells.get(i)).matches()) {
        int value = (int) Double.parseDouble(cells.get(i).replace("$", ""));
        String variable = variables.cells.get(i).toUpperCase(Locale.ROOT);
        rises += value > last ? 1 : 0;
        falls += value < last ? 1 : 0;
        longest = Math.max(longest, value);
        last = value;
        fit += variable.equals("DOMAIN") && value == 2 ? 0.1 : 0;
        fit -= variable.equals("USUBJID") && value < 6 ? 0.5 : 0;
      }
    }
    boolean climbs = rises > 3 * falls + 1 && 2 * rises > filled();
    boolean few = filled() <= FEW_ROWS && variables.name.saysNothing();
    boolean varies = longest >= 8 && distinct(text -> true) >= (filled() > FEW_ROWS ? 3 : 2);
    return climbs || !(few || varies) ? 0 : fit;
  }

  /** The share of the cells that are the same as the one above. */
  double repeats() {
    int same = 0;
    for (int i = 1; i < cells.size(); i++) {
      same += !cells.get(i).isEmpty() && cells.get(i).equals(cells.get(i - 1)) ? 1 : 0;
    }
    return same / Math.max(1.0, filled());
  }
}
