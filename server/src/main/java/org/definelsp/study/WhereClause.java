package org.definelsp.study;

import java.util.List;

/** Conditions that together select records. */
public record WhereClause(Node node, List<Condition> conditions) implements Part {
  /** One variable compared with one or more values. */
  public record Condition(Node node, List<Field> values) implements Part {}
}
