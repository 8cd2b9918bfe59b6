package org.definelsp.study.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.text.Nearest;
import org.definelsp.text.Resources;

/** The ways in which specs write a data type and a length. */
final class CellTypes {
  private static final Map<String, String> TYPES = types();

  /** Char(20), num 8, decimal(8,2), $200 and $CHAR20. */
  private static final Pattern SIZED =
      Pattern.compile(
          "(\\$|\\$?[a-z]+|varchar2(?=\\W))[ ,:/]*[(\\[]? ?\\$?([0-9]{1,5})(?:[.,] ?[0-9]*)?"
              + " ?[)\\]]?");

  /** Dates in ISO 8601 are text, whichever of Define-XML's types they will get. */
  private static final Pattern ISO_8601 =
      Pattern.compile("(?:(?:char|text|date|datetime|date/time)\\W*)?iso\\W?8601\\b.*");

  private static final Pattern REMARK = Pattern.compile("([a-z]+) ?\\([^()]*\\)");
  private static final Pattern EITHER = Pattern.compile("([a-z]+)(?: ?/ ?| or )([a-z]+)");
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i)(?:\\$(?:char)?|<=?|\u2264|max\\.?|up to|char|num)?"
              + " ?\\(?([0-9]+)(?:\\.0*)?\\)?(?: ?(?:char(?:acter)?s?|bytes?|digits?))?");
  private static final Pattern FROM_THE_DATA =
      Pattern.compile(
          "(?i)(?:as|per|from|by)[ _]?(?:in )?(?:the"
              + " )?(?:data|source|needed|collected|sdtm)|max(?:imum)?(?:"
              + " length)?|auto|var(?:iable|ies|ying)?|dynamic|default|actual|iso ?8601|\\*");
  private static final Pattern WITH_DECIMALS = Pattern.compile("([1-9][0-9]*)[.,][0-9]+");

  /** What R, pandas and analysts call a kind of value, which leaves open how it is stored. */
  private static final Pattern OF_A_KIND =
      Pattern.compile(
          "(?i)factor|categor(?:y|ical)|enum|coded?|flag|bool(?:ean)?|logical|binary|object|continuous|posix[cl]t|hms|difftime|datetime64.*");

  private CellTypes() {}

  static boolean saysType(String text) {
    return !text.isEmpty() && (type(text).isPresent() || OF_A_KIND.matcher(text).matches());
  }

  /** Such as "cha" and "Numric". */
  static boolean isNearAType(String text) {
    return Nearest.to(
            text.toLowerCase(Locale.ROOT),
            List.of("char", "num", "text", "character", "numeric", "integer", "float", "datetime"))
        .isPresent();
  }

  private static Map<String, String> types() {
    Map<String, String> types = new HashMap<>();
    for (String type :
        Resources.words(
            "text integer float date datetime time partialDate partialTime partialDatetime"
                + " incompleteDatetime durationDatetime intervalDatetime Char Num Character Numeric"
                + " String Number C N Int Double")) {
      types.put(type.toLowerCase(Locale.ROOT), type);
    }
    Resources.words(
            "$ $char chr str varchar varchar2 nvarchar nchar alphanumeric texte caract\u00e8re"
                + " \u5b57\u7b26 \u5b57\u7b26\u578b \u6587\u672c \u6587\u5b57 \u6587\u5b57\u5217"
                + " \u6587\u5b57\u578b")
        .forEach(word -> types.put(word, "Char"));
    Resources.words(
            "decimal real int32 int64 float32 float64 dbl bigint smallint numerical num\u00e9rique"
                + " \u6570\u503c \u6570\u503c\u578b \u6570\u5024 \u6570\u5024\u578b")
        .forEach(word -> types.put(word, "Num"));
    types.put("\u6574\u6570", "integer");
    types.put("\u6574\u6570\u578b", "integer");
    types.put("d", "date");
    types.put("date/time", "datetime");
    types.put("date time", "datetime");
    types.put("date-time", "datetime");
    types.put("timestamp", "datetime");
    types.put("duration", "durationDatetime");
    types.put("partial date", "partialDate");
    types.put("partial datetime", "partialDatetime");
    return Map.copyOf(types);
  }

  /** The type as Define-XML or SAS spells it, if it is one. */
  static Optional<String> type(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    String plain = TYPES.get(lower);
    if (plain != null || lower.length() > 40) {
      return Optional.ofNullable(plain);
    }
    if (ISO_8601.matcher(lower).matches()) {
      return Optional.of("Char");
    }
    Matcher sized = SIZED.matcher(lower);
    if (sized.matches()) {
      // C66742 is a codelist, and DATE9. the format of a number.
      return sized.group(1).equals("c") && sized.group(2).length() > 3
          ? Optional.empty()
          : Optional.ofNullable(TYPES.get(sized.group(1))).filter(type -> !isFormat(lower));
    }
    Matcher remark = REMARK.matcher(lower);
    return remark.matches() ? Optional.ofNullable(TYPES.get(remark.group(1))) : Optional.empty();
  }

  private static boolean isFormat(String lower) {
    return (lower.startsWith("date") || lower.startsWith("time")) && !lower.contains("(");
  }

  static Field readType(Field cell) {
    String text = cell.text();
    String lower = text.toLowerCase(Locale.ROOT);
    String plain = TYPES.get(lower);
    if (plain != null) {
      return plain.equals(text) ? cell : new SpecValues.Read(cell, Field.State.SET, plain);
    }
    Matcher either = EITHER.matcher(lower);
    if (OF_A_KIND.matcher(lower).matches()
        || (either.matches()
            && TYPES.containsKey(either.group(1))
            && TYPES.containsKey(either.group(2)))) {
      return FixedField.unstated(cell.location());
    }
    // The cell says more than the type, which a fix would write over.
    return type(text)
        .or(() -> Optional.of("Num").filter(any -> isFormat(lower) && SpecValues.isFormat(text)))
        .map(type -> FixedField.of(type, cell.location()))
        .orElse(cell);
  }

  static Field readLength(Field cell) {
    if (cell.number().isPresent()) {
      return cell;
    }
    Matcher length = LENGTH.matcher(cell.text());
    if (length.matches()) {
      return new SpecValues.Read(cell, Field.State.SET, length.group(1));
    }
    return FROM_THE_DATA.matcher(cell.text()).matches()
        ? FixedField.unstated(cell.location())
        : cell;
  }

  /** A row's length, which may be the width of a number's 8.2, or stand with its type. */
  static Field length(SpecRow row) {
    Field length = row.field("length");
    if (length.number().isPresent()) {
      return length;
    }
    Field type = row.field("data-type");
    if (length.isSet()) {
      Matcher width = WITH_DECIMALS.matcher(length.text());
      return width.matches() && type.text().matches("float|Num.*|N|Double")
          ? FixedField.of(width.group(1), length.location())
          : length;
    }
    if (!(type instanceof FixedField) || !type.isSet()) {
      return length;
    }
    String written = row.row().text(row.sheet().column("data-type")).toLowerCase(Locale.ROOT);
    Matcher sized = SIZED.matcher(written);
    return sized.matches() && TYPES.containsKey(sized.group(1)) && !isFormat(written)
        ? FixedField.of(sized.group(2), type.location())
        : length;
  }
}
