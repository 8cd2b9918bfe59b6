package org.definelsp.study.spec;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** The column by which a study switches a template's datasets or variables on and off. */
final class Switches {
  private static final Pattern OFF =
      Pattern.compile("(?i)no?|false|0|excluded?|drop(?:ped)?|inactive|not used");
  private static final Pattern ON = Pattern.compile("(?i)included?|keep");
  private static final Pattern ASKS =
      Pattern.compile(
          "(?:is|tobe)?(?:used?|included?|keep|kept|submit(?:ted)?|selected|active|applicable)"
              + "(?:(?:in|for)(?:the|this)?(?:study|sdtm|dataset|submission))?"
              + "(?:flag|yn|yesno)?");

  private Switches() {}

  static boolean isOff(String cell) {
    return !cell.isEmpty() && (OFF.matcher(cell).matches() || cell.matches("N/?A"));
  }

  /** Adds the free column that says Include and Exclude, or whose header asks for a yes or no. */
  static void find(Table table, Row header, Map<String, Integer> columns, Set<Integer> ignored) {
    if (columns.containsKey("selected")) {
      return;
    }
    List<Row> rows = ColumnSample.rowsBelow(table, header);
    IntStream.range(0, Math.min(header.width(), ColumnEvidence.MOST_COLUMNS))
        .filter(column -> !columns.containsValue(column) && !ignored.contains(column))
        .filter(column -> !header.text(column).isEmpty())
        .filter(column -> isSwitch(ColumnSample.of(header, column, rows)))
        .findFirst()
        .ifPresent(column -> columns.put("selected", column));
  }

  private static boolean isSwitch(ColumnSample column) {
    if (ASKS.matcher(Headers.plain(column.header())).matches()) {
      return column.asFlags() >= 0.8 && column.share(Switches::isOff) < 1;
    }
    return column.share(cell -> cell.length() > 3 && (isOn(cell) || isOff(cell))) >= 0.9
        && column.share(Switches::isOn) > 0;
  }

  private static boolean isOn(String cell) {
    return ON.matcher(cell).matches();
  }
}
