package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.query.Prints;
import org.definelsp.query.Unit;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.table.Row;
import org.definelsp.table.Table;
import org.definelsp.text.Cell;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;

/** One table of a spec: where its header is, what each column means, and its rows. */
public final class SpecSheet implements Unit {
  /** A column of so many rows that is empty in all is one finding, not one for each row. */
  private static final int ROWS_TO_CALL_EMPTY = 3;

  private static final List<String> WORTH_CALLING_EMPTY =
      List.of(
          "label",
          "data-type",
          "length",
          "origin",
          "method",
          "derivation",
          "pages",
          "codelist",
          "keys",
          "class",
          "nci-code",
          "term-code");

  private final Table table;
  private final SheetKind kind;
  private final Row header;
  private final Map<String, Integer> columns;

  /** Those that another sheet sends to SUPP--, such as AE.AETRTEM. */
  private final Set<String> qualifiers;

  final KeptFields fields;
  private final SpecRows packed;
  private final List<SpecRow> rows;
  private final Set<String> empty;
  private final int namingColumn;
  private final Lazy<Map<String, List<Integer>>> byTarget =
      Lazy.unrecorded(this::positionsByTarget);
  private final Lazy<Boolean> listsQnam =
      Lazy.unrecorded(() -> rows().stream().anyMatch(row -> row.field("variable").is("QNAM")));

  private final Lazy<BitSet> perTest = Lazy.unrecorded(() -> RowsPerTest.in(this, rows()));

  /** Set by the finder, before anything is asked of the sheet. */
  private volatile Map<String, String> ownHeaders = Map.of();

  private final Lazy<ColumnDoubt> doubt = Lazy.unrecorded(() -> ColumnDoubt.of(this, ownHeaders));
  private final Lazy<Long> print = Lazy.unrecorded(this::makePrint);
  private final Lazy<long[]> rowPrints = Lazy.unrecorded(this::printRows);

  /** The last spec that began with this sheet, which an edit to another file leaves as it is. */
  volatile @Nullable Spec spec;

  /** The same for the codelists. */
  volatile @Nullable SpecCodelists codelists;

  SpecSheet(Table table, SheetKind kind, Row header, Map<String, Integer> columns) {
    this(table, kind, header, columns, Set.of());
  }

  private SpecSheet(
      Table table,
      SheetKind kind,
      Row header,
      Map<String, Integer> columns,
      Set<String> qualifiers) {
    this.qualifiers = qualifiers;
    this.table = table;
    this.kind = kind;
    this.header = header;
    this.columns = columns;
    this.namingColumn =
        Stream.of("display", "term", "variable", "id", "dataset")
            .filter(columns::containsKey)
            .findFirst()
            .map(columns::get)
            .orElse(0);
    this.fields = new KeptFields(header.index(), table.rows().size());
    this.packed = new SheetRows(this).read();
    this.rows = packed.forTableOf(packed.size());
    this.empty =
        WORTH_CALLING_EMPTY.stream()
            .filter(
                name ->
                    has(name)
                        && rows.size() >= ROWS_TO_CALL_EMPTY
                        && rows.stream().allMatch(row -> row.written(name).isMissing()))
            .collect(Collectors.toSet());
  }

  public Table table() {
    return table;
  }

  public SheetKind kind() {
    return kind;
  }

  public Row header() {
    return header;
  }

  /** The line that says how many cells the others have: the header, or the names if turned. */
  @Internal
  public Row writtenHeader() {
    return table.isTurned() ? table.asWritten().rows().get(column("variable")) : header;
  }

  /** Of a turned table, the filled lines of the file after that of the names. */
  @Internal
  public List<Row> linesBelowNames() {
    return table.asWritten().rows().stream()
        .skip(column("variable") + 1L)
        .filter(line -> line.filledUpTo(1) > 0)
        .toList();
  }

  /** The title or header of a table of codelists below the variables, which is not read. */
  @Internal
  public Optional<Location> codelistsBelow() {
    List<Row> all = table.rows();
    return packed.codelistsBelow().map(index -> table.location(all.get(index), 0));
  }

  /** The position of each column of the layout that the table has. */
  public Map<String, Integer> columns() {
    return columns;
  }

  public int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  SpecSheet namedBy(Map<String, String> own) {
    ownHeaders = own;
    return this;
  }

  @Internal
  public ColumnDoubt doubt() {
    return doubt.get();
  }

  /** The sheet as it is read where these variables are known to be qualifiers. */
  SpecSheet withQualifiers(Set<String> names) {
    return rows.stream()
            .anyMatch(row -> names.contains(row.datasetId() + "." + row.field("variable").text()))
        ? new SpecSheet(table, kind, header, columns, names).namedBy(ownHeaders)
        : this;
  }

  /**
   * The sheet with a column that a sheet of the same header has, and its own cells did not show.
   */
  SpecSheet withColumnOf(SpecSheet other, String name) {
    int position = other.column(name);
    if (has(name)
        || columns.containsValue(position)
        || !header.text(position).equals(other.header.text(position))) {
      return this;
    }
    Map<String, Integer> more = new LinkedHashMap<>(columns);
    more.put(name, position);
    return new SpecSheet(table, kind, header, more, qualifiers).namedBy(ownHeaders);
  }

  boolean isSaidToBeQualifier(String dataset, String name) {
    return !qualifiers.isEmpty() && qualifiers.contains(dataset + "." + name);
  }

  SpecRows packed() {
    return packed;
  }

  /** The column whose cell names a row. */
  int namingColumn() {
    return namingColumn;
  }

  /** Whether its SUPP-- datasets are listed by their own variables, and not by qualifiers. */
  boolean listsQnam() {
    return listsQnam.get();
  }

  boolean switchesOff(String id) {
    table.source().noteRead();
    return packed.switchedOff().contains(id);
  }

  /** Whether the header or the cells show that its labels are no remarks, nor a source's. */
  boolean isSureOfLabels() {
    boolean called = ColumnName.of(header.text(column("label"))).has(HeaderWord.LABEL);
    if (kind != SheetKind.VARIABLES) {
      // A table made for define.xml calls a dataset's label its description.
      return called
          || kind != SheetKind.DATASETS
          || has("purpose")
          || has("repeating")
          || ownHeaders.containsKey("label");
    }
    if (ownHeaders.containsKey("label") || (called && column("label") > column("variable"))) {
      return true;
    }
    List<Row> sample = ColumnSample.rowsBelow(table, header);
    return ColumnSample.of(header, column("label"), sample)
            .asLabelsOf(ColumnSample.of(header, column("variable"), sample))
        > 0.8;
  }

  public boolean isAlwaysEmpty(String name) {
    return empty.contains(name);
  }

  public List<SpecRow> rows() {
    table.source().noteRead();
    return rows;
  }

  /** Of all that it tells without a look at its rows. */
  @Internal
  @Override
  public long print() {
    return print.get();
  }

  private long makePrint() {
    String facts =
        String.join(
            " ",
            table.source().path().toString(),
            table.name(),
            table.separator() + kind.name() + header.index(),
            columns.toString() + mapsPerTest(),
            doubt().toString(),
            new TreeSet<>(empty).toString());
    return Prints.with(
        Prints.with(table.printOf(header, Prints.with(0, facts)), listsQnam()),
        table.source().encoding().hashCode());
  }

  long printOf(SpecRow row) {
    int position = positionOf(row.row());
    return position < 0 ? print() : rowPrints.get()[position];
  }

  @SuppressWarnings("ReferenceEquality") // A position counts only in the sheet's own list.
  long printAt(List<SpecRow> list, int position) {
    return list == rows ? rowPrints.get()[position] : printOf(list.get(position));
  }

  private long[] printRows() {
    long[] prints = new long[rows.size()];
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < prints.length; i++) {
      SpecRow row = rows.get(i);
      long own = table.printOf(row.row(), Prints.with(print(), row.shiftedFrom()));
      own = Prints.with(Prints.with(own, row.dataset().text()), row.dataset().state().ordinal());
      own = row.first().index() == row.row().index() ? own : table.printOf(row.first(), own);
      own = Prints.with(own, packed.isQualifier(row.row()));
      // A row that is there twice is two units.
      while (!taken.add(own)) {
        own = Prints.with(own, i);
      }
      prints[i] = own;
    }
    return prints;
  }

  /** Where a row is in {@link #rows}; negative if it is not there. */
  int positionOf(Row row) {
    return packed.positionOf(row);
  }

  /** False for a table that looks like one of variables, but lacks their names. */
  public boolean isReadable() {
    return kind != SheetKind.VARIABLES || has("variable");
  }

  /** Whether a target may have several rows, one for each variable that it is mapped from. */
  public boolean mapsSources() {
    return has("source-variable");
  }

  /** Whether it maps some target once for each test, parameter or qualifier. */
  boolean mapsPerTest() {
    return !perTest.get().isEmpty();
  }

  /** Whether an earlier row has the same target, but for another test. */
  @Internal
  public boolean isForAnotherTest(SpecRow row) {
    if (!mapsPerTest()) {
      return false;
    }
    table.source().noteRead();
    int position = positionOf(row.row());
    return position >= 0 && perTest.get().get(position);
  }

  /** The rows that map sources to a row's variable; that row alone if the table has no sources. */
  @Internal
  public List<SpecRow> mappingsOf(SpecRow row, String variable) {
    boolean several = mapsSources() || mapsPerTest();
    if (several) {
      table.source().noteRead();
    }
    return several
        ? byTarget.get().getOrDefault(row.datasetId() + "." + variable, List.of()).stream()
            .map(rows::get)
            .toList()
        : List.of(row);
  }

  private Map<String, List<Integer>> positionsByTarget() {
    Map<String, List<Integer>> positions = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      SpecRow row = rows.get(i);
      String variable = row.field("variable").text().toUpperCase(Locale.ROOT);
      positions
          .computeIfAbsent(row.datasetId() + "." + variable, first -> new ArrayList<>(1))
          .add(i);
    }
    return positions;
  }

  public Field heading(String name) {
    return CellField.of(table, header, column(name));
  }

  public Location location() {
    return table.location(header, columns.values().stream().findFirst().orElse(0));
  }

  private String whereHeader() {
    return table.isTurned()
        ? "headers in column " + Cell.columnName(header.index())
        : "header in row " + (header.index() + 1);
  }

  private String countVariables() {
    VariableCount count = VariableCount.of(List.of(this));
    return Words.count(count.variables(), "variable")
        + (count.qualifiers() == 0 ? "" : " and " + Words.count(count.qualifiers(), "qualifier"));
  }

  /** How it was read, for {@code --verbose}. */
  public String describe() {
    return kind.layout().title()
        + ", "
        + (kind == SheetKind.STUDY ? "" : whereHeader() + ", ")
        + (kind == SheetKind.VARIABLES ? countVariables() : Words.count(rows.size(), "row"))
        + columns.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(
                column ->
                    column.getKey()
                        + " = "
                        + (table.isTurned()
                            ? "row " + (column.getValue() + 1)
                            : Cell.columnName(column.getValue()))
                        + " "
                        + Words.quote(header.text(column.getValue())))
            .collect(Collectors.joining(", ", columns.isEmpty() ? "" : ": ", ""));
  }
}
