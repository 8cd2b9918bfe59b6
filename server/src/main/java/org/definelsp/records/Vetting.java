package org.definelsp.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.definelsp.records.Obstacle.Cause;
import org.definelsp.text.Words;

/** What can be told of a rule before it runs. */
final class Vetting {
  private static final Pattern LICENSED =
      Pattern.compile("meddra|whodrug|loinc|medrt|unii|snomed|external_dictionary");
  private static final Map<String, String> DICTIONARIES =
      Map.of(
          "meddra",
          "MedDRA",
          "whodrug",
          "WHODrug",
          "loinc",
          "LOINC",
          "medrt",
          "MED-RT",
          "unii",
          "UNII",
          "snomed",
          "SNOMED CT");
  private static final Set<String> FROM_THE_FILE =
      Set.of(
          "DOMAIN",
          "dataset_size",
          "dataset_location",
          "variable_is_empty",
          "variable_max_size",
          "variable_format");

  private Vetting() {}

  /** Throws if the rule is faulty, and gives what it needs that the engine does not have. */
  static Optional<Obstacle> of(Declaration rule) {
    List<Obstacle> obstacles = new ArrayList<>();
    for (Clause.Condition condition : rule.conditions) {
      Entry parameters = condition.parameters();
      if (!condition.isAboutPresence() && !Operators.has(condition.operator())) {
        obstacles.add(unknown("operator", parameters));
      } else if (Operators.needsValue(condition.operator()) && !parameters.has("value")) {
        throw new FaultyRuleException(
            parameters.line(), condition.operator() + " needs a \"value\"");
      }
      compile(parameters.get(condition.operator().endsWith("_regex") ? "value" : "regex"));
      boolean literal =
          parameters.isTrue("value_is_literal") || condition.operator().endsWith("_regex");
      requireOperations(rule, parameters.get("name"), rule.operations.keySet());
      requireOperations(
          rule, literal ? Entry.ABSENT : parameters.get("value"), rule.operations.keySet());
    }
    Set<String> earlier = new HashSet<>();
    rule.operations.forEach(
        (id, operation) -> {
          if (!Operations.has(operation.text("operator"))) {
            obstacles.add(unknown("operation", operation));
          } else if (operation.text("domain").matches("[a-z]+_[a-z_]+")
              || operation.text("codelist").equals("GENC")) {
            obstacles.add(
                new Obstacle(
                    Cause.OUTSIDE_TABLE, operation.text("domain") + operation.text("codelist")));
          }
          compile(operation.get("regex"));
          Stream.of("name", "value", "subtract", "group")
              .forEach(key -> requireOperations(rule, operation.get(key), earlier));
          earlier.add(id);
        });
    rule.matches()
        .forEach(
            match -> {
              String unused = match.required("Name", "a matched dataset");
            });
    return obstacles.stream().max(Comparator.comparing(Obstacle::cause));
  }

  private static Obstacle unknown(String what, Entry entry) {
    Matcher licensed =
        LICENSED.matcher(entry.text("external_dictionary_type") + " " + entry.text("operator"));
    return licensed.find()
        ? new Obstacle(
            Cause.DICTIONARY, DICTIONARIES.getOrDefault(licensed.group(), "a dictionary"))
        : new Obstacle(Cause.UNKNOWN, "the " + what + " " + Words.quote(entry.text("operator")));
  }

  private static void compile(Entry regex) {
    if (regex.text().isEmpty()) {
      return;
    }
    try {
      Regex unused = Regex.of(regex.text());
    } catch (PatternSyntaxException e) {
      throw new FaultyRuleException(
          regex.line(), Words.quote(regex.text()) + " is no pattern (" + e.getDescription() + ")");
    }
  }

  private static void requireOperations(Declaration rule, Entry names, Set<String> known) {
    for (String name : names.texts()) {
      if (name.startsWith("$") && name.matches("\\$[A-Za-z]\\w*") && !known.contains(name)) {
        throw new FaultyRuleException(
            names.line(),
            rule.operations.containsKey(name)
                ? name + " is used before its operation"
                : "no operation has the id " + name);
      }
    }
  }

  static boolean needsRecords(Declaration rule) {
    return rule.kind == Kind.VALUES
        || !rule.matches().isEmpty()
        || rule.operations.values().stream()
            .anyMatch(each -> Operations.needsRecords(each.text("operator")))
        || rule.conditions.stream()
            .filter(condition -> !condition.isAboutPresence())
            .anyMatch(
                condition ->
                    (rule.kind == Kind.RECORDS && isVariable(condition.name()))
                        || FROM_THE_FILE.contains(condition.name())
                        || (FROM_THE_FILE.contains(condition.parameters().text("value"))
                            && rule.kind == Kind.DATASET));
  }

  private static boolean isVariable(String name) {
    return name.contains("key_sequence")
        || !(name.startsWith("$") || name.matches("(define_)?dataset_[a-z_]+"));
  }
}
