package org.definelsp.study;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Rows;
import org.definelsp.dataset.Scans;
import org.definelsp.query.Prints;
import org.definelsp.query.Unit;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/** A transport or Dataset-JSON file. Only its header is in memory, unless it is a Trial Summary. */
public record DatasetFile(
    Source source, Header header, long size, Scans scans, List<TrialSummary> summaries)
    implements StudyFile, Unit {
  private static final String BETWEEN = " | ";

  public static DatasetFile read(Path path) throws IOException {
    return read(path, Optional.empty());
  }

  @Internal
  public static DatasetFile read(Path path, Optional<Charset> encoding) throws IOException {
    try (Rows rows = Rows.open(path, encoding)) {
      Header header = rows.header();
      List<TrialSummary> summaries =
          header.indexOf("TSPARMCD") < 0
              ? List.of()
              : TsSheet.find(table(path, rows, encoding), true)
                  .map(TsSheet::studies)
                  .orElse(List.of());
      return new DatasetFile(
          Source.readOnly(
                  path,
                  null,
                  header.columns().stream()
                      .map(column -> Words.oneLine(column.name()))
                      .collect(Collectors.joining(BETWEEN, "", "\n")))
              .decodedAs(encoding),
          header,
          Files.size(path),
          new Scans(path, encoding),
          summaries);
    }
  }

  private static Table table(Path path, Rows rows, Optional<Charset> encoding) throws IOException {
    List<Header.Column> columns = rows.header().columns();
    Function<String, Row.Entry> entry = text -> new Row.Entry(text, Span.at(0), Set.of());
    SortedMap<Integer, List<Row.Entry>> cells = new TreeMap<>();
    cells.put(0, columns.stream().map(Header.Column::name).map(entry).toList());
    while (rows.next()) {
      if ((long) cells.size() * columns.size() > Table.MOST_CELLS) {
        throw new IOException("it has too many records for a Trial Summary");
      }
      cells.put(
          cells.size(),
          IntStream.range(0, columns.size()).mapToObj(rows::text).map(entry).toList());
    }
    Table table = Table.readOnly(path, null, cells, Set.of(), Map.of(), false);
    return new Table(
        table.source().decodedAs(encoding), table.rows(), table.separator(), Map.of(), false);
  }

  @Override
  public Path path() {
    return source.path();
  }

  @Override
  public FileKind kind() {
    return summaries.isEmpty() ? FileKind.DATASET : FileKind.TS;
  }

  /** By the file's name, which is what define.xml links to. */
  public String id() {
    return idOf(source);
  }

  private static String idOf(Source source) {
    return source.fileName().replaceFirst("\\..*", "").toUpperCase(Locale.ROOT);
  }

  /** The dataset and variable of a place in any dataset. */
  @Internal
  public static Place placeAt(Location location) {
    return new Place(idOf(location.source()), variableAt(location).orElse(""), "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DatasetFile file && scans.equals(file.scans);
  }

  @Override
  public int hashCode() {
    return scans.hashCode();
  }

  /** Whether the two lie side by side, and hold the same Trial Summary. */
  @Internal
  public boolean hasTheSummaryOf(DatasetFile other) {
    return !summaries.isEmpty()
        && path().resolveSibling(id()).equals(other.path().resolveSibling(other.id()))
        && summaryCells().equals(other.summaryCells());
  }

  private List<List<String>> summaryCells() {
    return summaries.get(0).sheet().table().rows().stream().map(Row::texts).toList();
  }

  public boolean has(String column) {
    return header.indexOf(column) >= 0;
  }

  public Location location() {
    return source.at(Span.at(0));
  }

  /** Record 0 stands for the whole column. */
  public Location location(long record, String column) {
    int index = header.indexOf(column);
    int start =
        header.columns().stream()
            .limit(Math.max(0, index))
            .mapToInt(each -> Words.oneLine(each.name()).length() + BETWEEN.length())
            .sum();
    return index < 0
        ? location()
        : new Location(
            source,
            new Span(start, start + Words.oneLine(header.columns().get(index).name()).length()),
            new Cell((int) Math.min(record, Integer.MAX_VALUE - 1), index));
  }

  /** The variable of a place in any dataset. */
  public static Optional<String> variableAt(Location location) {
    Cell cell = location.cell();
    return cell == null || !location.source().isDataset() || cell.column() < 0
        ? Optional.empty()
        : Stream.of(
                location
                    .source()
                    .text()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .split(Pattern.quote(BETWEEN)))
            .skip(cell.column())
            .findFirst();
  }

  @Override
  public List<Place> placesAt(Location location) {
    return Stream.concat(
            TrialSummary.placesAt(summaries, location).stream(), Stream.of(placeAt(location)))
        .toList();
  }

  /** Once it changes, nothing of its study is reused. */
  @Internal
  @Override
  public long print() {
    return Prints.with(0, path().toString());
  }
}
