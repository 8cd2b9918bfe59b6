package org.definelsp.records;

import java.util.List;
import java.util.Optional;
import org.definelsp.dataset.Groups;

/** What a rule can ask of a dataset as a whole. */
record DatasetFacts(Table table, Tables tables) implements Facts {
  static final String UNIQUE_KEYS = "define_key_sequence_is_unique";

  static boolean has(String name) {
    return name.startsWith("dataset_")
        || name.startsWith(Described.DATASET)
        || name.equals(UNIQUE_KEYS);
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
      case UNIQUE_KEYS ->
          byKeys()
              .map(groups -> Value.of(groups.size() == table.records().size()))
              .orElse(Value.EMPTY);
      default ->
          name.startsWith(Described.DATASET)
              ? table.described().map(each -> each.fact(name)).orElse(Value.EMPTY)
              : Value.EMPTY;
    };
  }

  /** For each row of a frame, whether no other record has its keys. */
  Series uniqueKeys(Frame frame) {
    return byKeys()
        .map(
            groups ->
                Series.byRow(
                    frame.size(),
                    row -> Value.of(groups.count(groups.of(frame.records().applyAsInt(row))) == 1)))
        .orElse(Series.EMPTY);
  }

  private Optional<Groups> byKeys() {
    Value keys = get(Described.DATASET + "key_sequence");
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(tables.grouped(table, List.copyOf(keys.items())).groups());
  }
}
