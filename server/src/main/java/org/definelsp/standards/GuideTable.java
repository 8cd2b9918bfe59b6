package org.definelsp.standards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.definelsp.text.Resources;

/**
 * One of the built-in tables, which holds all versions of a guide. A domain is parsed when first
 * asked for.
 */
final class GuideTable {
  private final List<String> versions;
  private final Map<String, String> blocks = new TreeMap<>();
  private final Map<String, Optional<Domain>> parsed = new ConcurrentHashMap<>();
  private final String table;

  GuideTable(String name) {
    String text = Resources.text("standards/" + name + ".tsv");
    int header = text.indexOf("\nversions\t") + "\nversions\t".length();
    this.versions = Resources.words(text.substring(header, text.indexOf('\n', header)));
    this.table = name;
    int start = text.indexOf("\n=");
    while (start >= 0) {
      int body = text.indexOf('\n', start + 1);
      int end = text.indexOf("\n=", body);
      blocks.put(
          text.substring(start + 2, body), text.substring(body + 1, end < 0 ? text.length() : end));
      start = end;
    }
  }

  List<String> versions() {
    return versions;
  }

  Set<String> domainNames() {
    return blocks.keySet();
  }

  /** For a version that the table lacks, the domain is what all its versions agree on. */
  Optional<Domain> domain(String name, String version) {
    return blocks.containsKey(name)
        ? parsed.computeIfAbsent(name + " " + version, first -> parse(name, version))
        : Optional.empty();
  }

  private Optional<Domain> parse(String name, String version) {
    boolean exact = versions.contains(version);
    char tag = (char) ('a' + versions.indexOf(version));
    List<String> labels = new ArrayList<>();
    Errata ofDomain = Errata.of(table, name);
    Set<String> ofEitherType = new HashSet<>();
    String datasetClass = "";
    int versionsWithDomain = 0;
    Map<String, GuideVariable> variables = new LinkedHashMap<>();
    Map<String, Integer> versionsWithVariable = new HashMap<>();
    for (String line : Objects.requireNonNull(blocks.get(name)).split("\n")) {
      String[] cells = line.split("\t");
      int count = cells[0].equals("*") ? versions.size() : cells[0].length();
      if (exact && !cells[0].equals("*") && cells[0].indexOf(tag) < 0) {
        continue;
      }
      Errata errata =
          ofDomain.only(
              meant ->
                  exact
                      ? meant.equals(version)
                      : cells[0].equals("*")
                          || cells[0].indexOf('a' + versions.indexOf(meant)) >= 0);
      if (cells[1].isEmpty()) {
        labels.addAll(0, errata.labels("", cells[2]));
        datasetClass = cells[3];
        versionsWithDomain += count;
      } else {
        variables.merge(cells[1], variable(cells, errata), GuideVariable::or);
        if (errata.type(cells[1], "").endsWith("?")) {
          ofEitherType.add(cells[1]);
        }
        versionsWithVariable.merge(cells[1], count, Integer::sum);
      }
    }
    int all = versionsWithDomain;
    variables.replaceAll(
        (key, variable) ->
            exact || versionsWithVariable.getOrDefault(key, 0) >= all
                ? variable
                : variable.with(GuideVariable.Core.PERMISSIBLE));
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Domain(
                name,
                labels.stream().filter(label -> !label.isEmpty()).distinct().toList(),
                datasetClass,
                variables.values(),
                ofEitherType));
  }

  private static GuideVariable variable(String[] cells, Errata errata) {
    String values = cells.length > 5 ? cells[5] : "";
    return new GuideVariable(
        cells[1],
        errata.labels(cells[1], cells[2]),
        errata.type(cells[1], cells[3]).startsWith("N"),
        core(errata.core(cells[1], cells[4])),
        values.equals("MedDRA") ? List.of() : Resources.words(values),
        values.equals("MedDRA"));
  }

  private static GuideVariable.Core core(String letter) {
    return letter.equals("R")
        ? GuideVariable.Core.REQUIRED
        : letter.equals("E") ? GuideVariable.Core.EXPECTED : GuideVariable.Core.PERMISSIBLE;
  }
}
