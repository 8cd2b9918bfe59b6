package org.definelsp.study.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How many different variables some sheets have. A qualifier is a record of SUPP--, so apart. */
record VariableCount(int variables, int qualifiers) {
  static VariableCount of(List<SpecSheet> sheets) {
    Set<String> variables = new HashSet<>();
    Set<String> qualifiers = new HashSet<>();
    for (SpecRow row : Spec.rows(sheets, SheetKind.VARIABLES)) {
      for (String name : row.names()) {
        if (!name.isEmpty()) {
          (Spec.isQualifier(row) ? qualifiers : variables)
              .add(row.datasetId() + "." + name.toUpperCase(Locale.ROOT));
        }
      }
    }
    // A spec of qualifiers alone has no other variables.
    return variables.isEmpty()
        ? new VariableCount(qualifiers.size(), 0)
        : new VariableCount(variables.size(), qualifiers.size());
  }
}
