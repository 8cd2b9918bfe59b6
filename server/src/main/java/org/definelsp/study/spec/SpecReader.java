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
import org.definelsp.study.Item;
import org.definelsp.study.ItemRef;
import org.definelsp.study.Origin;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.study.ValueList;
import org.definelsp.table.Headers;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of a spec into the parts of the model. */
final class SpecReader {
  private final List<SpecSheet> sheets;
  private final SpecDefinitions definitions;
  private final SpecValueLevel valueLevel;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> oids = new HashSet<>();

  SpecReader(List<SpecSheet> sheets) {
    this.sheets = sheets;
    this.definitions = new SpecDefinitions(sheets);
    this.valueLevel = new SpecValueLevel(sheets);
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
    List<ValueList> valueLists = valueLevel.lists(this::item);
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
        items,
        valueLists,
        valueLevel.clauses(),
        definitions.codelists(items),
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
    for (SpecRow row : rows) {
      String name = row.field("variable").text().toUpperCase(Locale.ROOT);
      if (names.add(name) || !sheet.mapsSources()) {
        refs.add(
            new ItemRef(
                new SpecNode(
                        row,
                        Property.ORDER,
                        Property.MANDATORY,
                        Property.KEY_SEQUENCE,
                        Property.METHOD,
                        Property.ROLE,
                        Property.NO_DATA)
                    .with(
                        Property.NON_STANDARD,
                        Spec.isQualifier(row)
                            ? FixedField.of("Yes", row.location())
                            : row.field("non-standard"))
                    .with(
                        Property.ITEM,
                        item(row, row.datasetId() + "." + name, row.field("variable"))),
                List.of()));
      }
    }
    SpecNode node =
        listing == null
            ? new SpecNode(new SpecRow(sheet, sheet.header(), first.dataset(), sheet.header(), -1))
            : new SpecNode(
                listing,
                Property.LABEL,
                Property.CLASS,
                Property.SUBCLASS,
                Property.STRUCTURE,
                Property.PURPOSE,
                Property.KEYS,
                Property.REPEATING,
                Property.REFERENCE_DATA,
                Property.STANDARD,
                Property.NON_STANDARD,
                Property.NO_DATA,
                Property.COMMENT);
    // A table of sources and targets often has only those that take work.
    boolean whole =
        (listing != null
                || (names.contains("STUDYID")
                    && !sheet.mapsSources()
                    && (sheet.has("length") || !sheet.has("dataset"))))
            && !(sharesColumns && !first.datasetId().equals("ADSL"));
    return new Dataset(
        node.with(Property.NAME, listing == null ? first.dataset() : listing.dataset())
            .with(Property.OID, first.datasetId())
            .whole(whole),
        refs,
        List.of(),
        List.of());
  }

  /** Adds the item that a row describes, and returns its OID. */
  private String item(SpecRow row, String wantedOid, Field name) {
    String oid = oids.add(wantedOid) ? wantedOid : wantedOid + " " + items.size();
    Field codelist = row.field("codelist");
    Field origin = row.field("origin");
    Field derivation =
        row.sheet().has("derivation") || row.sheet().has("method")
            ? row.field("derivation")
            : row.field("comment");
    boolean twoInOne =
        !row.sheet().has("format")
            && codelist.isKnown()
            && Headers.plain(row.sheet().heading("codelist").text()).contains("format");
    SpecNode node =
        new SpecNode(
                row,
                Property.LABEL,
                Property.DATA_TYPE,
                Property.LENGTH,
                Property.DIGITS,
                Property.FORMAT,
                Property.COMMENT,
                Property.ORIGIN,
                Property.ASSIGNED_VALUE)
            .with(Property.OID, oid)
            .with(Property.NAME, name)
            .with(Property.DERIVATION, derivation)
            .with(Property.CODELIST, definitions.reference(codelist))
            .with(
                Property.VALUE_LIST,
                row.sheet().kind() == SheetKind.VARIABLES
                    ? valueLevel.listOf(row)
                    : FixedField.unstated(row.location()));
    if (twoInOne) {
      node.with(
          Property.FORMAT,
          codelist.isSet() && !SpecValues.isFormat(codelist.text())
              ? FixedField.unstated(row.location())
              : codelist);
    }
    Field predecessor =
        origin.text().matches("[A-Z0-9]{2,8}\\.\\w+")
            ? origin
            : row.sheet().has("predecessor")
                ? row.field("predecessor")
                : origin.text().equalsIgnoreCase("Predecessor") && row.sheet().has("derivation")
                    ? derivation
                    : FixedField.unstated(row.location());
    Field pages = row.field("first-page").isSet() ? row.field("first-page") : row.field("pages");
    items.add(
        new Item(
            node,
            origin.isSet() || predecessor.isSet()
                ? List.of(
                    new Origin(
                        new SpecNode(row, Property.ORIGIN, Property.ORIGIN_SOURCE)
                            .with(Property.PREDECESSOR, predecessor)
                            .with(Property.PAGES, pages),
                        List.of()))
                : List.of()));
    return oid;
  }
}
