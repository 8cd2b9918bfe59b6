package org.definelsp.records;

import java.util.List;
import java.util.stream.Stream;

/** A rule's check, or a part of it. It holds for the rows that break the rule. */
sealed interface Clause {
  /** The simple conditions in it. */
  Stream<Condition> conditions();

  record All(List<Clause> clauses) implements Clause {
    @Override
    public Stream<Condition> conditions() {
      return clauses.stream().flatMap(Clause::conditions);
    }
  }

  record Any(List<Clause> clauses) implements Clause {
    @Override
    public Stream<Condition> conditions() {
      return clauses.stream().flatMap(Clause::conditions);
    }
  }

  record Not(Clause clause) implements Clause {
    @Override
    public Stream<Condition> conditions() {
      return clause.conditions();
    }
  }

  record Condition(String name, String operator, Entry parameters) implements Clause {
    @Override
    public Stream<Condition> conditions() {
      return Stream.of(this);
    }

    boolean isAboutPresence() {
      return operator.equals("exists") || operator.equals("not_exists");
    }
  }

  static Clause read(Entry entry) {
    if (Stream.of("all", "any", "not", "operator").filter(entry::has).count() > 1) {
      throw new FaultyRuleException(
          entry.line(), "a check needs one \"all\", \"any\" or \"not\"; list its parts under that");
    }
    if (entry.has("all") || entry.has("any")) {
      Entry list = entry.get(entry.has("all") ? "all" : "any");
      List<Clause> clauses = list.items().stream().map(Clause::read).toList();
      if (clauses.isEmpty()) {
        throw new FaultyRuleException(
            entry.line(), "a check needs one \"all\" or \"any\", with conditions in it");
      }
      return entry.has("all") ? new All(clauses) : new Any(clauses);
    }
    if (entry.has("not")) {
      return new Not(read(entry.get("not")));
    }
    String operator = entry.required("operator", "a condition");
    return new Condition(entry.required("name", "a condition"), operator, entry);
  }
}
