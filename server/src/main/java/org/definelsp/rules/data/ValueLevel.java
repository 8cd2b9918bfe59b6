package org.definelsp.rules.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.dataset.Answer;
import org.definelsp.dataset.Numbers;
import org.definelsp.rules.data.DescribedRules.Pair;
import org.definelsp.standards.Iso8601;
import org.definelsp.study.Item;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.WhereClause;
import org.definelsp.study.spec.WhereExpression;

/**
 * What a value-level definition promises of the records that its where clauses pick. It holds only
 * plain values, so that it can be the key of a question.
 */
record ValueLevel(
    List<List<Condition>> alternatives,
    Set<String> terms,
    boolean mandatory,
    String type,
    int length) {
  /** The promise that a record breaks. */
  enum Breach {
    CODELIST,
    MANDATORY,
    TYPE,
    LENGTH
  }

  /** The column is an index into the values that are asked for; the first is the described one. */
  record Condition(int column, String comparator, List<String> values) {
    private static final Pattern BY_EQUALITY = Pattern.compile("EQ|IN|NE|NOTIN");

    boolean holds(List<String> record) {
      String value = record.get(column);
      if (BY_EQUALITY.matcher(comparator).matches()) {
        return values.contains(value) == !comparator.startsWith("N");
      }
      String limit = values.get(0);
      int order =
          Numbers.isNumber(value) && Numbers.isNumber(limit)
              ? Double.compare(Double.parseDouble(value), Double.parseDouble(limit))
              : value.compareTo(limit);
      return !value.isEmpty()
          && (order == 0 ? comparator.endsWith("E") : comparator.startsWith(order < 0 ? "L" : "G"));
    }
  }

  /**
   * A clause that compares a variable of another dataset picks no record here.
   *
   * @param columns those to ask for, to which the ones that the clauses compare are added
   */
  static ValueLevel of(Pair pair, Variable slice, List<String> columns) {
    List<List<Condition>> alternatives = new ArrayList<>();
    for (WhereClause clause :
        slice.ref().whereClauses().stream()
            .flatMap(oid -> pair.metadata().whereClause(oid).stream())
            .toList()) {
      List<Condition> all = new ArrayList<>();
      for (WhereClause.Condition written : clause.conditions()) {
        condition(pair, written, columns).ifPresent(all::add);
      }
      if (!all.isEmpty() && all.size() == clause.conditions().size()) {
        alternatives.add(all);
      }
    }
    boolean numeric = pair.data().column(slice.column().id()).numeric();
    String type = slice.item().type().text();
    return new ValueLevel(
        alternatives,
        CodelistValues.terms(pair, slice),
        slice.ref().field(Property.MANDATORY).isYes(),
        numeric && type.startsWith("date") ? "" : type,
        numeric || !type.equals("text")
            ? Integer.MAX_VALUE
            : slice.item().length().number().orElse(Integer.MAX_VALUE));
  }

  private static Optional<Condition> condition(
      Pair pair, WhereClause.Condition written, List<String> columns) {
    String name = pair.metadata().item(written.field(Property.ITEM)).map(Item::id).orElse("");
    String comparator = written.field(Property.COMPARATOR).text();
    if (!pair.data().has(name)
        || written.values().isEmpty()
        || !WhereExpression.COMPARATORS.contains(comparator)) {
      return Optional.empty();
    }
    if (!columns.contains(name)) {
      columns.add(name);
    }
    boolean numeric = pair.data().column(name).numeric();
    List<String> values =
        written.values().stream()
            .map(value -> numeric ? Numbers.plain(value.text()) : value.text().strip())
            .toList();
    return Optional.of(new Condition(columns.indexOf(name), comparator, values));
  }

  /** Whether all its clauses could be read, and none compares the described column itself. */
  boolean goesByOtherColumns(int clauses) {
    return clauses > 0
        && alternatives.size() == clauses
        && alternatives.stream().flatMap(List::stream).allMatch(condition -> condition.column > 0);
  }

  long recordsIn(Answer answer) {
    return answer.found().stream()
        .filter(found -> picks(found.values()))
        .mapToLong(Answer.Found::count)
        .sum();
  }

  private boolean picks(List<String> record) {
    return alternatives.stream()
        .anyMatch(all -> all.stream().allMatch(condition -> condition.holds(record)));
  }

  Optional<Breach> breach(List<String> record) {
    String value = record.get(0);
    if (!picks(record)) {
      return Optional.empty();
    }
    if (value.isEmpty()) {
      return mandatory ? Optional.of(Breach.MANDATORY) : Optional.empty();
    }
    if (!terms.isEmpty() && !terms.contains(value)) {
      return Optional.of(Breach.CODELIST);
    }
    if (!isOfType(value)) {
      return Optional.of(Breach.TYPE);
    }
    return value.length() > length ? Optional.of(Breach.LENGTH) : Optional.empty();
  }

  private boolean isOfType(String value) {
    return switch (type) {
      case "integer" -> Numbers.plain(value).matches("-?[0-9]+");
      case "float" -> Numbers.isNumber(value.strip());
      case "date", "datetime" -> Iso8601.isDateTime(value);
      default -> true;
    };
  }
}
