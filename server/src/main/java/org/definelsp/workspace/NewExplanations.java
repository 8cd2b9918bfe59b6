package org.definelsp.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.rules.Finding;
import org.definelsp.study.Place;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.text.Words;

/** Writes the entries of a configuration that let findings stand. */
final class NewExplanations {
  private static final Pattern KEY =
      Pattern.compile("(?m)^explained:[ \\t]*(\\[\\s*])?(.*)$(?:\\R(?:[ \\t]*(?:#.*)?\\R)*( *)-)?");

  private NewExplanations() {}

  /** What tells a finding from the others of its rule. */
  static Map<String, String> keysFor(Finding finding, List<Place> places) {
    Place place =
        places.stream()
            .filter(each -> !each.codelist().isEmpty())
            .findFirst()
            .orElse(places.isEmpty() ? Place.NOWHERE : places.get(0));
    Map<String, String> values = new LinkedHashMap<>();
    values.put("dataset", place.dataset());
    values.put("variable", place.variable());
    values.put("codelist", place.codelist());
    values.put(
        "contains",
        place.variable().isEmpty()
            ? Words.shorten(finding.statement().replaceFirst("(?s)(line|row) [0-9].*", ""), 300)
            : "");
    return values;
  }

  /** The configuration's text may be empty. Without a reason, one is left to type over. */
  static Edit add(
      String rule, List<Map<String, String>> entries, Optional<String> reason, Source config) {
    Matcher key = KEY.matcher(config.text());
    boolean listed = key.find();
    String indent = config.lineBreak() + (listed && key.group(3) != null ? key.group(3) : "  ");
    // In a block, YAML takes a typed colon, quote or # as text.
    String why =
        reason
            .map(text -> quoted(Words.oneLine(text.strip())))
            .orElse(">-" + indent + "    " + Explanation.PLACEHOLDER);
    StringBuilder text = new StringBuilder();
    for (Map<String, String> entry : entries) {
      text.append(indent).append("- rule: ").append(rule);
      entry.forEach(
          (name, value) ->
              text.append(
                  value.isEmpty()
                      ? ""
                      : indent
                          + "  "
                          + name
                          + ": "
                          + (value.matches("[A-Za-z][\\w.]*") ? value : quoted(value))));
      text.append(indent).append("  reason: ").append(why);
    }
    if (listed) {
      return key.group(1) != null
          ? new Edit(config, new Span(key.start(), key.end(2)), "explained:" + text)
          : Edit.insert(config, key.end(2), text.toString());
    }
    String before =
        config.text().isBlank()
            ? "version: 1" + config.lineBreak()
            : config.text().endsWith("\n") ? "" : config.lineBreak();
    return Edit.insert(
        config, config.text().length(), before + "explained:" + text + config.lineBreak());
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
