package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.Item;
import org.definelsp.study.Origin;
import org.definelsp.study.Property;
import org.definelsp.table.Headers;

/** The items that a spec's rows of variables and of value-level metadata describe. */
final class SpecItems {
  private static final Pattern QUALIFIED = Pattern.compile("[A-Z0-9]{2,8}\\.\\w+");
  private static final SpecNode.Shape ORIGIN =
      new SpecNode.Shape(Property.ORIGIN, Property.ORIGIN_SOURCE)
          .with(Property.PREDECESSOR, SpecItems::predecessor)
          .with(
              Property.PAGES,
              row -> row.field(row.field("first-page").isSet() ? "first-page" : "pages"));

  private static final List<Property> PER_TEST =
      List.of(
          Property.LABEL,
          Property.DATA_TYPE,
          Property.LENGTH,
          Property.DIGITS,
          Property.FORMAT,
          Property.CODELIST,
          Property.ASSIGNED_VALUE);

  private final SpecNode.Shape shape;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> oids = new HashSet<>();

  SpecItems(SpecDefinitions definitions, SpecValueLevel valueLevel) {
    shape =
        new SpecNode.Shape(
                Property.LABEL,
                Property.DATA_TYPE,
                Property.DIGITS,
                Property.COMMENT,
                Property.ORIGIN,
                Property.ASSIGNED_VALUE)
            .withOid(Property.OID)
            .with(
                Property.NAME,
                row -> isColumn(row) ? row.field("variable") : SpecValueLevel.name(row))
            .with(Property.LENGTH, CellTypes::length)
            .with(Property.FORMAT, SpecItems::format)
            .with(Property.DERIVATION, SpecItems::derivation)
            .withLink(Property.CODELIST, definitions::reference)
            .withLink(
                Property.VALUE_LIST,
                row -> isColumn(row) ? valueLevel.listOf(row) : row.unstated());
  }

  /** A row has one origin. */
  private static final class Origins extends OnDemand<Origin> {
    private final SpecNode item;

    Origins(SpecNode item) {
      this.item = item;
    }

    @Override
    public Origin get(int index) {
      Objects.checkIndex(index, size());
      return new Origin(new SpecNode(item.row(), ORIGIN), List.of());
    }

    @Override
    public int size() {
      return 1;
    }
  }

  List<Item> all() {
    return items;
  }

  /** Adds the item that a row describes, and returns its OID. */
  String add(SpecRow row, String wantedOid) {
    return add(row, wantedOid, List.of());
  }

  /** What a variable's rows for other tests say differently holds for no more than one test. */
  String add(SpecRow row, String wantedOid, List<SpecRow> ofOtherTests) {
    String oid = unique(wantedOid);
    SpecNode node = new SpecNode(row, shape, oid);
    if (!ofOtherTests.isEmpty()) {
      for (Property property : PER_TEST) {
        String column = SpecNode.columnOf(property);
        String own = row.field(column).text();
        if (ofOtherTests.stream().anyMatch(other -> other.field(column).isOtherThan(own))) {
          node.with(property, row.unstated());
        }
      }
    }
    keep(node, row);
    return oid;
  }

  /** Adds one of a row's several variables, of which its label and type may fit another. */
  String addOneOf(SpecRow row, String name) {
    String oid = unique(row.datasetId() + "." + name);
    SpecNode node =
        new SpecNode(row, shape, oid).with(Property.NAME, FixedField.of(name, row.location()));
    PER_TEST.forEach(property -> node.with(property, row.unstated()));
    keep(node, row);
    return oid;
  }

  private String unique(String wanted) {
    return oids.add(wanted) ? wanted : wanted + " " + items.size();
  }

  private void keep(SpecNode node, SpecRow row) {
    items.add(
        new Item(
            node,
            row.field("origin").isSet() || predecessor(row).isSet()
                ? new Origins(node).forTableOf(row.sheet().rows().size())
                : List.of()));
  }

  private static boolean isColumn(SpecRow row) {
    return row.sheet().kind() == SheetKind.VARIABLES;
  }

  private static Field derivation(SpecRow row) {
    return row.field(
        row.sheet().has("derivation") || row.sheet().has("method") ? "derivation" : "comment");
  }

  private static Field format(SpecRow row) {
    Field codelist = row.field("codelist");
    boolean twoInOne =
        !row.sheet().has("format")
            && codelist.isKnown()
            && Headers.plain(row.sheet().heading("codelist").text()).contains("format");
    if (!twoInOne) {
      return row.field("format");
    }
    // Beside a text, a bare number is a term or a dictionary's version.
    boolean number =
        codelist.text().matches("[0-9]+\\.[0-9]+")
            && row.field("data-type").text().matches("(?i)text|char");
    return codelist.isSet() && (number || !SpecValues.isFormat(codelist.text()))
        ? row.unstated()
        : codelist;
  }

  private static Field predecessor(SpecRow row) {
    Field origin = row.field("origin");
    if (QUALIFIED.matcher(origin.text()).matches()) {
      return origin;
    }
    boolean copied = origin.text().equalsIgnoreCase("Predecessor");
    Field named =
        row.sheet().has("predecessor")
            ? row.field("predecessor")
            : copied && row.sheet().has("derivation") ? derivation(row) : row.unstated();
    Field comment = copied && !row.sheet().has("predecessor") ? row.field("comment") : named;
    if (named.isMissing() && QUALIFIED.matcher(comment.text()).matches()) {
      return comment;
    }
    // The columns of sources say as well what is copied.
    return copied
            && named.isMissing()
            && (row.field("source").isSet() || row.field("source-variable").isSet())
        ? row.unstated()
        : named;
  }
}
