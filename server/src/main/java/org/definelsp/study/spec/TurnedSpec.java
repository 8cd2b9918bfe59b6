package org.definelsp.study.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.standards.KnownVariables;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** Finds a table with a column for each variable, and its headers down the first column. */
final class TurnedSpec {
  private static final int MOST_ATTRIBUTES = 40;
  private static final int NAMES_TO_TELL_BY = 3;
  private static final List<String> ATTRIBUTES =
      List.of("label", "data-type", "length", "origin", "derivation", "source-variable");

  private TurnedSpec() {}

  static Optional<SpecSheet> in(Table table, Map<String, String> ownHeaders) {
    if (table.isDataset()) {
      return Optional.empty();
    }
    // Below the attributes may stand a row of mappings for each test.
    List<Row> filled =
        table.rows().stream().filter(row -> row.filledUpTo(1) > 0).limit(MOST_ATTRIBUTES).toList();
    int side = filled.stream().mapToInt(TurnedSpec::firstFilled).min().orElse(0);
    List<Row> attributes = filled.stream().filter(row -> isAttribute(row.text(side))).toList();
    if (attributes.size() < (filled.size() == MOST_ATTRIBUTES ? 2 : 1)) {
      return Optional.empty();
    }
    // A block of titles has such words too, and perhaps its keys in a row, but no row for each.
    return filled.stream()
        .filter(row -> namesVariables(row, side))
        .filter(
            names ->
                attributes.stream()
                    .anyMatch(
                        row -> row.index() != names.index() && 2 * row.filled() > names.filled()))
        .findFirst()
        .flatMap(
            names ->
                read(
                    table.turned(filled.get(filled.size() - 1).index() + 1),
                    side,
                    names.index(),
                    ownHeaders));
  }

  private static Optional<SpecSheet> read(
      Table turned, int side, int names, Map<String, String> ownHeaders) {
    Row header = turned.rows().get(side);
    Map<String, Integer> columns =
        new LinkedHashMap<>(new ColumnFinder(turned, header).find(SheetKind.VARIABLES, ownHeaders));
    if (!columns.containsKey("variable")) {
      // The corner may be empty, or name the dataset.
      columns.values().remove(names);
      columns.put("variable", names);
    }
    return SheetKind.VARIABLES.fits(columns.keySet(), false)
        ? Optional.of(new SpecSheet(turned, SheetKind.VARIABLES, header, columns))
        : Optional.empty();
  }

  private static int firstFilled(Row row) {
    return IntStream.range(0, row.width())
        .filter(column -> !row.text(column).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private static boolean isAttribute(String text) {
    // Down an ordinary table's first column stand names and numbers, which are turned down cheaply.
    if (RowMarks.isPlainName(text)) {
      String plain = Headers.plain(text);
      return ATTRIBUTES.stream()
          .anyMatch(name -> SheetKind.VARIABLES.layout().column(name).headers().contains(plain));
    }
    ColumnName name = ColumnName.of(text);
    return !name.has(HeaderWord.UNKNOWN) && name.meanings().stream().anyMatch(ATTRIBUTES::contains);
  }

  private static boolean namesVariables(Row row, int side) {
    List<String> cells =
        IntStream.range(side + 1, row.width())
            .mapToObj(row::text)
            .filter(text -> !text.isEmpty())
            .toList();
    return 10 * cells.stream().filter(ColumnSample::isName).count() >= 8L * cells.size()
        && known(cells.stream()) >= Math.max(NAMES_TO_TELL_BY, cells.size() / 4);
  }

  private static long known(Stream<String> names) {
    return names.distinct().filter(KnownVariables::has).count();
  }
}
