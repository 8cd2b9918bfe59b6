package org.definelsp.study.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.definelsp.study.CellField;
import org.definelsp.study.Field;
import org.definelsp.table.Row;
import org.definelsp.table.Table;

/** What a cover sheet or a block of titles says of the study, down a column or along a row. */
final class StudyFacts {
  private StudyFacts() {}

  static Map<String, Field> in(Table table, List<Row> rows) {
    Map<String, Field> facts = new HashMap<>();
    for (Row row : rows) {
      Map<String, Integer> named = SheetKind.STUDY.layout().match(row);
      if (named.size() > 1) {
        // A row of labels may stand between the header and the values.
        rows.stream()
            .skip(row.index() + 1L)
            .filter(below -> below.filled() > 0 && SheetKind.STUDY.layout().match(below).size() < 2)
            .findFirst()
            .ifPresent(
                values ->
                    named.forEach(
                        (name, column) ->
                            facts.putIfAbsent(name, CellField.of(table, values, column))));
        break;
      }
      named.forEach(
          (name, column) ->
              IntStream.range(column + 1, row.width())
                  .filter(next -> !row.text(next).isEmpty())
                  .findFirst()
                  .ifPresent(next -> facts.putIfAbsent(name, CellField.of(table, row, next))));
    }
    return facts;
  }
}
