package org.definelsp.records;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.definelsp.dataset.Ints;
import org.definelsp.text.Memo;

/** Joins supplemental qualifiers, comments and relations with their parent records. */
final class Parents {
  private Parents() {}

  /** Each child with the variables of its first parent record. */
  static Frame joined(Frame children, Tables tables) {
    Pointers pointers = new Pointers(children, tables);
    Pairs pairs = new Pairs(tables.room);
    Ints found = tables.room.ints(children.size());
    // A parent may be in a part of a split domain whose file is missing, and is then unknown.
    Set<String> incomplete =
        tables.absent().stream()
            .filter(name -> name.matches(".{3,4}"))
            .map(name -> name.substring(0, 2))
            .collect(Collectors.toSet());
    for (int row = 0; row < children.size(); row++) {
      int parent = pointers.records(row).findFirst().orElse(-1);
      found.set(row, parent >= 0 ? 1 : incomplete.contains(pointers.text("RDOMAIN", row)) ? 2 : 0);
      pairs.add(row, parent < 0 ? tables.files.get(0) : pointers.parent(row).orElseThrow(), parent);
    }
    Series exists =
        new Series(
            found, 3, List.of(Value.of(false), Value.of(true), Value.EMPTY)::get, false, null);
    return children.with(
        name ->
            name.equals("parent_exists") ? Optional.of(() -> exists) : pairs.right(table -> name));
  }

  /** The parents with a column for each QNAM. */
  static Frame withQualifiers(Frame parents, Table table, Table supplement, Tables tables) {
    Frame children = supplement.records();
    Series names = children.get("QNAM").orElse(Series.EMPTY).canonical(children.size());
    Memo<String, Series> columns =
        Memo.unrecorded(
            name -> {
              Pointers pointers = new Pointers(children, tables);
              Ints childOf = Ints.scratch(table.records().size());
              names.where(value -> value.text().equals(name), RowSets.all(children.size())).stream()
                  .filter(child -> pointers.text("RDOMAIN", child).equals(table.domain()))
                  .forEach(
                      child ->
                          pointers
                              .recordsIn(table, child)
                              .forEach(record -> childOf.set(record, child + 1)));
              Ints rows = Ints.scratch(parents.size());
              for (int row = 0; row < parents.size(); row++) {
                rows.set(row, childOf.get(parents.records().applyAsInt(row)) - 1);
              }
              return children.get("QVAL").orElse(Series.EMPTY).through(rows, parents.size());
            });
    return parents.with(
        name -> names.codeOf(name) < 0 ? Optional.empty() : Optional.of(() -> columns.get(name)));
  }

  /** For each child, the variables of the dataset that its RDOMAIN names. */
  static Series variables(Evaluation evaluation) {
    return ofEach(evaluation, Table::variables);
  }

  static Series ofEach(Evaluation evaluation, Function<Table, Collection<String>> list) {
    Memo<String, Value> lists =
        Memo.unrecorded(
            domain -> Value.of(evaluation.tables.find(domain).map(list).orElse(List.of())));
    return evaluation.require("RDOMAIN").map(domain -> lists.get(domain.text().strip()));
  }
}
