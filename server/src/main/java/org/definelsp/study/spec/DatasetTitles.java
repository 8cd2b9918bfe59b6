package org.definelsp.study.spec;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.standards.KnownVariables;
import org.definelsp.standards.SdtmModel;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** Finds the dataset that a table, a title or a cell names. */
final class DatasetTitles {
  private static final Pattern IN_A_TITLE =
      Pattern.compile(
          "\\(([A-Z][A-Z0-9]{1,7})\\)|(?i:\\b(?:dataset|domain)(?: name)?"
              + " ?:\\s*)([A-Za-z][A-Za-z0-9]{1,7})\\b(?!"
              + " [a-z])|\\b([a-z][a-z0-9]{1,7})\\.xpt|^([A-Z]{2}|AD[A-Z0-9]{1,6}|SUPP[A-Z]{2,4})(?:"
              + " +[-:\\p{Pd}] .*| [dD]omain.*)?$");
  private static final Pattern DATASET_NAME =
      Pattern.compile(
          "[A-Z]{2}|AD[A-Z0-9]{1,6}|SUPP[A-Z]{2,4}|AP[A-Z]{2}|REL(REC|SUB|SPEC)|POOLDEF");
  private static final Pattern GLOSSED =
      Pattern.compile("([A-Z][A-Z0-9]{1,7})(?: ?[(\\uFF08].*| [-:\\p{Pd}] .*|: .*)");
  private static final Pattern AFTER_A_GLOSS = Pattern.compile(".*\\(([A-Z][A-Z0-9]{1,7})\\)");

  private static final Pattern HAS_SOURCES = Pattern.compile("(?i)source|src|raw|form|input");
  private static final Pattern CODE =
      Pattern.compile("(?<=^|[\"'\u201c\u2018])[A-Z]{2}(?=$|[\"'\u201d\u2019])");
  private static final Pattern TOPIC = Pattern.compile("[A-Z]{2}(TESTCD|TERM|TRT)");
  private static final List<String> OF_ANALYSIS =
      List.of("AVAL", "PARAMCD", "ASTDT", "TRTEMFL", "TRTA");
  private static final int MOST_OF_ONE_DATASET = 200;

  private final SpecSheet sheet;
  private final Table table;

  DatasetTitles(SpecSheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table();
  }

  /** With the column before the variables, if it is unread and names the dataset of each block. */
  static Map<String, Integer> withColumn(Table table, Row header, Map<String, Integer> columns) {
    int column = columns.getOrDefault("variable", 0) - 1;
    if (column < 0 || columns.containsKey("dataset") || columns.containsValue(column)) {
      return columns;
    }
    List<String> cells =
        table.rows().stream()
            .skip(header.index() + 1L)
            .limit(MOST_OF_ONE_DATASET)
            .filter(row -> !row.text(column).isEmpty())
            .map(row -> withoutGloss(CellField.of(table, row, column)).text())
            .distinct()
            .toList();
    List<String> names = cells.stream().filter(DATASET_NAME.asMatchPredicate()).toList();
    if (names.size() < 2
        || 3
                * names.stream()
                    .filter(name -> name.length() > 2 || SdtmModel.isDomainCode(name))
                    .count()
            < 2L * cells.size()
        || HAS_SOURCES.matcher(header.text(column)).find()) {
      return columns;
    }
    Map<String, Integer> all = new LinkedHashMap<>(columns);
    all.put("dataset", column);
    return all;
  }

  /** The name alone, of "AE (Adverse Events)", "Adverse Events (AE)" or "Adverse Events". */
  static Field withoutGloss(Field cell) {
    return RowMarks.isPlainName(cell.text())
        ? cell
        : Stream.of(GLOSSED, AFTER_A_GLOSS)
            .map(pattern -> pattern.matcher(cell.text()))
            .filter(Matcher::matches)
            .map(match -> match.group(1))
            .filter(DATASET_NAME.asMatchPredicate())
            .findFirst()
            .or(() -> DatasetNames.labelled(cell.text()))
            .map(name -> FixedField.of(name, cell.location()))
            .orElse(cell);
  }

  /** From the table's name, a title, or the names of the variables, in that order. */
  Field ofTable() {
    String name = table.name().toUpperCase(Locale.ROOT).strip();
    if (DATASET_NAME.matcher(name).matches()) {
      return FixedField.of(name, sheet.location());
    }
    List<String> variables =
        table.rows().stream()
            .skip(sheet.header().index() + 1L)
            .map(row -> row.text(sheet.column("variable")).toUpperCase(Locale.ROOT))
            .toList();
    boolean hasDomain = variables.contains("DOMAIN");
    Optional<String> bySequence =
        variables.stream()
            .filter(variable -> hasDomain && variable.length() == 5 && variable.endsWith("SEQ"))
            .map(variable -> variable.substring(0, 2))
            .findFirst();
    Optional<String> byTopic =
        variables.stream()
            .filter(variable -> variables.size() < MOST_OF_ONE_DATASET)
            .filter(variable -> TOPIC.matcher(variable).matches())
            .map(variable -> variable.substring(0, 2))
            .filter(code -> variables.stream().noneMatch(OF_ANALYSIS::contains))
            .filter(
                code ->
                    2 * variables.stream().filter(v -> v.startsWith(code)).count()
                        > variables.size())
            .findFirst();
    Function<String, Field> fixed = found -> FixedField.of(found, sheet.location());
    return Optional.of(name.replaceFirst("[^A-Z0-9].*", ""))
        .filter(
            whole ->
                (whole.matches("[A-Z0-9]{3,4}")
                    && bySequence.filter(whole::startsWith).isPresent()))
        .map(fixed)
        .or(
            () ->
                table.rows().stream()
                    .limit(sheet.header().index())
                    .flatMap(row -> inTitle(row).stream())
                    .findFirst())
        .or(
            () ->
                Stream.of(name, table.source().fileName().toUpperCase(Locale.ROOT))
                    .flatMap(text -> Arrays.stream(text.split("[^A-Z0-9]+")))
                    .filter(
                        word ->
                            DATASET_NAME.matcher(word).matches()
                                && !word.equals("ADAM")
                                && (word.length() > 2 || SdtmModel.isDomainCode(word)))
                    .findFirst()
                    .map(fixed))
        .or(() -> byLabel(variables).map(fixed))
        .or(
            () ->
                bySequence
                    .or(() -> byTopic)
                    .or(
                        () ->
                            Optional.of("DM")
                                .filter(
                                    code ->
                                        variables.contains("RFSTDTC")
                                            && variables.contains("DOMAIN")))
                    .or(
                        () ->
                            Optional.of("ADSL")
                                .filter(
                                    code ->
                                        variables.contains("TRT01P")
                                            && variables.contains("SUBJID")
                                            && !variables.contains("PARAMCD")))
                    .map(fixed))
        .or(() -> assigned(variables).map(fixed))
        .orElse(FixedField.unstated(sheet.location()));
  }

  /** The code that the one row for DOMAIN gives it. */
  private Optional<String> assigned(List<String> variables) {
    int position = variables.indexOf("DOMAIN");
    if (position < 0
        || position != variables.lastIndexOf("DOMAIN")
        || variables.stream().anyMatch(KnownVariables::isOfAnalysis)) {
      return Optional.empty();
    }
    Row row = table.rows().get(sheet.header().index() + 1 + position);
    return Stream.of("assigned-value", "derivation", "comment", "codelist")
        .flatMap(column -> CODE.matcher(row.text(sheet.column(column))).results())
        .map(MatchResult::group)
        .filter(SdtmModel::isDomainCode)
        .findFirst();
  }

  /** An analysis dataset may have a domain's label too, so the variables must bear it out. */
  private Optional<String> byLabel(List<String> variables) {
    if (variables.stream().anyMatch(KnownVariables::isOfAnalysis)) {
      return Optional.empty();
    }
    return Stream.concat(
            table.rows().stream().limit(sheet.header().index()).map(DatasetTitles::textOf),
            Stream.of(table.name()))
        .flatMap(text -> DatasetNames.labelled(text).stream())
        .filter(
            code -> code.equals("DM") || variables.stream().anyMatch(name -> name.startsWith(code)))
        .findFirst();
  }

  /** What a row names that stands above the header when that comes again. */
  Optional<Field> aboveHeader(Row row) {
    return inTitle(row)
        .or(
            () ->
                DatasetNames.labelled(textOf(row))
                    .map(name -> FixedField.of(name, table.location(row, 0))));
  }

  private static String textOf(Row row) {
    return IntStream.range(0, row.width())
        .mapToObj(row::text)
        .filter(text -> !text.isEmpty())
        .map(text -> text.matches("(?i)(dataset|domain)( name)?") ? text + ":" : text)
        .collect(Collectors.joining(" "));
  }

  Optional<Field> inTitle(Row row) {
    return IN_A_TITLE
        .matcher(textOf(row))
        .results()
        .flatMap(match -> IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group))
        .filter(name -> name != null && !name.matches("(?i)sdtm|adam|send|cdisc"))
        .findFirst()
        .map(name -> FixedField.of(name.toUpperCase(Locale.ROOT), table.location(row, 0)));
  }
}
