package org.definelsp.study.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.ItemRef;
import org.definelsp.study.Property;
import org.definelsp.study.ValueList;
import org.definelsp.study.WhereClause;
import org.definelsp.table.Headers;
import org.definelsp.text.Location;

/** A spec's value-level rows, and their where clauses in any of the ways that specs write them. */
final class SpecValueLevel {
  private static final int FEW_CONDITIONS = 8;
  private static final Pattern KEY = Pattern.compile("(?i)PARAMCD|[A-Z]{2}TESTCD|QNAM|TSPARMCD");
  private static final SpecNode.Shape LISTED_CLAUSE =
      new SpecNode.Shape(Property.COMMENT).with(Property.OID, row -> row.field("id"));
  private static final SpecNode.Shape ONLY_OID = new SpecNode.Shape().withOid(Property.OID);
  private static final SpecNode.Shape REF =
      new SpecNode.Shape(Property.MANDATORY, Property.METHOD, Property.NO_DATA)
          .withOid(Property.ITEM);

  private final Map<String, List<SpecRow>> byList = new LinkedHashMap<>();

  /** The last part of each list's name, which rules out most variables at a glance. */
  private final Set<String> variables = new HashSet<>();

  private final Map<String, WhereClause> clauses = new LinkedHashMap<>();
  private final List<WhereClause> written = new ArrayList<>();

  SpecValueLevel(List<SpecSheet> sheets) {
    Spec.rows(sheets, SheetKind.VALUE_LEVEL)
        .forEach(
            row ->
                byList
                    .computeIfAbsent(
                        row.sheet().has("variable")
                            ? qualified(row, row.field("variable").text())
                            : row.field("value-list").text(),
                        first -> new ArrayList<>())
                    .add(row));
    byList.keySet().forEach(list -> variables.add(list.substring(list.lastIndexOf('.') + 1)));
    Spec.rows(sheets, SheetKind.WHERE_CLAUSES).stream()
        .collect(
            Collectors.groupingBy(
                row -> row.field("id").text(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (id, rows) ->
                clauses.put(
                    id,
                    new WhereClause(
                        new SpecNode(rows.get(0), LISTED_CLAUSE),
                        rows.stream()
                            .map(
                                row ->
                                    condition(
                                        row,
                                        row.field("variable"),
                                        row.datasetId(),
                                        row.field("comparator"),
                                        row.field("value")))
                            .toList())));
  }

  private static String qualified(SpecRow row, String variable) {
    return qualified(row.datasetId(), variable);
  }

  private static String qualified(String dataset, String variable) {
    return (variable.contains(".") ? variable.replaceFirst("^IT\\.", "") : dataset + "." + variable)
        .toUpperCase(Locale.ROOT);
  }

  /** The value list of a row of variables. */
  Field listOf(SpecRow variable) {
    String name = byList.isEmpty() ? "" : variable.field("variable").text();
    if (byList.isEmpty()
        || !(name.contains(".") || variables.contains(name.toUpperCase(Locale.ROOT)))) {
      return variable.field("value-list");
    }
    String own = qualified(variable, name);
    return byList.containsKey(own)
        ? FixedField.of(own, variable.location())
        : variable.field("value-list");
  }

  List<ValueList> lists(SpecItems items) {
    List<ValueList> lists = new ArrayList<>();
    byList.forEach(
        (oid, rows) ->
            lists.add(
                new ValueList(
                    new SpecNode(rows.get(0), ONLY_OID, oid),
                    rows.stream()
                        .collect(
                            Collectors.groupingBy(
                                row ->
                                    row.field("key").isSet()
                                        ? row.field("key").text()
                                        : " " + row.row().index(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .map(conditions -> ref(oid, conditions, items))
                        .toList())));
    // The model asks only which lists there are from now on, and keeps this object to do so.
    byList.replaceAll((oid, rows) -> List.of());
    return lists;
  }

  /** Those of the sheet of where clauses, and then those that {@link #lists} has met. */
  List<WhereClause> clauses() {
    return Stream.concat(clauses.values().stream(), written.stream()).toList();
  }

  private ItemRef ref(String list, List<SpecRow> rows, SpecItems items) {
    SpecRow row = rows.get(0);
    Field where = row.field("where-clause");
    SpecNode node = new SpecNode(row, REF, items.add(row, list + "." + name(row).text()));
    if (where.isSet() && clauses.containsKey(where.text())) {
      return new ItemRef(
          node, OnDemand.of(row.sheet(), 1, only -> node.row().field("where-clause")));
    }
    int first = written.size();
    if (where.isSet()) {
      List<List<WhereExpression.Comparison>> alternatives =
          WhereExpression.parse(where.text()).alternatives();
      for (int i = 0; i < alternatives.size(); i++) {
        int alternative = i;
        List<WhereExpression.Comparison> all = alternatives.get(i);
        // Parsing again for each condition is cheap only if they are few.
        addClause(
            row,
            all.size() * alternatives.size() > FEW_CONDITIONS
                    || !OnDemand.isLong(row.sheet().rows().size())
                ? all.stream().map(each -> condition(row, each)).toList()
                : OnDemand.of(
                    row.sheet(), all.size(), index -> condition(node.row(), alternative, index)));
      }
    } else if (whereVariable(row).isSet()) {
      List<SpecNode> nodes =
          rows.size() == 1 ? List.of(node) : rows.stream().map(SpecNode::new).toList();
      List<WhereClause.Condition> own =
          OnDemand.of(row.sheet(), nodes.size(), index -> condition(nodes.get(index).row()));
      List<WhereClause.Condition> further = furtherConditions(row);
      addClause(
          row, further.isEmpty() ? own : Stream.concat(own.stream(), further.stream()).toList());
    }
    return new ItemRef(
        node,
        OnDemand.of(
            row.sheet(), written.size() - first, index -> written.get(first + index).oid()));
  }

  /** Whether a header is itself the variable whose values tell the rows apart. */
  static boolean isKey(String header) {
    return KEY.matcher(header).matches();
  }

  private static Field whereVariable(SpecRow row) {
    Field heading = row.sheet().heading("where-value");
    return !row.sheet().has("where-variable")
            && isKey(heading.text())
            && row.field("where-value").isSet()
        ? FixedField.of(heading.text(), row.field("where-value").location())
        : row.field("where-variable");
  }

  /** What stands for the name of a value-level row's item. */
  static Field name(SpecRow row) {
    for (String column : List.of("key", "where-clause", "where-value")) {
      Field name = row.field(column);
      if (name.isSet()) {
        return name;
      }
    }
    return row.unstated();
  }

  private void addClause(SpecRow row, List<WhereClause.Condition> conditions) {
    String oid = " " + (clauses.size() + written.size());
    written.add(new WhereClause(new SpecNode(row, ONLY_OID, oid), conditions));
  }

  private static WhereClause.Condition condition(SpecRow row, int alternative, int index) {
    String where = row.field("where-clause").text();
    return condition(row, WhereExpression.parse(where).alternatives().get(alternative).get(index));
  }

  /** One comparison of a row's expression. */
  private static WhereClause.Condition condition(
      SpecRow row, WhereExpression.Comparison comparison) {
    Location where = row.field("where-clause").location();
    return new WhereClause.Condition(
        new SpecNode(row)
            .with(Property.ITEM, FixedField.of(qualified(row, comparison.variable()), where))
            .with(Property.COMPARATOR, comparison.comparator()),
        comparison.values().stream().map(value -> FixedField.of(value, where)).toList());
  }

  /** Beside "Comparator1" and its like, those under the same headers with the next numbers. */
  private static List<WhereClause.Condition> furtherConditions(SpecRow row) {
    List<WhereClause.Condition> conditions = new ArrayList<>(0);
    for (int number = 2; numbered(row, "where-variable", number).isSet(); number++) {
      Field dataset = numbered(row, "where-dataset", number);
      conditions.add(
          condition(
              row,
              numbered(row, "where-variable", number),
              dataset.isSet() ? dataset.text() : row.datasetId(),
              numbered(row, "comparator", number),
              numbered(row, "where-value", number)));
    }
    return conditions;
  }

  private static Field numbered(SpecRow row, String column, int number) {
    SpecSheet sheet = row.sheet();
    String first = sheet.header().text(sheet.column(column));
    return first.endsWith("1")
        ? CellField.unlessStruck(
            sheet.table(),
            row.row(),
            Headers.find(
                sheet.header(), Headers.plain(first.substring(0, first.length() - 1)) + number))
        : row.unstated();
  }

  /** The condition that a row has in columns of its own. */
  private static WhereClause.Condition condition(SpecRow row) {
    Field dataset = row.field("where-dataset");
    return condition(
        row,
        whereVariable(row),
        dataset.isSet() ? dataset.text() : row.datasetId(),
        row.field("comparator"),
        row.field("where-value"));
  }

  private static WhereClause.Condition condition(
      SpecRow row, Field variable, String dataset, Field comparator, Field value) {
    String word =
        comparator.state() == Field.State.UNSTATED
            ? "EQ"
            : WhereExpression.comparator(comparator.text()).orElse(comparator.text());
    List<Field> values =
        word.endsWith("IN") || value.text().startsWith("\"")
            ? WhereExpression.values(value.text()).stream()
                .map(each -> FixedField.of(each, value.location()))
                .toList()
            : List.of(value);
    return new WhereClause.Condition(
        new SpecNode(row)
            .with(
                Property.ITEM,
                FixedField.of(qualified(dataset, variable.text()), variable.location()))
            .with(Property.COMPARATOR, FixedField.of(word, comparator.location())),
        values);
  }
}
