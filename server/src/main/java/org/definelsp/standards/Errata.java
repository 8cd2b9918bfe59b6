package org.definelsp.standards;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.definelsp.text.Resources;

/** The corrections of {@code errata.tsv} to one domain of a guide. */
final class Errata {
  private static final List<List<String>> ALL = Resources.table("standards/errata.tsv", 6);

  private final List<List<String>> rows;

  private Errata(List<List<String>> rows) {
    this.rows = rows;
  }

  static Errata of(String table, String domain) {
    return new Errata(
        ALL.stream().filter(row -> row.get(0).equals(table) && row.get(2).equals(domain)).toList());
  }

  /** Those for some versions. */
  Errata only(Predicate<String> versions) {
    return rows.isEmpty()
        ? this
        : new Errata(
            rows.stream()
                .filter(row -> Resources.words(row.get(1)).stream().anyMatch(versions))
                .toList());
  }

  private Optional<String> value(String variable, String what) {
    for (List<String> row : rows) {
      if (row.get(3).equals(variable) && row.get(4).equals(what)) {
        return Optional.of(row.get(5));
      }
    }
    return Optional.empty();
  }

  /** Of a variable, or with no name of the dataset. */
  List<String> labels(String variable, String inTable) {
    String label = value(variable, "label").orElse(inTable);
    return value(variable, "also").map(better -> List.of(better, label)).orElse(List.of(label));
  }

  String core(String variable, String inTable) {
    return value(variable, "core").orElse(inTable);
  }

  String type(String variable, String inTable) {
    return value(variable, "type").orElse(inTable);
  }
}
