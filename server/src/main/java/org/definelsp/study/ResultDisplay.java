package org.definelsp.study;

import java.util.List;

/** A table or figure of the study report, with the analyses behind it. */
public record ResultDisplay(Node node, List<DocumentRef> documents, List<Result> results)
    implements Part {
  /** One analysis. Its comment is the one that says how its inputs are joined. */
  public record Result(Node node, Field comment, List<Input> inputs) implements Part {}

  /** A dataset that an analysis reads, and the variables that it analyses. */
  public record Input(Node node, List<Field> variables) implements Part {}
}
