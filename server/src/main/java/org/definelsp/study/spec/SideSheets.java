package org.definelsp.study.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** Tells the tables that name variables without being a study's list of them. */
@Internal
public final class SideSheets {
  private static final int SAMPLE = 200;
  private static final Pattern OF_A_FORM =
      Pattern.compile("question(text)?|prompt|.*completioninstructions?|controltype");
  private static final Pattern OF_A_GUIDE =
      Pattern.compile(
          "|cdiscnotes.*|seq.*|(variable)?order|(observation)?class|domain(prefix)?|dataset(name)?"
              + "|variable.*|label|type|(cdiscct)?codelist.*|controlledterm.*|role|core|references?"
              + "|version|describedvaluedomains?|valuelist|datastructurename");
  private static final Pattern OF_A_LOG =
      Pattern.compile(
          "changes?|change(d|date|by|dby|description|made)|(descriptionof|reasonfor)change|reason"
              + "|date|author|issue|resolution|reviewer");
  private static final Pattern OF_A_CONDITION =
      Pattern.compile("comparator[0-9]*|conditional(variable|value)[0-9]*");
  private static final Pattern OF_TERMS =
      Pattern.compile("(coded|submission|allowed|permitted|ct)?(values?|terms?)|decode");
  private static final Pattern SIDE_NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(value ?_?(list|level)s?|vlm|code ?_?lists?|terms|terminology|formats|log"
              + "|changelog|changes|history|revisions?|trace|traces|tracing|traceability|lineage|"
              + "issues|qc|inventory)"
              + "(?![a-z])");
  private static final Pattern COPY =
      Pattern.compile("(?i).*([ _-](bk|bak|backup|old|copy)[0-9]*|\\((old|[0-9])\\)|_)|copy of .*");

  private SideSheets() {}

  /** A CRF design or a copy of a guide's tables. */
  public static boolean isForeign(SpecSheet sheet) {
    return sheet.kind() == SheetKind.VARIABLES
        && isForeign(sheet.table(), sheet.header(), sheet.columns());
  }

  static boolean isForeign(Table table, Row header, Map<String, Integer> columns) {
    List<String> headers = headers(header);
    if (headers.stream().anyMatch(word -> word.startsWith("cdiscnotes"))) {
      return headers.stream().allMatch(OF_A_GUIDE.asMatchPredicate());
    }
    return isForm(table, header, columns);
  }

  static boolean isForm(Table table, Row header, Map<String, Integer> columns) {
    List<String> headers = headers(header);
    boolean maps =
        columns.containsKey("derivation")
            && ColumnName.of(header.text(columns.getOrDefault("variable", -1))).isOfTargets()
            && !columns.containsKey("data-type");
    return !maps
        && headers.stream().anyMatch(OF_A_FORM.asMatchPredicate())
        && headers.stream().noneMatch(word -> word.startsWith("source") || word.startsWith("raw"))
        && names(table, header, columns).stream()
            .noneMatch(name -> name.endsWith(".USUBJID") || name.endsWith(".DOMAIN"));
  }

  /** By its own evidence: a list of values or terms, or a log. */
  static boolean listsSomethingElse(Table table, Row header, Map<String, Integer> columns) {
    List<String> names = names(table, header, columns);
    if (describesRawData(header, columns, names)) {
      return true;
    }
    boolean typed = columns.containsKey("data-type") || columns.containsKey("length");
    boolean identified =
        names.stream().anyMatch(name -> name.endsWith(".STUDYID") || name.endsWith(".USUBJID"));
    if (typed && identified) {
      return false;
    }
    List<String> headers = headers(header);
    boolean described = typed || columns.containsKey("label");
    boolean mapped = columns.containsKey("source-variable") || columns.containsKey("derivation");
    return (table.source().sheet().isPresent() && !identified && hasSideName(table))
        || (!identified && headers.stream().anyMatch(OF_A_CONDITION.asMatchPredicate()))
        || (!typed
            && !(identified && mapped)
            && headers.stream().filter(OF_A_LOG.asMatchPredicate()).count() > 1)
        || (!mapped
            && !identified
            && headers.stream().anyMatch(OF_TERMS.asMatchPredicate())
            && (!described || 3 * new HashSet<>(names).size() <= 2 * names.size()));
  }

  /** Fields with long names, which come from nowhere and lack the keys of a submitted dataset. */
  private static boolean describesRawData(
      Row header, Map<String, Integer> columns, List<String> names) {
    return Headers.plain(header.text(columns.getOrDefault("variable", -1))).startsWith("field")
        && Stream.of("origin", "derivation", "source", "source-variable")
            .noneMatch(columns::containsKey)
        && names.stream().noneMatch(name -> name.endsWith(".USUBJID") || name.endsWith(".DOMAIN"))
        && names.stream().anyMatch(name -> name.length() - name.lastIndexOf('.') > 9);
  }

  /** Whether its name says that it is kept only as an earlier state of another sheet. */
  public static boolean isCopy(SpecSheet sheet, List<SpecSheet> all) {
    return sheet.kind() == SheetKind.VARIABLES
        && !sheet.rows().isEmpty()
        && isNamedAsCopy(sheet)
        && all.stream()
            .filter(other -> other.kind() == SheetKind.VARIABLES && !isNamedAsCopy(other))
            .filter(other -> !other.table().hidden())
            .flatMap(other -> other.rows().stream())
            .anyMatch(row -> row.datasetId().equals(sheet.rows().get(0).datasetId()));
  }

  /** Without those that only say more of variables which other sheets define, as a trace does. */
  public static List<SpecSheet> without(List<SpecSheet> all) {
    if (all.size() < 2 || all.stream().noneMatch(SideSheets::mayRepeat)) {
      return all;
    }
    Set<String> defined = new HashSet<>();
    all.stream()
        .filter(sheet -> sheet.kind() == SheetKind.VARIABLES && !mayRepeat(sheet))
        .filter(sheet -> !sheet.table().hidden())
        .flatMap(sheet -> sheet.rows().stream())
        .forEach(
            row ->
                defined.addAll(
                    List.of(keyOf(row), keyOf(row).replaceFirst("^SUPP", ""), "." + nameOf(row))));
    return all.stream().filter(sheet -> !mayRepeat(sheet) || !repeats(sheet, defined)).toList();
  }

  private static boolean repeats(SpecSheet sheet, Set<String> defined) {
    if (!defined.isEmpty() && !isTyped(sheet) && hasSideName(sheet.table())) {
      // A trace may lead to variables of other specs, or to tables and figures.
      return true;
    }
    return 2 * sheet.rows().stream().filter(row -> defined.contains(keyOf(row))).count()
        > sheet.rows().size();
  }

  private static boolean isTyped(SpecSheet sheet) {
    return sheet.has("data-type") || sheet.has("length");
  }

  /** As "AE", "AE spec" and "Adverse Events (AE)" are, but not "AE trace" or "AE values". */
  static boolean isNamedAfter(Table table, String dataset) {
    List<String> words = List.of(table.name().toUpperCase(Locale.ROOT).split("[^A-Z0-9]+"));
    return words.contains(dataset)
        && !hasSideName(table)
        && words.stream().map(Headers::plain).noneMatch(OF_TERMS.asMatchPredicate());
  }

  private static boolean mayRepeat(SpecSheet sheet) {
    String name = sheet.table().name();
    return sheet.kind() == SheetKind.VARIABLES
        && !sheet.rows().isEmpty()
        && SheetKind.VARIABLES.prefixIn(name).isEmpty()
        && !name.equalsIgnoreCase(sheet.rows().get(0).datasetId())
        && (hasSideName(sheet.table()) || !isTyped(sheet));
  }

  private static String keyOf(SpecRow row) {
    String name = nameOf(row);
    return name.contains(".") ? name : row.datasetId() + "." + name;
  }

  private static String nameOf(SpecRow row) {
    return row.field("variable").text().toUpperCase(Locale.ROOT);
  }

  private static boolean isNamedAsCopy(SpecSheet sheet) {
    return COPY.matcher(sheet.table().name()).matches();
  }

  private static boolean hasSideName(Table table) {
    return SIDE_NAME.matcher(table.name()).find();
  }

  private static List<String> headers(Row header) {
    return IntStream.range(0, header.width())
        .mapToObj(column -> Headers.plain(header.text(column)))
        .toList();
  }

  private static List<String> names(Table table, Row header, Map<String, Integer> columns) {
    int dataset = columns.getOrDefault("dataset", -1);
    int variable = columns.getOrDefault("variable", -1);
    List<Row> rows = table.rows();
    return rows.subList(header.index() + 1, Math.min(rows.size(), header.index() + SAMPLE)).stream()
        .filter(row -> !row.text(variable).isEmpty())
        .map(row -> (row.text(dataset) + "." + row.text(variable)).toUpperCase(Locale.ROOT))
        .toList();
  }
}
