package org.definelsp.rules;

import java.util.List;
import java.util.Locale;
import org.definelsp.Internal;

/** Picks findings by a rule's id, the start of one such as {@code ts-}, or a published id. */
public record Selector(String text) {
  public boolean matches(Finding finding) {
    return matches(finding.rule(), finding.aliases());
  }

  /** Whether it can pick anything at all. */
  public boolean isKnown() {
    return !text.isBlank()
        && (Catalog.ids().stream().anyMatch(id -> id.startsWith(text))
            || PublishedId.of(text.toUpperCase(Locale.ROOT)).isPresent()
            || text.startsWith("custom-")
            || text.matches("(?i)core-[0-9]{0,6}")
            || !RuleBook.find(text).isEmpty()
            || RuleBook.all().stream().anyMatch(rule -> matches(rule.id(), rule.aliases())));
  }

  @Internal
  public boolean matches(String rule, List<String> aliases) {
    // "DEFINE-1" is CDISC's rule 1, and must not pick DEFINE-12 as a prefix would.
    return aliases.stream().anyMatch(text::equalsIgnoreCase)
        || rule.equalsIgnoreCase(text)
        || (rule.regionMatches(true, 0, text, 0, text.length())
            && (text.endsWith("-") || RuleBook.find(text).isEmpty()));
  }
}
