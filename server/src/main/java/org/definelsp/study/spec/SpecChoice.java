package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.standards.KnownVariables;
import org.definelsp.standards.SdtmModel;
import org.definelsp.study.FoundSheets;
import org.definelsp.study.LeftOut;
import org.definelsp.study.LeftOut.Reason;
import org.definelsp.table.Table;

/** Weighs the sheets of a workbook against each other, to tell which of them are the spec. */
@Internal
public final class SpecChoice {
  private final SheetFinder finder;
  private final FoundSheets known;
  private final List<SpecSheet> sheets;
  private final List<LeftOut> leftOut = new ArrayList<>();
  private final Set<String> qualifiers = new HashSet<>();

  /**
   * @param found the sheets that are of a spec, each by its own evidence
   * @param others the tables that are of no known kind
   */
  public SpecChoice(
      List<SpecSheet> found, List<Table> others, SheetFinder finder, FoundSheets known) {
    this.known = known;
    this.finder = finder;
    this.sheets = new ArrayList<>(found);
    if (found.size() + others.size() < 2 || variables().findAny().isEmpty()) {
      return;
    }
    Set<String> described = datasetsOf(variables());
    others.forEach(table -> reconsider(table, described));
    List<SpecSheet> kept = SideSheets.without(List.copyOf(sheets));
    qualifiers.addAll(qualifiersIn(variables().filter(sheet -> !kept.contains(sheet))));
    leave(sheet -> !kept.contains(sheet), Reason.REPEATS);
    leave(Bystanders.among(variables().toList())::contains, Reason.OTHER_LIST);
    if (!qualifiers.isEmpty()) {
      sheets.replaceAll(
          sheet -> sheet.kind() == SheetKind.VARIABLES ? sheet.withQualifiers(qualifiers) : sheet);
    }
    leave(sheet -> !sheet.isReadable() && !isNamedAsOurs(sheet.table()), Reason.UNKNOWN_HEADERS);
    variables()
        .filter(sheet -> sheet.has("selected"))
        .findFirst()
        .ifPresent(
            first ->
                sheets.replaceAll(
                    sheet ->
                        sheet.kind() == SheetKind.VARIABLES && !finder.isConfigured(sheet.table())
                            ? sheet.withColumnOf(first, "selected")
                            : sheet));
    Set<String> off = Spec.switchedOff(sheets);
    if (!off.isEmpty() && !off.containsAll(described)) {
      leave(
          sheet ->
              sheet.kind() == SheetKind.VARIABLES
                  && !sheet.rows().isEmpty()
                  && off.containsAll(datasetsOf(Stream.of(sheet))),
          Reason.SWITCHED_OFF);
    }
  }

  public List<SpecSheet> sheets() {
    return sheets;
  }

  /** Whether the list of datasets marks a sheet of any kind as not in use. */
  public boolean switchesOff(Table table) {
    return Spec.switchedOff(sheets).contains(table.name().toUpperCase(Locale.ROOT));
  }

  public List<LeftOut> leftOut() {
    return leftOut;
  }

  public static boolean isNamedAsDataset(Table table) {
    return SdtmModel.isDomainCode(table.name())
        || table.name().matches("AD[A-Z0-9]{2,6}|SUPP[A-Z]{2,4}");
  }

  private static boolean isNamedAsOurs(Table table) {
    return isNamedAsDataset(table)
        || Stream.of(SheetKind.values())
            // A cover and a table of contents often have nothing to check.
            .filter(kind -> kind != SheetKind.STUDY && kind != SheetKind.DATASETS)
            .anyMatch(kind -> kind.prefixIn(table.name()).isPresent());
  }

  private Stream<SpecSheet> variables() {
    return sheets.stream()
        .filter(sheet -> sheet.kind() == SheetKind.VARIABLES && !sheet.table().hidden())
        .filter(sheet -> !sheet.rows().isEmpty());
  }

  /** A trace may be all that says which of a dataset's variables go to SUPP--. */
  private static Set<String> qualifiersIn(Stream<SpecSheet> traces) {
    return traces
        .flatMap(sheet -> sheet.rows().stream())
        .filter(row -> row.datasetId().startsWith("SUPP"))
        .filter(row -> !KnownVariables.has(row.field("variable").text()))
        .map(row -> row.datasetId().substring("SUPP".length()) + "." + row.field("variable").text())
        .collect(Collectors.toSet());
  }

  private static Set<String> datasetsOf(Stream<SpecSheet> some) {
    return some.flatMap(sheet -> sheet.rows().stream())
        .map(SpecRow::datasetId)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * A dataset's sheet may still be as it was copied from a guide, or have as little in it as a side
   * sheet. Among the study's own it is one of them, unless another describes its dataset.
   */
  private void reconsider(Table table, Set<String> described) {
    if (table.hidden()
        || table.rows().stream().filter(row -> row.filledUpTo(1) > 0).limit(2).count() < 2) {
      return;
    }
    Optional<SpecSheet> listing =
        known
            .spec(table, true, finder)
            .filter(sheet -> sheet.kind() == SheetKind.VARIABLES && sheet.isReadable());
    if (listing.isEmpty()) {
      note(table, isNamedAsOurs(table) ? Reason.UNKNOWN_HEADERS : Reason.UNRELATED);
    } else if (listing.get().rows().isEmpty()) {
      note(table, isNamedAsOurs(table) ? Reason.NO_ROWS : Reason.UNRELATED);
    } else if (isOfAnotherDataset(listing.get(), described)) {
      sheets.add(listing.get());
    } else {
      qualifiers.addAll(qualifiersIn(listing.stream()));
      note(table, Reason.OTHER_LIST);
    }
  }

  private boolean isOfAnotherDataset(SpecSheet sheet, Set<String> described) {
    Set<String> its = datasetsOf(Stream.of(sheet));
    String dataset = its.iterator().next();
    return its.size() == 1
        && !dataset.isEmpty()
        && !described.contains(dataset)
        && sheet.rows().stream().anyMatch(row -> ColumnSample.isName(row.field("variable").text()))
        && (SideSheets.isNamedAfter(sheet.table(), dataset) || isNamedAsTheOthers(sheet))
        && !SideSheets.isForm(sheet.table(), sheet.header(), sheet.columns());
  }

  /** Such as "ADTTE Traceability", where all sheets of variables have such a name. */
  private boolean isNamedAsTheOthers(SpecSheet sheet) {
    return variables().map(SpecChoice::patternOfName).allMatch(patternOfName(sheet)::equals);
  }

  private static String patternOfName(SpecSheet sheet) {
    return sheet.table().name().replace(sheet.rows().get(0).datasetId(), "*");
  }

  /** What the configuration says of a sheet holds against any evidence. */
  private void leave(Predicate<SpecSheet> test, Reason reason) {
    List<SpecSheet> left =
        sheets.stream().filter(test).filter(sheet -> !finder.isConfigured(sheet.table())).toList();
    sheets.removeAll(left);
    left.stream()
        .filter(sheet -> !sheet.table().hidden())
        .forEach(sheet -> note(sheet.table(), reason));
  }

  private void note(Table table, Reason reason) {
    leftOut.add(new LeftOut(table.location(table.rows().get(0), 0), table.name(), reason));
  }
}
