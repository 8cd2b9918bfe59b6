package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.definelsp.standards.KnownVariables;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** The columns of a mapping that describe its source, under headers that would fit its target. */
record SourceSide(Row header, Set<Integer> positions) {
  private static final int MOST_BANDS = 8;
  private static final Pattern SOURCE = Pattern.compile("(?i)\\b(?:source|raw|input|edc|e?crf)\\b");
  private static final Set<String> ON_BOTH_SIDES =
      Set.of("variable", "dataset", "label", "data-type", "length", "format", "codelist");

  static SourceSide none(Row header) {
    return new SourceSide(header, Set.of());
  }

  static SourceSide of(Table table, Row header) {
    Set<Integer> positions = new TreeSet<>();
    if (header.index() > 0) {
      addBand(table.rows().get(header.index() - 1), header, positions);
    }
    List<Integer> sdtm =
        columns(header).filter(column -> isOfSdtm(table, header, column)).boxed().toList();
    // ADaM is made from SDTM.
    if (!sdtm.isEmpty() && listsAnalysisVariables(table, header)) {
      positions.addAll(sdtm);
    }
    positions.removeIf(
        column ->
            !ColumnName.of(header.text(column)).words().equals(Set.of(HeaderWord.UNKNOWN))
                && meanings(header, column).stream().noneMatch(ON_BOTH_SIDES::contains));
    return new SourceSide(header, positions);
  }

  /** A row above the header may have "Source" over some columns and "Target" over others. */
  private static void addBand(Row above, Row header, Set<Integer> positions) {
    int bands = above.filledUpTo(MOST_BANDS + 1);
    if (bands < 2 || bands > MOST_BANDS || 2 * bands > header.filled()) {
      return;
    }
    List<Integer> under = new ArrayList<>();
    boolean source = false;
    boolean hasTarget = false;
    for (int column : columns(header).toArray()) {
      String band = above.text(column);
      if (!band.isEmpty()) {
        source = !band.contains(":") && SOURCE.matcher(band).find();
        hasTarget |= !source && ColumnName.of(band).has(HeaderWord.TARGET);
      }
      if (source) {
        under.add(column);
      }
    }
    if (hasTarget) {
      positions.addAll(under);
    }
  }

  /** By its header, or as a column of datasets that has domains and no analysis dataset. */
  private static boolean isOfSdtm(Table table, Row header, int column) {
    String plain = Headers.plain(header.text(column));
    if (!plain.equals("domain") && !plain.equals("dataset")) {
      return plain.startsWith("sdtm");
    }
    ColumnSample datasets = ColumnSample.of(header, column, ColumnSample.rowsBelow(table, header));
    return datasets.distinct(any -> true) > 1
        && datasets.asDatasets() >= 0.5
        && datasets.share(name -> SpecValues.datasetName(name).matches("(?is)AD.+")) == 0
        && (table.name() + " " + table.source().fileName())
            .matches("(?is)(.*[^a-z])?AD[a-z0-9]{2,6}([^a-z].*)?");
  }

  /** Gives up a column of raw datasets, and a label and type that stand with the source's name. */
  static void release(Table table, Row header, Map<String, Integer> columns, Set<String> own) {
    int target = columns.getOrDefault("variable", -1);
    int source = columns.getOrDefault("source-variable", target);
    List<Row> rows = ColumnSample.rowsBelow(table, header);
    ColumnSample names = ColumnSample.of(header, target, rows);
    int dataset = columns.getOrDefault("dataset", -1);
    if (!own.contains("dataset")
        && ColumnSample.of(header, dataset, rows).share(DatasetNames::isOfRawData) > 0.5
        && (names.name().isOfTargets() || names.asStandardNames() >= 0.5)
        && !ColumnName.of(header.text(dataset)).has(HeaderWord.TARGET)) {
      columns.remove("dataset");
      columns.putIfAbsent("source", dataset);
    }
    int label = columns.getOrDefault("label", target);
    if (source < label
        && label < target
        && ColumnSample.of(header, label, rows).asLabelsOf(names) < 0.8) {
      for (String meaning : List.of("label", "data-type", "length")) {
        int position = columns.getOrDefault(meaning, target);
        if (source < position
            && position < target
            && !own.contains(meaning)
            && !ColumnName.of(header.text(position)).has(HeaderWord.TARGET)) {
          columns.remove(meaning);
        }
      }
    }
  }

  private static boolean listsAnalysisVariables(Table table, Row header) {
    List<Row> rows = ColumnSample.rowsBelow(table, header);
    return columns(header)
        .filter(column -> !Headers.plain(header.text(column)).startsWith("sdtm"))
        .filter(column -> meanings(header, column).contains("variable"))
        .mapToObj(column -> ColumnSample.of(header, column, rows))
        .anyMatch(
            names -> names.density() >= 0.9 && names.share(KnownVariables::isOfAnalysis) > 0.1);
  }

  private static IntStream columns(Row header) {
    return IntStream.range(0, Math.min(header.width(), ColumnEvidence.MOST_COLUMNS));
  }

  private static List<String> meanings(Row header, int column) {
    return ColumnName.of(header.text(column)).meanings();
  }

  /** The header with these columns left blank. */
  Row targetHeader() {
    if (positions.isEmpty()) {
      return header;
    }
    List<Row.Entry> entries = new ArrayList<>(header.entries());
    positions.forEach(
        column -> entries.set(column, new Row.Entry("", entries.get(column).span(), Set.of())));
    return new Row(header.index(), header.span(), entries, header.hidden());
  }

  void addTo(Map<String, Integer> columns) {
    for (int column : positions) {
      String meaning = meanings(header, column).stream().findFirst().orElse("");
      if (meaning.equals("variable") || meaning.equals("dataset")) {
        columns.putIfAbsent(meaning.equals("dataset") ? "source" : "source-variable", column);
      }
    }
  }
}
