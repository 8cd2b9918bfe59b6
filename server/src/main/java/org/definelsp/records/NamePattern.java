package org.definelsp.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.text.Words;

/**
 * A name as ADaM writes it: {@code xx} and {@code zz} are two digits, {@code y} one or two, {@code
 * w} one, and {@code *} any stem. A rule with such a {@code For} runs for each variable that fits.
 */
final class NamePattern {
  static final Pattern LETTERS = Pattern.compile("xx|zz|y|w|\\*");
  private static final Map<String, String> MEANINGS =
      Map.of(
          "xx",
          "([0-9]{2})",
          "zz",
          "([0-9]{2})",
          "y",
          "([1-9][0-9]?)",
          "w",
          "([1-9])",
          "*",
          "(.+)");

  private final List<String> letters;
  private final String start;
  private final String end;
  private final Pattern pattern;
  private final List<NamePattern> exceptions;

  NamePattern(Entry written, List<NamePattern> exceptions) {
    String name = written.text();
    if (!LETTERS.matcher(name).replaceAll("0").matches("[A-Z0-9_]+")) {
      throw new FaultyRuleException(
          written.line(), Words.quote(name) + " is no name such as TRTxxP or *FL");
    }
    String[] fixed = LETTERS.split(name, -1);
    this.letters = LETTERS.matcher(name).results().map(MatchResult::group).toList();
    this.start = fixed[0];
    this.end = fixed[fixed.length - 1];
    this.pattern =
        Pattern.compile(
            LETTERS.matcher(name).replaceAll(letter -> MEANINGS.getOrDefault(letter.group(), "")));
    this.exceptions = exceptions;
  }

  static NamePattern read(Entry rule) {
    return new NamePattern(
        rule.get("For"),
        rule.get("Except").items().stream().map(each -> new NamePattern(each, List.of())).toList());
  }

  /** What each letter stands for in a variable's name, if that fits. */
  Optional<Map<String, String>> in(String name) {
    if (!name.startsWith(start) || !name.endsWith(end)) {
      return Optional.empty();
    }
    Matcher parts = pattern.matcher(name);
    if (!parts.matches() || exceptions.stream().anyMatch(other -> other.in(name).isPresent())) {
      return Optional.empty();
    }
    Map<String, String> meant = new HashMap<>();
    for (int i = 0; i < letters.size(); i++) {
      meant.put(letters.get(i), parts.group(i + 1));
    }
    return Optional.of(meant);
  }
}
