package org.definelsp.records;

import java.util.List;
import java.util.Map;
import org.definelsp.Internal;

/**
 * What a define.xml says of one dataset, under the names that rules use without their {@code
 * define_dataset_} or {@code define_variable_}.
 */
@Internal
public record Described(String name, Map<String, Value> facts, List<Map<String, Value>> variables) {
  static final String DATASET = "define_dataset_";
  static final String VARIABLE = "define_variable_";

  Value fact(String column) {
    return facts.getOrDefault(column.substring(DATASET.length()), Value.EMPTY);
  }

  List<String> variableNames() {
    return variables.stream().map(each -> each.getOrDefault("name", Value.EMPTY).text()).toList();
  }

  Value fact(String variable, String column) {
    for (Map<String, Value> each : variables) {
      if (each.getOrDefault("name", Value.EMPTY).text().equals(variable)) {
        return each.getOrDefault(column.replace(VARIABLE, ""), Value.EMPTY);
      }
    }
    return Value.EMPTY;
  }
}
