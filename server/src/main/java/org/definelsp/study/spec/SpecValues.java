package org.definelsp.study.spec;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Placeholders;

/** Reads cells as their writers mean them. */
final class SpecValues {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("^\\$?([0-9]+)\\.0*$");
  private static final Pattern FORMAT = Pattern.compile("\\$?([A-Za-z_]\\w*)?[0-9]*\\.[0-9]*");
  private static final Set<String> NOTHING =
      Set.of(
          "-",
          "--",
          "---",
          "\u2013",
          "\u2014",
          "/",
          "na",
          "n/a",
          "n.a.",
          "n.a",
          "nan",
          "none",
          "null",
          "<na>",
          "(none)",
          "(blank)",
          "_null_",
          "_null_cell_",
          "not applicable");
  private static final Pattern KEY_NUMBER = Pattern.compile("(?i)(?:k|key|pk) ?([0-9]+)");
  private static final Pattern KEY_MARK =
      Pattern.compile("(?i)[yxnk*\u2713\u2714\u25cb]|yes|no|true|false|key|pk");
  private static final Pattern PLAIN_KEYS = Pattern.compile("[A-Z0-9_,; ]*");
  private static final Pattern AROUND_KEYS =
      Pattern.compile(
          "\\([^()]*[a-z][^()]*\\)|\\b[0-9]+[.):]|\\b(?:and|AND)\\b|\\.(?!\\w)|[/+|&*()\\[\\]\"'\uff0c\uff1b\u3001]");
  private static final Pattern PROSE =
      Pattern.compile("(?i)\\b(?:per|see|same|records?|the|if|by)\\b");
  private static final Pattern WRAP = Pattern.compile("[ \\t]*[\\r\\n]\\s*");
  private static final Pattern WRAP_IN_A_WORD = Pattern.compile("(?<=\\w[-/])[\\r\\n]+");
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(?is)(?:see|refer to) .*|(?:per |by |at )?(?:VLM|value[ -]level(?: metadata)?)");
  private static final Pattern DATASET =
      Pattern.compile(
          "(?s)(?i:(?:sdtm|adam|send)\\.)?([A-Z]{2}|AD[A-Z0-9]{1,6}|SUPP[A-Z]{2,4}|REL[A-Z]{3,4})(?:(?i:\\.xpt|\\.sas7bdat)|\\s*[(\uff08][^()]*[\\p{Ll}\\p{Lo}][^()]*[)\uff09]|(?:"
              + " \\p{Pd}|:) [^,]*[a-z][^,]*)?");

  private static final Pattern AROUND_A_DATASET =
      Pattern.compile(
          "(?i)^(?:\\w+/){0,9}(?:(?:sdtm|adam|send)[._ ])?|\\.(?:xpt|sas7bdat|csv|rds)$|"
              + " (?:domain|dataset)$|[`*]");

  private SpecValues() {}

  /** A cell whose text is taken for another. */
  record Read(Field cell, Field.State state, String text) implements Field {
    @Override
    public Location location() {
      return cell.location();
    }

    @Override
    public List<Edit> set(String value) {
      return cell.set(value);
    }

    @Override
    public List<Edit> clear() {
      return cell.clear();
    }
  }

  /** SAS writes a missing number as a full stop, R as NA, and people as a dash. */
  static Field read(String column, Field cell) {
    String text = cell.text();
    if (!cell.isSet() || column.equals("term")) {
      return cell;
    }
    if (text.equals(".")) {
      return new Read(cell, Field.State.MISSING, "");
    }
    return switch (column) {
      case "data-type" ->
          isNothing(text) || isElsewhere(text) ? unstated(cell) : CellTypes.readType(cell);
      case "length" ->
          isNothing(text) || isElsewhere(text) ? unstated(cell) : CellTypes.readLength(cell);
      case "keys" -> isNothing(text) ? unstated(cell) : keys(cell);
      case "class", "subclass", "purpose" -> isNothing(text) ? unstated(cell) : cell;
      case "order", "digits" -> number(cell);
      case "key-sequence" -> keyNumber(cell);
      case "format",
          "method",
          "comment",
          "predecessor",
          "pages",
          "value-list",
          "condition",
          "common",
          "nci-code",
          "term-code" ->
          isNothing(text) ? missing(cell) : cell;
      case "label" -> text.indexOf('\n') < 0 && text.indexOf('\r') < 0 ? cell : unwrapped(cell);
      default -> cell;
    };
  }

  /** Whether a cell only says that it has nothing to say. */
  static boolean isNothing(String text) {
    return text.length() < 15 && NOTHING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell only points to another place, as "see VLM" does. */
  static boolean isElsewhere(String text) {
    return (text.length() > 8 || text.endsWith("VLM")) && ELSEWHERE.matcher(text).matches();
  }

  private static Field unstated(Field cell) {
    return FixedField.unstated(cell.location());
  }

  private static Field missing(Field cell) {
    return new Read(cell, Field.State.MISSING, "");
  }

  private static Field number(Field cell) {
    if (cell.number().isPresent()) {
      return cell;
    }
    Matcher whole = WHOLE_NUMBER.matcher(cell.text());
    if (whole.matches()) {
      return new Read(cell, Field.State.SET, whole.group(1));
    }
    return isNothing(cell.text()) ? missing(cell) : cell;
  }

  /** A tick says that a variable is a key, but not which. */
  private static Field keyNumber(Field cell) {
    Field number = number(cell);
    if (!number.isSet() || number.number().isPresent()) {
      return number.is("0") ? missing(cell) : number;
    }
    Matcher numbered = KEY_NUMBER.matcher(cell.text());
    if (numbered.matches()) {
      return new Read(cell, Field.State.SET, numbered.group(1));
    }
    return KEY_MARK.matcher(cell.text()).matches() ? unstated(cell) : cell;
  }

  /** The names alone, without numbering, remarks and other joints than commas. */
  private static Field keys(Field cell) {
    String text = cell.text();
    if (PLAIN_KEYS.matcher(text).matches() && !text.contains(" AND ")) {
      return cell;
    }
    if (Placeholders.isIn(text)) {
      return cell;
    }
    String names = AROUND_KEYS.matcher(text).replaceAll(" ");
    if (names.isBlank() || PROSE.matcher(names).find()) {
      return unstated(cell);
    }
    return names.equals(text) ? cell : FixedField.of(names.strip(), cell.location());
  }

  private static Field unwrapped(Field cell) {
    String joined = WRAP_IN_A_WORD.matcher(cell.text()).replaceAll("");
    return new Read(cell, Field.State.SET, WRAP.matcher(joined).replaceAll(" "));
  }

  /** The one name in a cell such as DM.AGE or "VSORRES (pulse)"; --SEQ gets its domain's code. */
  static Field variable(Field cell, Field dataset) {
    String text = cell.text();
    if (!cell.isSet() || RowMarks.isPlainName(text)) {
      return cell;
    }
    if (text.startsWith("--") && RowMarks.isPlainName(text.substring(2))) {
      return dataset.text().matches("[A-Za-z]{2}")
          ? FixedField.of(
              dataset.text().toUpperCase(Locale.ROOT) + text.substring(2), cell.location())
          : new Read(cell, Field.State.BROKEN, text);
    }
    List<String> names = TargetCell.of(text).names();
    return names.size() == 1 && !names.contains(text)
        ? FixedField.of(names.get(0), cell.location())
        : cell;
  }

  /** The name in SDTM.AE, AE.xpt or "AE (Adverse Events)". */
  static Field dataset(Field cell) {
    String name = datasetName(cell.text());
    return name.equals(cell.text()) ? cell : FixedField.of(name, cell.location());
  }

  /** The text itself, where it has no name with something around it. */
  static String datasetName(String text) {
    if (text.length() <= 4
        || (text.length() <= 8 && text.chars().allMatch(Character::isLetterOrDigit))) {
      return text;
    }
    Matcher name = DATASET.matcher(text);
    if (name.matches()) {
      return name.group(1);
    }
    String bare = AROUND_A_DATASET.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
    return bare.length() < text.length() && DatasetNames.isStandard(bare) ? bare : text;
  }

  static boolean isFormat(String text) {
    return FORMAT.matcher(text).matches();
  }
}
