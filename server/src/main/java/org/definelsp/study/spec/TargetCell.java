package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell in the column of variables names, where it holds more than a bare name.
 *
 * @param dataset the one written before a name, as in DM.AGE; or empty
 * @param names empty if the cell is not understood
 * @param qualifier whether the cell sends its value to SUPP--
 */
record TargetCell(String dataset, List<String> names, boolean qualifier) {
  private static final TargetCell NONE = new TargetCell("", List.of(), false);
  private static final int LONGEST = 200;

  /** Markdown's marks, and those of footnotes. */
  private static final Pattern MARKS = Pattern.compile("`|^\\*\\*| ?[*\u2020\u2021]+$");

  private static final Pattern QNAM_BEFORE =
      Pattern.compile("(?i)^(?:[(\\[](?:SUPP\\w{0,4}|QNAM)[)\\]]|(?:SUPP\\w{0,4}|QNAM) ?[:=]) ?");
  private static final Pattern QNAM_AFTER =
      Pattern.compile("\\bQNAM ?[=:] ?[\"']?([A-Z][A-Z0-9_]*)");
  private static final Pattern GLOSS =
      Pattern.compile(
          "(?s)(?<=[A-Z0-9])(?:\\s*\\([^()]*\\)|\\s*\\[[^\\[\\]]*\\]"
              + "|\\s+(?i:where|when|if|for|in)\\s.*| ?=.*|(?: \\p{Pd}|:) .*[a-z].*)");
  private static final Pattern OF_QUALIFIERS = Pattern.compile("(?i)\\bsupp(?!l[iy]|ort)");

  /** RACE1-RACE5 and LBSTNRLO/HI, of which only the first name is spelt out for sure. */
  private static final Pattern AND_SO_ON =
      Pattern.compile(
          "(?<=[A-Z][0-9]) ?(?:\\p{Pd}|\\.{2,3}|to) ?[A-Z]*[0-9nN]+$|(?<=[A-Z0-9]{3})/[A-Z]{1,2}$");

  private static final Pattern BETWEEN = Pattern.compile("\\s*(?:[/,;&+|\\n]|->| and | or )\\s*");
  private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9_]{2,31}");
  private static final Pattern QUALIFIED =
      Pattern.compile("(?:(?:SDTM|ADAM|SEND)\\.)?([A-Z][A-Z0-9-]{1,7})\\.([A-Z][A-Z0-9_]*)");

  static TargetCell of(String cell) {
    if (ColumnSample.isName(cell) && cell.indexOf('-') < 0) {
      return new TargetCell("", List.of(cell), false);
    }
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return NONE;
    }
    String text = MARKS.matcher(cell).replaceAll("");
    Matcher before = QNAM_BEFORE.matcher(text);
    boolean marked = before.lookingAt();
    text = marked ? text.substring(before.end()) : text;
    boolean glossed =
        GLOSS
            .matcher(text)
            .results()
            .anyMatch(gloss -> OF_QUALIFIERS.matcher(gloss.group()).find());
    String bare = AND_SO_ON.matcher(GLOSS.matcher(text).replaceAll("")).replaceFirst("");
    TargetCell read = listed(bare, marked || glossed);
    Matcher qnam = QNAM_AFTER.matcher(text);
    return read.names.contains("QVAL") && qnam.find()
        ? new TargetCell(read.dataset, List.of(qnam.group(1)), true)
        : read;
  }

  private static TargetCell listed(String text, boolean qualifier) {
    String dataset = "";
    List<String> names = new ArrayList<>();
    for (String part : BETWEEN.split(text, -1)) {
      Matcher qualified = QUALIFIED.matcher(part.toUpperCase(Locale.ROOT));
      if (qualified.matches() && DatasetNames.isStandard(qualified.group(1))) {
        dataset = dataset.isEmpty() ? qualified.group(1) : dataset;
        names.add(qualified.group(2));
      } else if (NAME.matcher(part).matches()) {
        names.add(part);
      } else {
        return NONE;
      }
    }
    return dataset.startsWith("SUPP")
        ? new TargetCell(dataset.substring("SUPP".length()), names, true)
        : new TargetCell(dataset, names, qualifier);
  }

  /** The first name in a cell, or its text if it has none. */
  static String nameIn(String cell) {
    List<String> names = of(cell).names;
    return names.isEmpty() ? cell : names.get(0);
  }

  static boolean hasName(String cell) {
    return ColumnSample.isName(cell) || !of(cell).names.isEmpty();
  }

  boolean isSeveral() {
    return names.size() > 1;
  }
}
