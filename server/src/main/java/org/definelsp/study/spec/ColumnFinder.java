package org.definelsp.study.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** Tells what each column of a table is, if one of its rows is the header. */
record ColumnFinder(Table table, Row header) {
  private static final int SAMPLE = 400;
  private static final Pattern ORIGIN_SOURCE =
      Pattern.compile("(?i)sponsor|investigator|subject|vendor");
  private static final Pattern NUMBER = Pattern.compile("[0-9.]+");
  private static final Pattern NO_HEADER = Pattern.compile("[0-9.]+|USUBJID");
  private static final Pattern NCI_CODE = Pattern.compile("C[0-9]+");
  private static final Pattern OF_A_LIST =
      Pattern.compile("(ct)?codelist(o?id)?|listname|ct(id|name)");
  private static final Pattern OF_TERMS =
      Pattern.compile(
          "(sdtm|adam|send|target|standard|ct)(value|term)s?|value(sdtm|adam|send|target)");

  Map<String, Integer> find(SheetKind kind, Map<String, String> ownHeaders) {
    SourceSide sources =
        kind == SheetKind.VARIABLES && ownHeaders.isEmpty()
            ? SourceSide.of(table, header)
            : SourceSide.none(header);
    Map<String, Integer> columns =
        (!ownHeaders.isEmpty() ? kind.layout().with(ownHeaders) : kind.layout())
            .match(sources.targetHeader());
    Set<Integer> ignored = new HashSet<>(OwnHeaders.ignoredIn(ownHeaders, header));
    columns.values().removeAll(ignored);
    sources.addTo(columns);
    ignored.addAll(sources.positions());
    correct(kind, columns);
    if (kind == SheetKind.VARIABLES
        && !ownHeaders.containsKey("dataset")
        && namesRawData(columns)) {
      int next = columns.getOrDefault("dataset", -1) + 1;
      columns.putIfAbsent("source", columns.remove("dataset"));
      columns.putIfAbsent("source-variable", next);
    }
    if (kind == SheetKind.VALUE_LEVEL) {
      findTests(columns);
    }
    if (kind == SheetKind.CODELISTS && kind.prefixIn(table.name()).isPresent()) {
      findByHeader("id", OF_A_LIST, columns, ignored);
      findByHeader("term", OF_TERMS, columns, ignored);
    }
    if (isWorthWeighing(kind, columns)) {
      Set<String> own = new HashSet<>(columns.keySet());
      own.removeIf(
          name -> !OwnHeaders.names(ownHeaders, name, header.text(columns.getOrDefault(name, -1))));
      preferFilled(kind, columns, own, ignored);
      new ColumnEvidence(table, header, kind, columns, own, ignored).weigh();
      if (kind == SheetKind.VARIABLES && columns.containsKey("variable")) {
        SourceSide.release(table, header, columns, own);
      }
      if (kind == SheetKind.DATASETS || columns.containsKey("variable")) {
        Switches.find(table, header, columns, ignored);
      }
    }
    return columns;
  }

  private IntStream free(Map<String, Integer> columns, Set<Integer> ignored) {
    return IntStream.range(0, header.width())
        .filter(column -> !columns.containsValue(column) && !ignored.contains(column));
  }

  private void findByHeader(
      String name, Pattern plain, Map<String, Integer> columns, Set<Integer> ignored) {
    free(columns, ignored)
        .filter(column -> plain.matcher(Headers.plain(header.text(column))).matches())
        .findFirst()
        .ifPresent(column -> columns.putIfAbsent(name, column));
  }

  /** A template may have two columns for one thing, such as "Display Format" and "SAS Format". */
  private void preferFilled(
      SheetKind kind, Map<String, Integer> columns, Set<String> own, Set<Integer> ignored) {
    for (String name : List.of("format", "derivation", "codelist")) {
      if (columns.containsKey(name) && !own.contains(name) && !isFilled(columns.get(name))) {
        free(columns, ignored)
            .filter(
                column ->
                    kind.layout()
                        .column(name)
                        .headers()
                        .contains(Headers.plain(header.text(column))))
            .filter(this::isFilled)
            .findFirst()
            .ifPresent(column -> columns.put(name, column));
      }
    }
  }

  private boolean isFilled(int column) {
    return share(table, header, column, any -> true, false) > 0;
  }

  /** A column headed PARAMCD or --TESTCD may be all that says which records a row is for. */
  private void findTests(Map<String, Integer> columns) {
    if (Stream.of("where-clause", "where-variable", "where-value").noneMatch(columns::containsKey)
        && columns.containsKey("dataset")) {
      IntStream.range(0, header.width())
          .filter(column -> SpecValueLevel.isKey(header.text(column)))
          .findFirst()
          .ifPresent(column -> columns.put("where-value", column));
    }
  }

  /** Some known headers stand over other things too, which the cells show. */
  private void correct(SheetKind kind, Map<String, Integer> columns) {
    BiPredicate<String, Predicate<String>> mostlyNot =
        (name, test) ->
            columns.containsKey(name)
                && share(table, header, columns.get(name), test.negate(), false) > 0.5;
    BiConsumer<String, String> readAs =
        (name, other) -> {
          int position = Objects.requireNonNull(columns.remove(name));
          if (kind.layout().has(other)) {
            columns.putIfAbsent(other, position);
          }
        };
    if (mostlyNot.test("origin-source", ORIGIN_SOURCE.asMatchPredicate())) {
      readAs.accept("origin-source", "source");
    }
    if (mostlyNot.test("method", value -> !value.contains("(") && value.split(" ").length < 3)) {
      readAs.accept("method", "derivation");
    }
    if (mostlyNot.test("key-sequence", NUMBER.asMatchPredicate())) {
      columns.remove("key-sequence");
    }
    if (mostlyNot.test("nci-code", NCI_CODE.asMatchPredicate())) {
      columns.remove("nci-code");
    }
    if (mostlyNot.test("term-code", NCI_CODE.asMatchPredicate())) {
      columns.remove("term-code");
    }
    if (columns.containsKey("variable")
        && Headers.plain(header.text(columns.get("variable"))).matches("name|target")
        && (mostlyNot.test("variable", TargetCell::hasName)
            || (kind == SheetKind.VARIABLES
                && Headers.find(header, "structure", "repeating") >= 0))) {
      columns.remove("variable");
    }
    if (!columns.containsKey("codelist")
        && columns.containsKey("format")
        && share(table, header, columns.get("format"), CodelistCell::isNciCode, false) > 0) {
      readAs.accept("format", "codelist");
    }
  }

  /** Whether "Dataset" heads the sources: it follows the variables, and a second "Variable" it. */
  private boolean namesRawData(Map<String, Integer> columns) {
    int dataset = columns.getOrDefault("dataset", -1);
    int variable = columns.getOrDefault("variable", -1);
    return variable >= 0
        && dataset > variable
        && Headers.plain(header.text(dataset + 1)).equals(Headers.plain(header.text(variable)));
  }

  /** Any row at the top of any table is tried as a header, so most must be turned down cheaply. */
  private boolean isWorthWeighing(SheetKind kind, Map<String, Integer> columns) {
    return switch (kind) {
      case VARIABLES ->
          columns.containsKey("variable")
              ? standsOverNames(columns.get("variable"))
              : mayStandOverNames();
      case VALUE_LEVEL -> kind.fits(columns.keySet(), true);
      case DATASETS -> kind.fits(columns.keySet(), kind.prefixIn(table.name()).isPresent());
      default -> false;
    };
  }

  /** A block of titles may have "Name" or "Variable" in it too. */
  private boolean standsOverNames(int column) {
    return below()
        .anyMatch(
            row -> TargetCell.hasName(row.text(column)) && 3 * header.filled() >= 2 * row.filled());
  }

  private boolean mayStandOverNames() {
    for (int column = 0; column < header.width(); column++) {
      String text = header.text(column);
      // A row with a number is data, and one with USUBJID is data or heads a dataset.
      if (NO_HEADER.matcher(text).matches()) {
        return false;
      }
    }
    return below().limit(1).noneMatch(this::isLikeTheHeader)
        && IntStream.range(0, header.width())
            .anyMatch(
                column ->
                    below()
                        .anyMatch(row -> ColumnSample.isName(row.text(column).replace('.', '_'))));
  }

  /** Two rows with the same word in one column are both data. */
  private boolean isLikeTheHeader(Row row) {
    return IntStream.range(0, header.width())
            .anyMatch(
                column ->
                    !row.text(column).isEmpty() && row.text(column).equals(header.text(column)))
        && !row.text(0).equals(header.text(0));
  }

  private Stream<Row> below() {
    List<Row> rows = table.rows();
    return rows.subList(header.index() + 1, Math.min(rows.size(), header.index() + 6)).stream();
  }

  /**
   * Of the first cells below a header, the share that pass a test; of the filled ones, unless blank
   * ones count.
   */
  static double share(
      Table table, Row header, int column, Predicate<String> test, boolean blanksCount) {
    List<Row> rows = table.rows();
    int counted = 0;
    int passed = 0;
    for (int i = header.index() + 1; i < Math.min(rows.size(), header.index() + 1 + SAMPLE); i++) {
      Row row = rows.get(i);
      String value = row.text(column);
      if (blanksCount ? row.filledUpTo(1) > 0 : !value.isEmpty() && !value.equals(".")) {
        counted++;
        passed += !value.isEmpty() && test.test(value) ? 1 : 0;
      }
    }
    return passed / Math.max(1.0, counted);
  }
}
