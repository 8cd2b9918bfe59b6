package org.definelsp.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.definelsp.dataset.Groups;
import org.definelsp.dataset.Ints;

/** The operators that compare a row with the others. They see all rows, whatever else is asked. */
final class GroupOperators {
  private GroupOperators() {}

  static void addTo(Operators all) {
    all.add(
        "is_not_unique_set is_unique_set",
        (operands, among) -> moreThan(1, grouped(operands, "value"), among));
    all.add(
        "present_on_multiple_rows_within not_present_on_multiple_rows_within",
        (operands, among) ->
            moreThan(Math.max(1, operands.number("value", 1)), grouped(operands, "within"), among));
    all.addWithValue(
        "is_not_unique_relationship is_unique_relationship", GroupOperators::notOneToOne);
    all.addWithValue("is_inconsistent_across_dataset", GroupOperators::inconsistent);
    all.add(
        "has_same_values has_different_values",
        (operands, among) -> RowSets.allIf(grouped(operands, "").size() == 1, among));
    OrderOperators.addTo(all);
  }

  /** By the target and the columns under a key. */
  private static Groups grouped(Operands operands, String key) {
    Evaluation evaluation = operands.evaluation();
    List<String> names = new ArrayList<>(operands.names("name"));
    names.addAll(operands.names(key));
    return operands.parameters().has("regex")
        ? new Grouping(
                names.stream()
                    .flatMap(name -> evaluation.column(name).stream())
                    .map(operands::narrowed)
                    .toList(),
                operands.rows())
            .groups()
        : evaluation.grouped(names).groups();
  }

  private static BitSet moreThan(int most, Groups groups, BitSet among) {
    return RowSets.where(among, row -> groups.count(groups.of(row)) > most);
  }

  /** Only the SDTM dialect takes an empty value as one that can have several partners. */
  private static BitSet notOneToOne(Operands operands, BitSet among) {
    Evaluation evaluation = operands.evaluation();
    if (operands.names("value").stream().noneMatch(evaluation::has)) {
      return new BitSet();
    }
    Groups pairs = grouped(operands, "value");
    BitSet found = new BitSet();
    for (String side : List.of("name", "value")) {
      Groups groups = evaluation.grouped(operands.names(side)).groups();
      Ints partners = partners(groups, pairs);
      BitSet several = RowSets.where(among, row -> partners.get(groups.of(row)) > 1);
      if (evaluation.rule.dialect == Dialect.SDTM) {
        found.or(several);
      }
      for (String name : operands.names(side)) {
        evaluation
            .column(name)
            .ifPresent(column -> found.or(column.where(value -> !value.isEmpty(), several)));
      }
    }
    return found;
  }

  /** For each group, how many of some finer groups it has. */
  private static Ints partners(Groups groups, Groups finer) {
    Ints partners = Ints.scratch(groups.size());
    for (int each = 0; each < finer.size(); each++) {
      int group = groups.of(finer.first(each));
      partners.set(group, partners.get(group) + 1);
    }
    return partners;
  }

  /** In the SEND dialect, a value that most of its group has is taken as the right one. */
  private static BitSet inconsistent(Operands operands, BitSet among) {
    Groups groups = operands.evaluation().grouped(operands.names("value")).groups();
    Series byGroup = new Series(groups.ids(), groups.size(), Value::of, false, text -> -1);
    Groups pairs =
        new Grouping(List.of(byGroup, operands.narrowed(operands.target())), operands.rows())
            .groups();
    Ints partners = partners(groups, pairs);
    Ints most = Ints.scratch(groups.size());
    Ints tied = Ints.scratch(groups.size());
    for (int pair = 0; pair < pairs.size(); pair++) {
      int group = groups.of(pairs.first(pair));
      if (pairs.count(pair) >= most.get(group)) {
        tied.set(group, pairs.count(pair) == most.get(group) ? 1 : 0);
        most.set(group, pairs.count(pair));
      }
    }
    boolean majorityStands = operands.evaluation().rule.dialect != Dialect.SDTM;
    return RowSets.where(
        among,
        row -> {
          int group = groups.of(row);
          return partners.get(group) > 1
              && !(majorityStands
                  && tied.get(group) == 0
                  && pairs.count(pairs.of(row)) == most.get(group));
        });
  }
}
