package org.definelsp.records;

import java.util.List;
import java.util.Optional;

/** Joins a dataset's records with those that RELREC relates them to. */
final class Relations {
  private static final String PREFIX = "RELREC.";

  private final Table table;
  private final Pointers pointers;
  private final Pairs pairs;

  private Relations(Table table, Frame relations, Tables tables) {
    this.table = table;
    this.pointers = new Pointers(relations, tables);
    this.pairs = new Pairs(tables.room);
  }

  /**
   * @param wildcard stands for the related domain's code in names such as {@code RELREC.**TERM}
   */
  static Frame joined(Table table, String wildcard, Tables tables) {
    Table relrec = tables.require("RELREC");
    Relations relations = new Relations(table, relrec.records(), tables);
    Grouping byId = tables.grouped(relrec, List.of("USUBJID", "RELID"));
    for (int group = 0; group < byId.groups().size(); group++) {
      relations.relate(byId.rowsOf(group).toArray());
    }
    Pairs pairs = relations.pairs;
    return pairs
        .left(table.records())
        .with(
            name -> {
              if (!name.startsWith(PREFIX)) {
                return Optional.empty();
              }
              String column = name.substring(PREFIX.length());
              return pairs
                  .right(
                      other ->
                          column.startsWith(wildcard)
                              ? other.prefix() + column.substring(wildcard.length())
                              : column)
                  .or(() -> Optional.of(() -> Series.EMPTY));
            });
  }

  private void relate(int[] rows) {
    for (int own : rows) {
      if (pointers.parent(own).filter(table::equals).isPresent()) {
        for (int other : rows) {
          pointers
              .parent(other)
              .filter(each -> !each.equals(table))
              .ifPresent(related -> relate(own, other, related));
        }
      }
    }
  }

  /** With no IDVARVAL, the datasets are related by the values of their IDVARs. */
  private void relate(int own, int other, Table related) {
    if (!pointers.text("IDVARVAL", own).isEmpty()) {
      pointers
          .records(own)
          .forEach(
              record ->
                  pointers.records(other).forEach(their -> pairs.add(record, related, their)));
      return;
    }
    Frame records = table.records();
    Series subjects = records.get("USUBJID").orElse(Series.EMPTY);
    Series links = records.get(pointers.text("IDVAR", own)).orElse(Series.EMPTY);
    List<String> keys = List.of("USUBJID", pointers.text("IDVAR", other));
    links.where(value -> !value.isEmpty(), RowSets.all(records.size())).stream()
        .forEach(
            record ->
                pointers
                    .having(related, keys, List.of(subjects.text(record), links.text(record)))
                    .forEach(their -> pairs.add(record, related, their)));
  }
}
