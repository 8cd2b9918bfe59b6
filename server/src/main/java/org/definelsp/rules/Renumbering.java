package org.definelsp.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.Internal;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;

/** The fixes that number a dataset's variables as they stand in a list. */
@Internal
public final class Renumbering {
  private Renumbering() {}

  /** Those that are not listed come last. */
  public static Fix ofOrder(Metadata metadata, Dataset dataset, List<String> names) {
    return new Fix(
        "Change the order in " + file(dataset),
        false,
        edits(metadata, dataset, names, Property.ORDER));
  }

  /** Those that are not listed are no keys. */
  public static Fix ofKeys(Metadata metadata, Dataset dataset, List<String> names) {
    return new Fix(
        "Change the keys in " + file(dataset),
        false,
        edits(metadata, dataset, names, Property.KEY_SEQUENCE));
  }

  private static String file(Dataset dataset) {
    return dataset.refs().get(0).location().source().fileName();
  }

  private static List<Edit> edits(
      Metadata metadata, Dataset dataset, List<String> names, Property property) {
    Map<String, String> numbers = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      numbers.putIfAbsent(names.get(i), String.valueOf(i + 1));
    }
    List<Edit> edits = new ArrayList<>();
    int last = names.size();
    for (Variable variable : metadata.inColumnOrder(dataset)) {
      String right = numbers.getOrDefault(variable.id(), "");
      if (right.isEmpty() && property == Property.ORDER) {
        right = String.valueOf(++last);
      }
      Field number = variable.ref().field(property);
      if (!number.text().equals(right)) {
        edits.addAll(right.isEmpty() ? number.clear() : number.set(right));
      }
    }
    return edits;
  }
}
