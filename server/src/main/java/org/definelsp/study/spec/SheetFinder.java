package org.definelsp.study.spec;

import static org.definelsp.study.spec.ColumnFinder.share;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.standards.KnownVariables;
import org.definelsp.study.Field;
import org.definelsp.table.Headers;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/**
 * Tells what a table of a spec lists, by its headers, its name and, where those are ambiguous, its
 * content.
 */
public record SheetFinder(
    Map<SheetKind, Map<String, String>> ownHeaders, @Internal List<SheetSetting> settings) {
  static final int DEEPEST_HEADER = 40;
  private static final Pattern CDISC_NAME =
      Pattern.compile(
          "(?i)STUDYID|USUBJID|DOMAIN|PARAMCD|AVAL|QNAM|[A-Z]{2}(SEQ|TESTCD|TERM|TRT|ORRES|STDTC|DECOD)");
  private static final Pattern UPPER_NAME = Pattern.compile("[A-Z][A-Z0-9_]*");
  private static final Set<String> OF_A_REPORT =
      Set.of("message", "severity", "ruleid", "pinnacle21id");

  public SheetFinder(Map<SheetKind, Map<String, String>> ownHeaders) {
    this(ownHeaders, List.of());
  }

  @Internal
  public boolean ignores(Table table) {
    return settingOf(table).filter(SheetSetting::ignored).isPresent();
  }

  boolean isConfigured(Table table) {
    return settingOf(table).isPresent();
  }

  private Optional<SheetSetting> settingOf(Table table) {
    return settings.stream().filter(setting -> setting.isFor(table)).findFirst();
  }

  /**
   * Empty if it is no table of a spec. With {@code known}, the user has said that the file is one.
   */
  public Optional<SpecSheet> find(Table table, boolean known) {
    return settingOf(table)
        .map(setting -> setting.read(table, ownHeaders))
        .orElseGet(() -> guess(table, known))
        .map(sheet -> sheet.namedBy(ownHeaders.getOrDefault(sheet.kind(), Map.of())));
  }

  private Optional<SpecSheet> guess(Table table, boolean known) {
    List<SheetKind> named =
        Arrays.stream(SheetKind.values())
            .filter(kind -> kind.prefixIn(table.name()).isPresent())
            .toList();
    List<Row> top = table.rows().subList(0, Math.min(DEEPEST_HEADER, table.rows().size()));
    if (named.contains(SheetKind.STUDY) && isCover(table, top)) {
      return Optional.of(new SpecSheet(table, SheetKind.STUDY, top.get(0), Map.of()));
    }
    Optional<SpecSheet> turned =
        TurnedSpec.in(table, ownHeaders.getOrDefault(SheetKind.VARIABLES, Map.of()));
    if (turned.isPresent()) {
      return turned;
    }
    Optional<SpecSheet> nameless = Optional.empty();
    for (Row row : top) {
      if (row.filled() < 2) {
        continue;
      }
      if (IntStream.range(0, row.width())
              .filter(column -> OF_A_REPORT.contains(Headers.plain(row.text(column))))
              .count()
          > 1) {
        return Optional.empty();
      }
      for (SheetKind kind :
          Stream.concat(named.stream(), Arrays.stream(SheetKind.values())).distinct().toList()) {
        Map<String, Integer> columns =
            new ColumnFinder(table, row).find(kind, ownHeaders.getOrDefault(kind, Map.of()));
        boolean hinted =
            named.contains(kind)
                || OwnHeaders.areIn(ownHeaders.getOrDefault(kind, Map.of()), columns, row)
                || (kind == SheetKind.VALUE_LEVEL
                    && columns.containsKey("where-clause")
                    && share(table, row, columns.get("where-clause"), value -> true, true) > 0.9
                    && !columns.containsKey("source-variable")
                    && !Headers.plain(row.text(columns.get("where-clause"))).equals("condition"));
        if ((kind.fits(columns.keySet(), hinted) || isEnough(kind, table, row, columns, hinted))
            && !(kind == SheetKind.DATASETS && listsVariables(table, row, columns))
            && (kind != SheetKind.VARIABLES
                || known
                || hinted
                || isAboutCdisc(table, row, columns))) {
          boolean other =
              kind == SheetKind.VARIABLES
                  && !known
                  && !ownHeaders.containsKey(kind)
                  && (SideSheets.isForeign(table, row, columns)
                      || (!hinted && SideSheets.listsSomethingElse(table, row, columns)));
          return other
              ? Optional.empty()
              : Optional.of(
                  new SpecSheet(
                      table,
                      kind,
                      row,
                      kind == SheetKind.VARIABLES
                          ? DatasetTitles.withColumn(table, row, columns)
                          : columns));
        }
        if (kind == SheetKind.VARIABLES
            && nameless.isEmpty()
            && lacksOnlyNames(table, row, columns, hinted || known)) {
          nameless = Optional.of(new SpecSheet(table, kind, row, columns));
        }
      }
    }
    return nameless;
  }

  /** Whether the cells make up for the columns that a table of this kind usually has. */
  private static boolean isEnough(
      SheetKind kind, Table table, Row header, Map<String, Integer> columns, boolean hinted) {
    if (kind == SheetKind.VALUE_LEVEL) {
      return (hinted || Headers.plain(table.name()).contains("param"))
          && columns.containsKey("variable")
          && SpecValueLevel.isKey(header.text(columns.getOrDefault("where-value", -1)));
    }
    if (kind != SheetKind.VARIABLES || !kind.fits(columns.keySet(), true)) {
      return false;
    }
    ColumnSample names =
        ColumnSample.of(
                header, columns.getOrDefault("variable", -1), ColumnSample.rowsBelow(table, header))
            .ofTargets();
    return names.asStandardNames() >= 0.5
        && names.distinct(KnownVariables::has) > 2
        && (names.name().isOfTargets()
            || (!columns.containsKey("dataset") && names.repeats() == 0));
  }

  /** A listing of contents may be named as a list of datasets is, but repeats each of them. */
  private static boolean listsVariables(Table table, Row header, Map<String, Integer> columns) {
    List<Row> rows = ColumnSample.rowsBelow(table, header);
    return ColumnSample.of(header, columns.getOrDefault("dataset", -1), rows).repeats() > 0.5
        && IntStream.range(0, header.width())
            .anyMatch(column -> ColumnSample.of(header, column, rows).asStandardNames() > 0.5);
  }

  /** Many a table's name ends in "study" or "define", and has a row for STUDYID. */
  private static boolean isCover(Table table, List<Row> top) {
    Map<String, Field> facts = StudyFacts.in(table, top);
    boolean exact = SheetKind.STUDY.prefixIn(table.name()).filter(String::isEmpty).isPresent();
    return facts.size() > (exact ? 0 : 1);
  }

  private static boolean lacksOnlyNames(
      Table table, Row header, Map<String, Integer> columns, boolean vouched) {
    long others =
        Stream.of("dataset", "label", "data-type", "length", "origin", "codelist", "derivation")
            .filter(columns::containsKey)
            .count();
    return !columns.containsKey("variable")
        && others >= (vouched ? 2 : 3)
        && (vouched
            || IntStream.range(0, header.width())
                .anyMatch(
                    column ->
                        share(table, header, column, CDISC_NAME.asMatchPredicate(), false) > 0)
            || columns.containsKey("origin"));
  }

  /** Other projects describe variables too. */
  private static boolean isAboutCdisc(Table table, Row header, Map<String, Integer> columns) {
    int variable = columns.getOrDefault("variable", -1);
    return share(
                table,
                header,
                variable,
                cell -> CDISC_NAME.matcher(TargetCell.nameIn(cell)).matches(),
                false)
            > 0
        || (Stream.of("dataset", "origin").anyMatch(columns::containsKey)
            && share(table, header, variable, UPPER_NAME.asMatchPredicate(), false) >= 0.5);
  }
}
