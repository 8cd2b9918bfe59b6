package org.definelsp.rules;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.definelsp.text.Lazy;
import org.definelsp.text.Nearest;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;

/** Every rule's page, read from the Markdown files in the {@code rules} resource folder. */
public final class RuleBook {
  private static final List<String> FILES =
      List.of(
          "xml",
          "schema",
          "define",
          "metadata",
          "terminology",
          "ts",
          "spec",
          "drift",
          "data",
          "package",
          "tool");
  private static final Lazy<Map<String, Rule>> RULES = new Lazy<>(RuleBook::read);

  private RuleBook() {}

  public static Collection<Rule> all() {
    return RULES.get().values();
  }

  public static Rule rule(String id) {
    Rule known =
        Objects.requireNonNull(RULES.get().get(id.startsWith("custom-") ? "custom-rule" : id), id);
    return known.id().equals(id)
        ? known
        : new Rule(
            id, known.severity(), List.of(), known.source(), known.summary(), known.details());
  }

  /** The rule of this id, or those with this published id, in any letter case. */
  public static List<Rule> find(String id) {
    return id.matches("custom-[a-z0-9-]+")
        ? List.of(rule(id))
        : all().stream()
            .filter(
                rule ->
                    rule.id().equalsIgnoreCase(id)
                        || rule.aliases().stream().anyMatch(id::equalsIgnoreCase))
            .toList();
  }

  /** A sentence that offers the rule or published id which this one may have been meant to be. */
  public static String suggestion(String id) {
    return Words.didYouMean(
        Nearest.to(
            id,
            all().stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.id()), rule.aliases().stream()))
                .toList()));
  }

  private static Map<String, Rule> read() {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (String file : FILES) {
      String text = "\n" + Resources.text("rules/" + file + ".md");
      int start = text.indexOf("\n## ");
      while (start >= 0) {
        int end = text.indexOf("\n## ", start + 1);
        Rule rule = parse(text.substring(start + 4, end < 0 ? text.length() : end));
        rules.put(rule.id(), rule);
        start = end;
      }
    }
    return Collections.unmodifiableMap(rules);
  }

  /**
   * A page is its id, lines of "key: value", an empty line, a one-line summary, and the details.
   */
  private static Rule parse(String page) {
    int body = page.indexOf("\n\n");
    int details = page.indexOf('\n', body + 2);
    String[] head = page.substring(0, body).split("\n");
    Map<String, String> values = new HashMap<>();
    for (int i = 1; i < head.length; i++) {
      int colon = head[i].indexOf(':');
      values.put(head[i].substring(0, colon), head[i].substring(colon + 1).strip());
    }
    return new Rule(
        head[0],
        Severity.of(values.getOrDefault("severity", "")).orElseThrow(),
        Resources.words(values.getOrDefault("aliases", "")),
        values.getOrDefault("source", ""),
        page.substring(body + 2, details),
        page.substring(details).strip());
  }
}
