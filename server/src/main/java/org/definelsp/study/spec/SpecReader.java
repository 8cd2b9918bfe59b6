package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.ItemRef;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.study.ValueList;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of a spec into the parts of the model. */
final class SpecReader {
  private static final SpecNode.Shape REF =
      new SpecNode.Shape(
              Property.ORDER,
              Property.MANDATORY,
              Property.KEY_SEQUENCE,
              Property.METHOD,
              Property.ROLE,
              Property.NO_DATA)
          .with(
              Property.NON_STANDARD,
              row ->
                  Spec.isQualifier(row)
                      ? FixedField.of("Yes", row.location())
                      : row.field("non-standard"))
          .withOid(Property.ITEM);
  private static final SpecNode.Shape DATASET =
      new SpecNode.Shape(
              Property.LABEL,
              Property.CLASS,
              Property.SUBCLASS,
              Property.STRUCTURE,
              Property.PURPOSE,
              Property.REPEATING,
              Property.REFERENCE_DATA,
              Property.STANDARD,
              Property.NON_STANDARD,
              Property.NO_DATA,
              Property.COMMENT)
          .with(Property.KEYS, SpecReader::keys);

  private final List<SpecSheet> sheets;
  private final SpecDefinitions definitions;
  private final SpecValueLevel valueLevel;
  private final SpecItems items;

  SpecReader(List<SpecSheet> sheets) {
    this.sheets = sheets;
    this.definitions = new SpecDefinitions(sheets);
    this.valueLevel = new SpecValueLevel(sheets);
    this.items = new SpecItems(definitions, valueLevel);
  }

  Parts read() {
    Map<String, SpecRow> listed = new HashMap<>();
    Spec.rows(sheets, SheetKind.DATASETS).forEach(row -> listed.putIfAbsent(row.datasetId(), row));
    // Each sheet's version of a dataset is its own.
    Map<List<Object>, List<SpecRow>> byDataset =
        Spec.rows(sheets, SheetKind.VARIABLES).stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.sheet(), row.datasetId()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    boolean shared =
        byDataset.values().stream()
            .flatMap(List::stream)
            .anyMatch(row -> row.field("common").isSet() && !row.field("common").isNo());
    List<Dataset> datasets =
        byDataset.values().stream()
            .map(rows -> dataset(rows, listed.get(rows.get(0).datasetId()), shared))
            .toList();
    List<ValueList> valueLists = valueLevel.lists(items);
    Set<String> names = datasets.stream().map(Dataset::id).collect(Collectors.toSet());
    SpecSheet main =
        sheets.stream()
            .min(
                Comparator.comparing(
                    sheet ->
                        sheet.kind() == SheetKind.DATASETS
                            ? 0
                            : sheet.kind() == SheetKind.VARIABLES ? 1 : 2))
            .orElseThrow();
    return new Parts(
        definitions.study(main),
        main.location(),
        !listed.isEmpty()
            && names.contains("DM")
            && Stream.of("TS", "TA", "TE").anyMatch(names::contains),
        definitions.standards(main),
        datasets,
        items.all(),
        valueLists,
        valueLevel.clauses(),
        definitions.codelists(items.all()),
        definitions.methods(),
        definitions.comments(),
        definitions.documents(),
        List.of(),
        List.of(),
        List.of());
  }

  private Dataset dataset(List<SpecRow> rows, @Nullable SpecRow listing, boolean sharesColumns) {
    SpecRow first = rows.get(0);
    SpecSheet sheet = first.sheet();
    Set<String> names = new HashSet<>();
    List<ItemRef> refs = new ArrayList<>();
    boolean unordered = numbersEachTest(rows);
    Set<String> alone =
        rows.stream()
            .map(row -> row.field("variable").text().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    for (SpecRow row : rows) {
      String name = row.field("variable").text().toUpperCase(Locale.ROOT);
      if (RowMarks.namesSeveral(row.field("variable").text())) {
        row.names().stream()
            .filter(each -> !alone.contains(each) && names.add(each))
            .forEach(each -> refs.add(refToOneOf(row, each)));
      } else if (names.add(name) || !(sheet.mapsSources() || sheet.isForAnotherTest(row))) {
        List<SpecRow> ofOtherTests =
            sheet.mapsPerTest()
                ? sheet.mappingsOf(row, name).stream().filter(sheet::isForAnotherTest).toList()
                : List.of();
        String oid = items.add(row, row.datasetId() + "." + name, ofOtherTests);
        SpecNode ref = new SpecNode(row, REF, oid);
        refs.add(
            new ItemRef(unordered ? ref.with(Property.ORDER, row.unstated()) : ref, List.of()));
      }
    }
    SpecNode node =
        listing == null
            ? new SpecNode(new SpecRow(sheet, sheet.header(), first.dataset(), sheet.header(), -1))
            : new SpecNode(listing, DATASET);
    Field name = listing == null ? first.dataset() : listing.dataset();
    boolean group = DatasetNames.isGroup(name.text());
    // A table of sources and targets, or one with no identifier, has only those that take work.
    boolean whole =
        ((listing != null
                    && (names.contains("STUDYID")
                        || ((sheet.has("length") || sheet.has("data-type"))
                            && Stream.of("DOMAIN", "USUBJID").anyMatch(names::contains))))
                || (names.contains("STUDYID")
                    && !sheet.mapsSources()
                    && (sheet.has("length") || !sheet.has("dataset"))))
            && rows.stream().allMatch(row -> row.names().size() == 1)
            && !group
            && !rows.stream().allMatch(row -> sheet.packed().isQualifier(row.row()))
            && !(sharesColumns && !first.datasetId().equals("ADSL"));
    return new Dataset(
        node.with(
                Property.NAME,
                group ? new SpecValues.Read(name, Field.State.BROKEN, name.text()) : name)
            .with(Property.OID, first.datasetId())
            .whole(whole),
        refs,
        List.of(),
        List.of());
  }

  private ItemRef refToOneOf(SpecRow row, String name) {
    SpecNode ref = new SpecNode(row, REF, items.addOneOf(row, name));
    return new ItemRef(
        ref.with(Property.ORDER, row.unstated()).with(Property.KEY_SEQUENCE, row.unstated()),
        List.of());
  }

  /** Whether the numbers begin again for each test, so that they order no variables. */
  private static boolean numbersEachTest(List<SpecRow> rows) {
    SpecSheet sheet = rows.get(0).sheet();
    if (!sheet.has("order") || !sheet.mapsPerTest()) {
      return false;
    }
    Map<String, String> names = new HashMap<>();
    for (SpecRow row : rows) {
      String name = row.field("variable").text().toUpperCase(Locale.ROOT);
      Field order = row.field("order");
      if (order.isSet() && !names.computeIfAbsent(order.text(), first -> name).equals(name)) {
        return rows.stream().anyMatch(sheet::isForAnotherTest);
      }
    }
    return false;
  }

  static Dataset withoutVariables(SpecRow listing) {
    SpecNode node = new SpecNode(listing, DATASET).with(Property.NAME, listing.dataset());
    return new Dataset(
        node.with(Property.OID, listing.datasetId()), List.of(), List.of(), List.of());
  }

  /** The guides write two hyphens for a domain's code. */
  private static Field keys(SpecRow row) {
    Field keys = row.field("keys");
    return keys.isSet() && keys.text().contains("--") && row.datasetId().length() == 2
        ? FixedField.of(keys.text().replace("--", row.datasetId()), keys.location())
        : keys;
  }
}
