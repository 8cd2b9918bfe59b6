package org.definelsp.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** The operations whose results a rule's conditions can name, by their names. */
final class Operations {
  private static final Operations ALL = new Operations();

  private final Map<String, Operation> byName = new HashMap<>();
  private final Set<String> onRecords = new HashSet<>();

  /** Gives each row of a frame a value. */
  interface Operation {
    Series result(Evaluation evaluation, Entry parameters);
  }

  private Operations() {
    Aggregates.addTo(this);
    Calculations.addTo(this);
    StudyOperations.addTo(this);
    LibraryOperations.addTo(this);
  }

  static boolean has(String name) {
    return ALL.byName.containsKey(name);
  }

  static boolean needsRecords(String name) {
    return ALL.onRecords.contains(name);
  }

  static Series result(Evaluation evaluation, Entry parameters) {
    try {
      return Objects.requireNonNull(ALL.byName.get(parameters.text("operator")))
          .result(evaluation, parameters);
    } catch (Obstacle.Stop e) {
      if (parameters.isTrue("optional")
          && e.obstacle.cause().compareTo(Obstacle.Cause.ABSENT_DATASET) >= 0) {
        return Series.EMPTY;
      }
      throw e;
    }
  }

  void add(String name, Operation operation) {
    byName.put(name, operation);
  }

  /** One that needs the records, or the study's other datasets. */
  void addOnRecords(String name, Operation operation) {
    byName.put(name, operation);
    onRecords.add(name);
  }

  /** One that has the same value in every row, and needs only a description of the dataset. */
  void addFact(String name, BiFunction<Evaluation, Entry, Value> fact) {
    byName.put(name, (evaluation, parameters) -> Series.of(fact.apply(evaluation, parameters)));
  }
}
