package org.definelsp.records;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** Slips in a sponsor's rule that would make it run on the wrong datasets, or never fire. */
final class Slips {
  private static final List<String> KEYS =
      List.of(
          "Aliases",
          "Authorities",
          "Check",
          "Core",
          "Description",
          "Dialect",
          "Except",
          "Executability",
          "For",
          "Grouping Variables",
          "Match Datasets",
          "Operations",
          "Outcome",
          "Rule Type",
          "Scope",
          "Sensitivity",
          "Severity");
  private static final List<String> SCOPES =
      List.of(
          "Classes",
          "Domains",
          "Datasets",
          "Data Structures",
          "Subclasses",
          "Entities",
          "Use Case");
  private static final List<String> LISTS =
      List.of("Include", "Exclude", "include_split_datasets", "Described");
  private static final List<String> CLASSES =
      List.of(
          "ALL",
          "EVENTS",
          "FINDINGS",
          "FINDINGS ABOUT",
          "INTERVENTIONS",
          "RELATIONSHIP",
          "SPECIAL PURPOSE",
          "STUDY REFERENCE",
          "TRIAL DESIGN",
          "ADAM OTHER",
          "BASIC DATA STRUCTURE",
          "OCCURRENCE DATA STRUCTURE",
          "SUBJECT LEVEL ANALYSIS DATASET",
          "DEVICE LEVEL ANALYSIS DATASET");
  private static final Pattern LOWER_CASE_NAME =
      Pattern.compile("(--)?(?!filename$|domain$)[a-z][a-z0-9]*");
  private static final Pattern VARIABLE = Pattern.compile("(--)?[A-Z][A-Z0-9_]*");

  private Slips() {}

  /** Throws on the first that the rule's text shows. */
  static void refuse(Declaration rule) {
    rule.entry
        .fields()
        .forEach(
            (key, value) -> {
              // Keys of the sponsor's own are harmless.
              if (!KEYS.contains(key) && Nearest.to(key, KEYS).isPresent()) {
                require(key, KEYS, value, "key of a rule");
              }
            });
    rule.entry.get("Scope").fields().forEach(Slips::refuseScope);
    for (Entry authority : rule.entry.get("Authorities").items()) {
      for (Entry standard : authority.get("Standards").items()) {
        if (standard.text("Name").matches("(?i)SDTM|SEND|ADaM")) {
          throw new FaultyRuleException(
              standard.line(),
              "a standard goes by the name of its guide, here " + standard.text("Name") + "IG");
        }
      }
    }
    rule.conditions.forEach(Slips::refuse);
  }

  private static void refuseScope(String key, Entry scope) {
    require(key, SCOPES, scope, "part of a scope");
    if (scope.fields().isEmpty() && !key.equals("Use Case")) {
      throw new FaultyRuleException(
          scope.line(), Words.quote(key) + " needs \"Include\" or \"Exclude\" before its list");
    }
    scope
        .fields()
        .forEach(
            (list, names) -> {
              require(list, LISTS, names, "list of a scope");
              if (key.equals("Classes")) {
                names
                    .items()
                    .forEach(
                        name ->
                            require(
                                name.text().toUpperCase(Locale.ROOT).replace('-', ' '),
                                CLASSES,
                                name,
                                "class"));
              }
            });
  }

  private static void refuse(Clause.Condition condition) {
    Entry entry = condition.parameters();
    if (!condition.isAboutPresence()
        && Nearest.to(condition.operator(), Operators.names()).isPresent()) {
      require(condition.operator(), Operators.names(), entry, "operator");
    }
    if (LOWER_CASE_NAME.matcher(condition.name()).matches()) {
      throw new FaultyRuleException(
          entry.line(),
          "a variable's name is in capitals, unlike " + Words.quote(condition.name()));
    }
    if (condition.operator().matches("(less|greater)_than.*")
        && LOWER_CASE_NAME.matcher(entry.text("value")).matches()) {
      throw new FaultyRuleException(
          entry.line(), Words.quote(entry.text("value")) + " is neither a number nor a variable");
    }
  }

  private static void require(String written, List<String> known, Entry at, String what) {
    if (!known.contains(written)) {
      throw new FaultyRuleException(
          at.line(),
          Words.quote(written)
              + " is no "
              + what
              + Nearest.to(written, known)
                  .map(meant -> "; " + Words.quote(meant) + " is one")
                  .orElse(""));
    }
  }

  /** The datasets of a rule that ran on none, or else the variables that the study lacks. */
  static Set<Obstacle> namedInVain(Declaration rule, boolean ran, Tables tables) {
    return (ran
            ? variablesNowhere(rule, tables).stream()
                .map(name -> new Obstacle(Obstacle.Cause.ABSENT_VARIABLE, name))
            : rule.reach.domains().get("Include").texts().stream()
                .filter(name -> name.matches("\\w+") && !name.equalsIgnoreCase("ALL"))
                .filter(name -> tables.find(name.toUpperCase(Locale.ROOT)).isEmpty())
                .map(name -> new Obstacle(Obstacle.Cause.ABSENT_DATASET, name)))
        .collect(Collectors.toSet());
  }

  /**
   * The variables that a rule compares, groups or joins by, and that no dataset of the study has.
   */
  private static List<String> variablesNowhere(Declaration rule, Tables tables) {
    if (rule.kind != Kind.RECORDS) {
      return List.of();
    }
    // A join with SUPP-- or RELREC makes columns of its own.
    boolean plain =
        rule.matches().stream().noneMatch(match -> match.text("Name").matches("SUPP.*|RELREC"));
    return Stream.of(
            rule.conditions.stream()
                .filter(each -> plain && !each.isAboutPresence())
                .flatMap(Slips::variablesIn),
            rule.operations.values().stream().filter(each -> plain).flatMap(Slips::variablesIn),
            rule.matches().stream().flatMap(match -> match.get("Keys").texts().stream()))
        .flatMap(names -> names)
        .filter(name -> rule.pattern.isEmpty() && VARIABLE.matcher(name).matches())
        .filter(
            name ->
                tables
                    .all()
                    .noneMatch(
                        table -> table.variables().contains(name.replace("--", table.prefix()))))
        .distinct()
        .toList();
  }

  private static Stream<String> variablesIn(Clause.Condition condition) {
    return Stream.concat(
        Stream.of(condition.name()),
        condition.operator().matches(".*(unique_set|unique_relationship|across_dataset)")
            ? condition.parameters().get("value").texts().stream()
            : Stream.empty());
  }

  private static Stream<String> variablesIn(Entry operation) {
    return Stream.concat(
        operation.get("group").texts().stream(),
        operation.get("filter").fields().keySet().stream());
  }
}
