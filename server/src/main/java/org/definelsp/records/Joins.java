package org.definelsp.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.definelsp.dataset.Ints;

/** Joins a dataset with those that a rule lists under {@code Match Datasets}. */
final class Joins {
  private Joins() {}

  /** "SUPP--" is the dataset's own supplement, or the dataset itself if it is one. */
  static String datasetFor(String written, Table table) {
    return !written.equals("SUPP--")
        ? written
        : table.isSupplemental() ? table.domain() : "SUPP" + table.domain();
  }

  static Frame of(Declaration rule, Table table, Tables tables) {
    Frame frame = table.records();
    List<Object> key = new ArrayList<>(List.of(table, rule.dialect));
    for (Entry match : rule.matches()) {
      Frame left = frame;
      key.add(match.allTexts().toList());
      frame = tables.joined(List.copyOf(key), () -> join(left, match, rule.dialect, table, tables));
    }
    return frame;
  }

  private static Frame join(Frame left, Entry match, Dialect dialect, Table table, Tables tables) {
    String name = datasetFor(match.text("Name"), table);
    if (name.equals(table.domain()) || name.equals(table.name())) {
      return match.isTrue("Child") ? Parents.joined(left, tables) : left;
    }
    if (match.isTrue("Child")) {
      return left;
    }
    Table other = tables.require(name);
    if (name.equals("RELREC")) {
      return Relations.joined(table, match.has("Wildcard") ? match.text("Wildcard") : "**", tables);
    }
    Frame joined =
        other.isSupplemental() ? Parents.withQualifiers(left, table, other, tables) : left;
    boolean inner =
        match.has("Join Type")
            ? match.text("Join Type").equalsIgnoreCase("inner")
            : dialect != Dialect.SDTM && !other.isSupplemental();
    Pairs pairs = byKeys(joined, match, inner, table, other, tables);
    return pairs
        .left(joined)
        .with(
            column ->
                pairs.right(
                    any ->
                        column.startsWith(name + ".")
                            ? column.substring(name.length() + 1)
                            : column));
  }

  private static Pairs byKeys(
      Frame left, Entry match, boolean inner, Table table, Table other, Tables tables) {
    List<Series> own = new ArrayList<>();
    List<String> theirs = new ArrayList<>();
    for (Entry key : match.get("Keys").items()) {
      String ownName =
          new Names(table.prefix(), Map.of()).of(key.has("Left") ? key.text("Left") : key.text());
      String theirName =
          new Names(other.prefix(), Map.of()).of(key.has("Right") ? key.text("Right") : key.text());
      if (!left.has(ownName) || !other.variables().contains(theirName)) {
        throw Obstacle.stop(Obstacle.Cause.ABSENT_VARIABLE, ownName);
      }
      own.add(left.get(ownName).orElseThrow());
      theirs.add(theirName);
    }
    Grouping grouping = tables.grouped(other, theirs);
    Ints groups = grouping.find(own, left.size());
    Pairs pairs = new Pairs(tables.room);
    for (int row = 0; row < left.size(); row++) {
      int group = groups.get(row);
      int leftRow = row;
      if (group >= 0 && grouping.groups().count(group) > 1) {
        grouping.rowsOf(group).forEach(their -> pairs.add(leftRow, other, their));
      } else if (group >= 0 || !inner) {
        pairs.add(row, other, grouping.first(group));
      }
    }
    return pairs;
  }

  /** For each row, a variable of the first record in another dataset that has its key. */
  static Series lookUp(Evaluation evaluation, Table other, String key, String variable) {
    Grouping grouping = evaluation.tables.grouped(other, List.of(key));
    int rows = evaluation.frame.size();
    Ints found = grouping.find(List.of(evaluation.require(key)), rows);
    for (int row = 0; row < rows; row++) {
      found.set(row, grouping.first(found.get(row)));
    }
    return other.records().get(variable).orElse(Series.EMPTY).through(found, rows);
  }
}
