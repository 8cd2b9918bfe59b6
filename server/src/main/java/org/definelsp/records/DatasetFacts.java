package org.definelsp.records;

import java.util.List;

/** What a rule can ask of a dataset as a whole. */
record DatasetFacts(Table table, Tables tables) implements Facts {
  static boolean has(String name) {
    return name.startsWith("dataset_")
        || name.startsWith(Described.DATASET)
        || name.equals("define_key_sequence_is_unique");
  }

  @Override
  public Value get(String name) {
    Input file = table.first();
    return switch (name) {
      case "dataset_name" -> Value.of(file.name());
      case "dataset_label" -> Value.of(file.label());
      case "dataset_location", "filename" -> Value.of(file.file());
      case "dataset_size" -> Value.of(file.size());
      case "dataset_domain", "domain" -> Value.of(table.domain());
      case "dataset_class" -> Value.of(table.datasetClass());
      case "dataset_columns" -> Value.of(table.variables());
      case "is_ap" -> Value.of(table.isAssociated());
      case "ap_suffix" -> Value.of(table.isAssociated() ? table.prefix() : "");
      case "DOMAIN" ->
          table.records().size() == 0
              ? Value.of(table.domain())
              : table.records().get(name).orElse(Series.EMPTY).at(0);
      case "define_key_sequence_is_unique" -> keysAreUnique();
      default ->
          name.startsWith(Described.DATASET)
              ? table.described().map(each -> each.fact(name)).orElse(Value.EMPTY)
              : Value.EMPTY;
    };
  }

  private Value keysAreUnique() {
    Value keys = get(Described.DATASET + "key_sequence");
    return keys.isEmpty()
        ? Value.EMPTY
        : Value.of(
            tables.grouped(table, List.copyOf(keys.items())).groups().size()
                == table.records().size());
  }
}
