package org.definelsp.rules;

import java.util.List;

/**
 * What users are told of a rule.
 *
 * @param aliases the ids that Pinnacle 21, CDISC and FDA publish for the same condition
 * @param source the standard or guidance that asks for it
 * @param details Markdown: why it matters, and an example
 */
public record Rule(
    String id,
    Severity severity,
    List<String> aliases,
    String source,
    String summary,
    String details) {
  public String family() {
    return id.substring(0, id.indexOf('-'));
  }

  /** The rule's page, in Markdown. */
  public String page() {
    String published =
        aliases.isEmpty() ? "" : "- Published ids: " + String.join(", ", aliases) + "\n";
    return "## "
        + id
        + "\n\n"
        + summary
        + "\n\n- Severity: "
        + severity.id()
        + "\n- Source: "
        + source
        + "\n"
        + published
        + "\n"
        + details
        + "\n";
  }

  /** Whether only FDA asks for it. */
  public boolean isFdaOnly() {
    return source.startsWith("TCG") || source.startsWith("FDA");
  }
}
