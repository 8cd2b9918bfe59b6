package org.definelsp.study.spec;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.standards.KnownVariables;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Ascii;

/** Finds the columns that no known header names, by a header's words together with the cells. */
final class ColumnEvidence {
  /** Those that content can vouch for come first, so that a mere word cannot take their column. */
  private static final List<String> BY_WORDS =
      List.of(
          "dataset",
          "data-type",
          "length",
          "origin",
          "label",
          "core",
          "order",
          "codelist",
          "format",
          "role",
          "pages",
          "source-variable",
          "source",
          "derivation",
          "class",
          "structure",
          "keys");

  private static final List<String> ON_BOTH_SIDES =
      List.of("dataset", "label", "data-type", "length", "format", "codelist");
  private static final Pattern QUALIFIER = Pattern.compile("[A-Z][A-Z0-9_]{2,7}");
  private static final int NAMES_TO_TELL_BY = 3;
  private static final int CELLS_TO_OVERRULE = 5;
  static final int MOST_COLUMNS = 200;

  private final Table table;
  private final Row header;
  private final SheetKind kind;
  private final Map<String, Integer> columns;
  private final Set<String> own;
  private final Set<Integer> ignored;
  private final List<Row> rows;
  private final Map<Integer, ColumnSample> samples = new HashMap<>();

  /**
   * @param columns those that known headers gave, to be changed in place
   * @param own the columns that the user has named, which no evidence overrules
   */
  ColumnEvidence(
      Table table,
      Row header,
      SheetKind kind,
      Map<String, Integer> columns,
      Set<String> own,
      Set<Integer> ignored) {
    this.table = table;
    this.header = header;
    this.kind = kind;
    this.columns = columns;
    this.own = own;
    this.ignored = ignored;
    this.rows = ColumnSample.rowsBelow(table, header);
  }

  void weigh() {
    if (kind == SheetKind.VARIABLES) {
      if (!columns.containsKey("variable")) {
        findNames();
      } else if (!own.contains("variable")) {
        preferTarget();
      }
      if (!columns.containsKey("variable")) {
        return;
      }
      overrule();
    }
    for (String meaning : BY_WORDS) {
      take(meaning, column -> isCalled(column, meaning) ? fit(column, meaning) : 0);
    }
    if (kind == SheetKind.VARIABLES) {
      byContent(sample(columns.getOrDefault("variable", -1)));
    }
  }

  private boolean isCalled(ColumnSample column, String meaning) {
    List<String> meanings = column.name().meanings();
    return meanings.contains(meaning)
        || (kind == SheetKind.DATASETS
            && meaning.equals("label")
            && meanings.contains("dataset-label"));
  }

  private void findNames() {
    take("variable", column -> isHeaderOver(column) ? asVariables(column) : 0);
    take("variable", column -> namesQualifiers(column) && isHeaderOver(column) ? 1 : 0);
  }

  /** No guide has the names of qualifiers, but they stand between datasets and origins. */
  private boolean namesQualifiers(ColumnSample column) {
    return column.name().saysNothing()
        && column.density() == 1
        && column.distinct(QUALIFIER.asMatchPredicate()) == column.filled()
        && column.filled() >= NAMES_TO_TELL_BY
        && column.asDatasets() == 0
        && sample(column.position() - 1).asDatasets() == 1
        && free().anyMatch(other -> other.density() == 1 && other.asOrigins() == 1);
  }

  /** Of a source and a target, the target is the one that fits a standard. */
  private static double asVariables(ColumnSample column) {
    ColumnName name = column.name();
    if (column.asNames() < 0.6 || column.density() < 0.5 || column.asDatasets() > 0.5) {
      return 0;
    }
    double standard = column.asStandardNames();
    // The dictionary of a raw export has some standard names too, mostly in lower case.
    if (!name.has(HeaderWord.TARGET)
        && column.share(text -> text.equals(text.toUpperCase(Locale.ROOT))) < 0.5
        && (standard < 0.6 || column.repeats() > 0.2)) {
      return 0;
    }
    if (name.meanings().contains("variable")) {
      boolean plain = name.has(HeaderWord.VARIABLE) && !name.has(HeaderWord.UNKNOWN);
      // ADaM is made from SDTM, so beside it the SDTM column is the source.
      standard += plain && Headers.plain(column.header()).startsWith("adam") ? 1 : 0;
      return plain || standard >= 0.3 ? standard + (name.has(HeaderWord.TARGET) ? 0.6 : 0.3) : 0;
    }
    return name.saysNothing()
            && standard >= 0.25
            && column.distinct(KnownVariables::has) >= NAMES_TO_TELL_BY
            && column.repeats() < 0.5
        ? standard
        : 0;
  }

  /** Whether the names begin right below this row, which is thus neither a title nor data. */
  private boolean isHeaderOver(ColumnSample column) {
    int filled = header.filled();
    Optional<Row> next =
        rows.stream()
            .limit(3)
            .filter(
                row ->
                    (row.filled() > 2 || 3 * row.filled() > filled)
                        && !row.text(column.position()).isEmpty())
            .findFirst();
    if (next.isEmpty() || 3 * filled < 2 * next.get().filled()) {
      return false;
    }
    String first = TargetCell.nameIn(next.get().text(column.position()));
    if (!ColumnSample.isName(first) || column.header().isEmpty() || hasType(header)) {
      return false;
    }
    boolean called = column.name().meanings().contains("variable");
    return (called || (!KnownVariables.has(column.header()) && !followsNames(column.position())))
        && (KnownVariables.has(first)
            || hasType(next.get())
            || namesQualifiers(column)
            || (called && !ColumnName.of(first).has(HeaderWord.VARIABLE, HeaderWord.NAME)));
  }

  private boolean followsNames(int position) {
    return table.rows().subList(Math.max(0, header.index() - 3), header.index()).stream()
        .anyMatch(
            row -> row.filled() + 1 >= header.filled() && KnownVariables.has(row.text(position)));
  }

  private static boolean hasType(Row row) {
    return IntStream.range(0, row.width())
        .mapToObj(row::text)
        .anyMatch(
            text ->
                text.length() > 1 && !text.equalsIgnoreCase("number") && ColumnSample.isType(text));
  }

  /** A plain "Variable" may be the source's, where another column fits a standard far better. */
  private void preferTarget() {
    ColumnSample now = sample(columns.getOrDefault("variable", -1));
    if (now.name().has(HeaderWord.TARGET)) {
      return;
    }
    Optional<ColumnSample> target =
        best(
            column ->
                (column.name().meanings().contains("variable") || column.name().saysNothing())
                        && asVariables(column) > 0
                        && (now.asStandardNames() < 0.3 || hasBareNames(column))
                        && column.asStandardNames() >= 0.5
                        && column.asStandardNames()
                            > now.asStandardNames()
                                + (column.name().has(HeaderWord.TARGET) ? -0.01 : 0.3)
                    ? asVariables(column)
                    : 0);
    if (target.isPresent()) {
      columns.put("variable", target.get().position());
      columns.putIfAbsent("source-variable", now.position());
      ON_BOTH_SIDES.forEach(
          meaning -> preferSide(meaning, target.get().position() > now.position()));
    }
  }

  /** Beside standard names, those such as DM.AGE are their predecessors. */
  private boolean hasBareNames(ColumnSample column) {
    return ColumnSample.of(header, column.position(), rows).asNames() >= 0.5;
  }

  /** Where both sides have a column of one header, the target's is on the target's side. */
  private void preferSide(String meaning, boolean right) {
    Integer now = columns.get(meaning);
    if (now == null || own.contains(meaning)) {
      return;
    }
    String plain = Headers.plain(header.text(now));
    free()
        .filter(column -> column.position() > now == right)
        .filter(
            column ->
                Headers.plain(column.header()).equals(plain)
                    || (column.name().has(HeaderWord.TARGET) && isCalled(column, meaning)))
        .findFirst()
        .ifPresent(
            column -> {
              columns.put(meaning, column.position());
              if (meaning.equals("dataset")) {
                columns.putIfAbsent("source", now);
              }
            });
  }

  /** Some known headers have several meanings, of which the cells may rule out the usual one. */
  private void overrule() {
    if (holds("data-type", column -> column.asTypes() == 0)
        && (holds("data-type", column -> column.asOrigins() > 0.3)
            || best(column -> column.asTypes() >= 0.8 && !column.name().isOfSource() ? 1 : 0)
                .isPresent())) {
      columns.remove("data-type");
    }
    if (columns.containsKey("data-type")
        && !own.contains("data-type")
        && sample(columns.getOrDefault("data-type", -1)).top().isOtherThanTypes()) {
      columns.remove("data-type");
    }
    if (!columns.containsKey("data-type") && holds("format", column -> column.asTypes() >= 0.8)) {
      columns.remove("format");
    }
    if (!columns.containsKey("origin") && holds("source", column -> column.asOrigins() >= 0.8)) {
      columns.remove("source");
    }
    if (holds(
        "label",
        column ->
            !column.name().has(HeaderWord.LABEL)
                && (column.asShortTexts() < 0.5
                    || free()
                        .anyMatch(
                            other ->
                                other.name().has(HeaderWord.LABEL)
                                    && isCalled(other, "label")
                                    && other.density() > 0.5)))) {
      columns.remove("label");
    }
  }

  private boolean holds(String meaning, Predicate<ColumnSample> test) {
    Integer position = columns.get(meaning);
    return position != null
        && !own.contains(meaning)
        && sample(position).filled() >= CELLS_TO_OVERRULE
        && test.test(sample(position));
  }

  /** How well a column bears out what its header says; 0 if it does not. */
  private double fit(ColumnSample column, String meaning) {
    boolean vague = column.name().has(HeaderWord.UNKNOWN);
    boolean borneOut =
        switch (meaning) {
          case "dataset" ->
              column.asDatasets() >= 0.5
                  || (column.name().has(HeaderWord.TARGET)
                      && column.name().has(HeaderWord.DATASET)
                      && column.asNames() >= 0.8);
          case "data-type" -> column.asTypes() >= 0.6;
          case "length", "order" -> column.asCounts() >= 0.6;
          case "origin" -> column.asOrigins() >= 0.6;
          case "core" -> column.asCores() >= 0.6;
          case "label" ->
              column.asShortTexts() >= 0.6
                  && (kind == SheetKind.DATASETS || column.repeats() < 0.5);
          case "codelist" -> column.asFlags() < 0.5 && (!vague || column.asCodelists() >= 0.5);
          case "format" -> !vague && column.share(SpecValues::isFormat) >= 0.6;
          case "derivation" ->
              column.asFlags() < 0.5
                  && column.asCounts() < 0.5
                  && (column.asProse() >= 0.3 || !(vague || column.name().has(HeaderWord.TARGET)));
          default -> !vague && column.asFlags() < 0.5;
        };
    if (!borneOut || column.filled() == 0) {
      return 0;
    }
    return column.density()
        + (column.name().has(HeaderWord.TARGET, HeaderWord.LABEL) ? 1 : 0)
        + (vague ? 0 : 0.5)
        // Of labels in two languages, a transport file takes the English ones.
        + (meaning.equals("label") ? column.share(text -> Ascii.firstOther(text) < 0) / 2 : 0)
        + (meaning.equals("derivation") ? column.asProse() : 0);
  }

  private void byContent(ColumnSample names) {
    guess("data-type", 0.6, column -> column.top().density() < 0.5 ? 0 : column.top().asTypes());
    guess(
        "dataset",
        0.9,
        column ->
            column.repeats() < 0.5 && column.density() > 0.5
                ? 0
                : column.density() < 0.9 && column.cells().get(0).isEmpty()
                    ? 0
                    : column.asDatasets());
    guess("dataset", 0.6, column -> column.name().has(HeaderWord.TARGET) ? column.asDatasets() : 0);
    // Such as "Domain Prefix", whose second word speaks against it.
    take(
        "dataset",
        column ->
            column.name().has(HeaderWord.DATASET)
                    && !column.name().has(HeaderWord.SOURCE)
                    && column.density() >= 0.9
                    && column.repeats() >= 0.3
                    && column.asDatasets() >= 0.9
                    && column.distinct(any -> true) > 1
                    && names.cells().stream().filter("STUDYID"::equals).count() > 1
                ? 1
                : 0);
    guess("origin", 0.8, column -> column.density() < 0.5 ? 0 : column.asOrigins());
    guess("core", 0.8, ColumnSample::asCores);
    guess("label", 0.25, column -> column.asProse() < 0.3 ? 0 : column.asLabelsOf(names));
    guess("length", 0.3, column -> column.asLengthsOf(names));
    guess("codelist", 0.6, ColumnSample::asCodelists);
    // Labels in another language match no guide, but stand between names and types or lengths.
    guess(
        "label",
        0.8,
        column ->
            column.position() == names.position() + 1
                    && Stream.of("data-type", "length")
                        .anyMatch(next -> columns.getOrDefault(next, -1) > column.position())
                    && column.asProse() >= 0.5
                    && column.repeats() < 0.4
                ? column.asShortTexts() * column.density()
                : 0);
    if (names.name().has(HeaderWord.TARGET)) {
      take(
          "source-variable",
          column ->
              isCalled(column, "variable")
                      && !column.name().has(HeaderWord.TARGET)
                      && column.name().has(HeaderWord.VARIABLE)
                      && column.asStandardNames() < names.asStandardNames()
                  ? column.asNames()
                  : 0);
    }
  }

  private void guess(String meaning, double least, ToDoubleFunction<ColumnSample> fit) {
    take(
        meaning,
        column -> {
          double value =
              column.name().saysNothing() && column.filled() > 1 ? fit.applyAsDouble(column) : 0;
          return value >= least ? value : 0;
        });
  }

  private void take(String meaning, ToDoubleFunction<ColumnSample> score) {
    if (!columns.containsKey(meaning) && kind.layout().has(meaning)) {
      best(score).ifPresent(column -> columns.put(meaning, column.position()));
    }
  }

  /** The first of the free columns with the highest score above 0. */
  private Optional<ColumnSample> best(ToDoubleFunction<ColumnSample> score) {
    return free()
        .map(column -> Map.entry(column, score.applyAsDouble(column)))
        .filter(scored -> scored.getValue() > 0)
        .max(Comparator.comparingDouble(Map.Entry::getValue))
        .map(Map.Entry::getKey);
  }

  private Stream<ColumnSample> free() {
    return IntStream.range(0, Math.min(header.width(), MOST_COLUMNS))
        .filter(position -> !columns.containsValue(position) && !ignored.contains(position))
        .filter(position -> !header.text(position).isEmpty())
        .mapToObj(this::sample);
  }

  private ColumnSample sample(int position) {
    return samples.computeIfAbsent(
        position,
        first -> {
          ColumnSample column = ColumnSample.of(header, position, rows);
          return column.name().isOfTargets() ? column.ofTargets() : column;
        });
  }
}
