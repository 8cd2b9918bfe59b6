package org.definelsp.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.study.DefineFile;
import org.definelsp.workspace.xslt.Schematron;
import org.jspecify.annotations.Nullable;

/** Runs the Schematron files that the configuration names, and keeps them compiled. */
final class CustomRules {
  private final Map<Path, Compiled> compiled = new HashMap<>();

  /** A file that has failed is not run again until it changes. */
  private record Compiled(Object stamp, @Nullable Schematron rules, String failure) {}

  List<Finding> check(DefineFile file, List<Path> schemas) {
    return schemas.isEmpty()
            || !file.xml().isWellFormed()
            || file.content().isEmpty()
            || file.source().text().contains("<!DOCTYPE")
        ? List.of()
        : schemas.stream().flatMap(schema -> run(schema, file).stream()).toList();
  }

  private synchronized List<Finding> run(Path schema, DefineFile file) {
    Object stamp = FileCache.stampOf(schema);
    Compiled known = compiled.get(schema);
    String failure;
    try {
      if (known == null || !known.stamp.equals(stamp)) {
        known = new Compiled(stamp, new Schematron(schema), "");
        compiled.put(schema, known);
      }
      if (known.rules != null) {
        return known.rules.check(file);
      }
      failure = known.failure;
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
      if (known == null || !known.stamp.equals(stamp) || e.getCause() instanceof TimeoutException) {
        compiled.put(schema, new Compiled(stamp, null, failure));
      }
    }
    Findings findings = new Findings("config-invalid");
    findings.at(
        file.source().firstLine(),
        "The rules in %s were not run: %s.",
        schema.getFileName(),
        failure);
    return findings.list(alias -> true);
  }
}
