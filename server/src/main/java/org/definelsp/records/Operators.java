package org.definelsp.records;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The operators of conditions, by their names. */
final class Operators {
  private static final Operators ALL = new Operators();

  private final Map<String, Operator> byName = new HashMap<>();
  private final Set<String> withAValue = new HashSet<>();

  /** Picks, among some rows, those for which a condition holds. */
  interface Operator {
    BitSet select(Operands operands, BitSet among);
  }

  private Operators() {
    TextOperators.addTo(this);
    DateOperators.addTo(this);
    ListOperators.addTo(this);
    GroupOperators.addTo(this);
  }

  static boolean has(String name) {
    return ALL.byName.containsKey(name);
  }

  static List<String> names() {
    return ALL.byName.keySet().stream().sorted().toList();
  }

  static boolean needsValue(String name) {
    return ALL.withAValue.contains(name);
  }

  static BitSet select(Operands operands, BitSet among) {
    return Objects.requireNonNull(ALL.byName.get(operands.condition().operator()))
        .select(operands, among);
  }

  /**
   * @param names its name, and perhaps after a space that of its complement
   */
  void add(String names, Operator operator) {
    String[] both = names.split(" ");
    byName.put(both[0], operator);
    if (both.length > 1) {
      byName.put(
          both[1], (operands, among) -> RowSets.without(among, operator.select(operands, among)));
    }
  }

  void addWithValue(String names, Operator operator) {
    add(names, operator);
    withAValue.addAll(List.of(names.split(" ")));
  }

  /** One that looks at each value alone. */
  void addTest(String names, Predicate<Value> test) {
    add(names, (operands, among) -> operands.target().where(test, among));
  }

  /** One that compares the target with the condition's value. */
  void addComparison(String names, BiPredicate<Value, Value> test) {
    addWithValue(
        names, (operands, among) -> operands.target().where(operands.value(), test, among));
  }
}
