package org.definelsp.study.spec;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.table.Headers;

/**
 * Finds the rows that map a target once more, for another test, parameter, qualifier or form. They
 * may stand in a block for each test, or together under their target.
 */
final class RowsPerTest {
  private static final Set<String> ENDINGS =
      Set.of("TESTCD", "TEST", "ORRES", "ORRESU", "STRESC", "STRESN", "STRESU");
  private static final Set<String> NAMES =
      Set.of(
          "PARAMCD",
          "PARAM",
          "AVAL",
          "AVALC",
          "QNAM",
          "QVAL",
          "TSPARMCD",
          "TSVAL",
          "DSTERM",
          "DSDECOD");
  private static final Set<String> TOPICS = Set.of("TERM", "TRT");
  private static final List<String> OF_THE_RECORD =
      List.of("source", "source-variable", "condition");
  private static final List<String> OF_THE_VALUE =
      List.of("assigned-value", "assigned-term", "derivation");

  private static final Pattern CASE =
      Pattern.compile(
          "param.*|.*testcd|test(code|name)?|qnam|study(id|name)?|visit|(crf)?form(name)?|where.*|cohort|value.*|.*value");

  private final SpecSheet sheet;
  private final List<SpecRow> rows;

  private RowsPerTest(SpecSheet sheet, List<SpecRow> rows) {
    this.sheet = sheet;
    this.rows = rows;
  }

  /** Their positions among the rows. */
  static BitSet in(SpecSheet sheet, List<SpecRow> rows) {
    if (sheet.kind() != SheetKind.VARIABLES) {
      return new BitSet();
    }
    RowsPerTest finder = new RowsPerTest(sheet, rows);
    Set<String> datasets = finder.datasets();
    datasets.addAll(finder.datasetsInBlocks());
    datasets.addAll(finder.datasetsWithCases());
    // A block has its qualifiers too.
    List.copyOf(datasets).forEach(parent -> datasets.add("SUPP" + parent));
    return datasets.isEmpty() ? new BitSet() : finder.repeatsIn(datasets);
  }

  private String name(SpecRow row) {
    return row.field("variable").text().toUpperCase(Locale.ROOT);
  }

  private static boolean isOfATest(String name) {
    return NAMES.contains(name) || (name.length() > 5 && ENDINGS.contains(name.substring(2)));
  }

  /** Those in which a test's name or result is mapped in more than one way. */
  private Set<String> datasets() {
    Set<String> found = new HashSet<>();
    Map<String, Integer> firsts = new HashMap<>();
    Map<String, Boolean> hasOneTest = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      SpecRow row = rows.get(i);
      String name = name(row);
      if (!isOfATest(name)) {
        continue;
      }
      Integer first = firsts.putIfAbsent(row.datasetId() + "." + name, i);
      if (first != null && differ(rows.get(first), row)) {
        found.add(row.datasetId());
      }
      if (name.endsWith("TESTCD")) {
        boolean fixed = row.field("assigned-value").isSet() || row.field("assigned-term").isSet();
        hasOneTest.put(row.datasetId(), first == null && fixed && !listsSeveral(row));
      }
    }
    found.removeIf(dataset -> hasOneTest.getOrDefault(dataset, false));
    return found;
  }

  /** Those that repeat a target for another case, which a column of their own or its cell names. */
  private Set<String> datasetsWithCases() {
    // A table that defines no variable has a row for each source, whatever it calls those.
    boolean ofSources =
        Stream.of("data-type", "length", "source", "source-variable").noneMatch(sheet::has);
    int[] cases =
        IntStream.range(0, sheet.header().width())
            .filter(column -> !sheet.columns().containsValue(column))
            .filter(column -> CASE.matcher(Headers.plain(sheet.header().text(column))).matches())
            .toArray();
    Map<String, Integer> firsts = new HashMap<>();
    Set<String> found = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      SpecRow row = rows.get(i);
      Integer position = firsts.putIfAbsent(row.datasetId() + "." + name(row), i);
      if (position != null) {
        SpecRow first = rows.get(position);
        if (differInGloss(first, row)
            || (ofSources
                && ColumnName.of(sheet.heading("variable").text()).isOfTargets()
                && differInUnread(first, row))
            || IntStream.of(cases)
                .anyMatch(column -> !first.row().text(column).equals(row.row().text(column)))) {
          found.add(row.datasetId());
        }
      }
    }
    return found;
  }

  /** As "VSORRES (pulse)" and "VSORRES (weight)" do. */
  private boolean differInGloss(SpecRow one, SpecRow other) {
    String first = one.row().text(sheet.column("variable"));
    String second = other.row().text(sheet.column("variable"));
    return !(ColumnSample.isName(first) && ColumnSample.isName(second))
        && !first.equalsIgnoreCase(second);
  }

  /** What a record of events, interventions or elements is about. */
  private static boolean isTopic(String name) {
    return name.equals("ETCD") || (name.length() > 4 && TOPICS.contains(name.substring(2)));
  }

  /** Those that map their topic again for another form, and other variables with it. */
  private Set<String> datasetsInBlocks() {
    Map<String, SpecRow> topics = new HashMap<>();
    Set<String> found = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      SpecRow row = rows.get(i);
      if (isTopic(name(row))) {
        SpecRow first = topics.putIfAbsent(row.datasetId() + "." + name(row), row);
        if (first != null && differ(first, row) && repeatsSince(first, i + 1)) {
          found.add(row.datasetId());
        }
      }
    }
    return found;
  }

  /** Whether the row at a position has the target of the one after the first topic. */
  private boolean repeatsSince(SpecRow topic, int position) {
    int next = sheet.positionOf(topic.row()) + 1;
    return position < rows.size()
        && next < position - 1
        && rows.get(position).datasetId().equals(topic.datasetId())
        && name(rows.get(position)).equals(name(rows.get(next)));
  }

  private static boolean listsSeveral(SpecRow row) {
    return !(row.field("assigned-value").text() + row.field("assigned-term").text())
        .matches("\\W?\\w+\\W?");
  }

  private BitSet repeatsIn(Set<String> datasets) {
    BitSet repeats = new BitSet();
    Map<String, Integer> latest = new HashMap<>();
    int lastOfATest = -1;
    for (int i = 0; i < rows.size(); i++) {
      SpecRow row = rows.get(i);
      if (!datasets.contains(row.datasetId())) {
        continue;
      }
      String name = name(row);
      Integer before = latest.put(row.datasetId() + "." + name, i);
      if (before != null
          && (differ(rows.get(before), row)
              || (lastOfATest > before && !isFromOneField(rows.get(before), row)))) {
        repeats.set(i);
      }
      lastOfATest = isOfATest(name) || isTopic(name) ? i : lastOfATest;
    }
    return repeats;
  }

  /** Whether two rows for one target tell of different records. */
  private boolean differ(SpecRow one, SpecRow other) {
    return differIn(OF_THE_RECORD, one, other)
        || differInUnread(one, other)
        || differInGloss(one, other)
        || (differIn(OF_THE_VALUE, one, other) && !isFromOneField(one, other));
  }

  /** Two constants for one target from one field contradict each other. */
  private static boolean isFromOneField(SpecRow one, SpecRow other) {
    return one.field("source-variable").isSet()
        && (one.field("assigned-term").isSet() || one.field("assigned-value").isSet())
        && !differIn(OF_THE_RECORD, one, other)
        && differIn(List.of("assigned-term", "assigned-value"), one, other);
  }

  private static boolean differIn(List<String> columns, SpecRow one, SpecRow other) {
    return columns.stream()
        .anyMatch(name -> !one.field(name).text().equals(other.field(name).text()));
  }

  /** A column such as "Test" or "Parameter Identifier"; a mere number may count the rows. */
  private boolean differInUnread(SpecRow one, SpecRow other) {
    return IntStream.range(0, sheet.header().width())
        .filter(column -> !sheet.columns().containsValue(column))
        .anyMatch(
            column -> {
              String text = other.row().text(column);
              return !text.equals(one.row().text(column))
                  && !text.chars().allMatch(Character::isDigit);
            });
  }
}
