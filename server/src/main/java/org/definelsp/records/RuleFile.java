package org.definelsp.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Internal;

/** The rules of one YAML file, and what is wrong with it. */
@Internal
public record RuleFile(List<Declaration> rules, List<Problem> problems) {
  private static final Pattern CORE_ID = Pattern.compile("CORE-[0-9]{6}");
  private static final Pattern AS_CDISC_FILES_IT = Pattern.compile("(?:^|/)(CORE-[0-9]{6})[/,]");
  private static final long MOST_FILLED_IN = 20 << 20;
  private static final Pattern DRAFT = Pattern.compile("Status: *['\"]?Draft");
  private static final Pattern SIGN =
      Pattern.compile("(?m)^(- |  )?(Check|Core|Rules|Rule[ _]Type|Outcome) *:");

  /**
   * What keeps a rule from running.
   *
   * @param cause a clause about the file
   */
  public record Problem(int line, String cause) {}

  /** Whether a file among others is meant as a rule. */
  public static boolean looksMeant(String yaml) {
    return SIGN.matcher(yaml).find();
  }

  /** Whether its status says that its authors have not finished it. */
  public static boolean isDraft(String yaml) {
    return DRAFT.matcher(yaml).find();
  }

  /**
   * Reads all of a file's rules.
   *
   * @param name the file's path in its set, which tells the dialect unless the rule does
   */
  public static RuleFile read(String name, String yaml) {
    return read(name, yaml, false);
  }

  /** One of the project's own. */
  public static RuleFile builtIn(String name, String yaml) {
    return read(name, yaml, true);
  }

  private static RuleFile read(String name, String yaml, boolean builtIn) {
    AtomicLong room = new AtomicLong(MOST_FILLED_IN);
    List<Declaration> rules = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    Consumer<Runnable> attempt =
        step -> {
          try {
            step.run();
          } catch (FaultyRuleException e) {
            problems.add(new Problem(e.line, String.valueOf(e.getMessage())));
          }
        };
    attempt.accept(
        () ->
            Entry.parse(withoutCitations(yaml)).stream()
                .flatMap(RuleFile::rulesIn)
                .flatMap(rule -> instancesOf(rule, room))
                .forEach(rule -> attempt.accept(() -> rules.add(declare(name, rule, builtIn)))));
    if (rules.isEmpty() && problems.isEmpty()) {
      problems.add(new Problem(1, "it has no rule"));
    }
    return new RuleFile(rules, problems.stream().distinct().toList());
  }

  private static Stream<Entry> rulesIn(Entry document) {
    return document.has("Rules")
        ? document.get("Rules").items().stream().map(rule -> rule.over(document))
        : document.items().stream();
  }

  /**
   * @param room the characters that the file may still grow by
   */
  private static Stream<Entry> instancesOf(Entry rule, AtomicLong room) {
    Map<String, Entry> own = new LinkedHashMap<>(rule.fields());
    own.remove("Rules");
    own.remove("Each");
    Entry form = new Entry("", List.of(), own, rule.line());
    if (!rule.has("Each")) {
      return Stream.of(form);
    }
    if (room.addAndGet(-form.sizeFilledFrom(rule.get("Each").items())) < 0) {
      throw new FaultyRuleException(rule.get("Each").line(), "\"Each\" makes it too large");
    }
    return rule.get("Each").items().stream().map(form::filledFrom);
  }

  private static Declaration declare(String name, Entry rule, boolean builtIn) {
    String id = rule.get("Core").text("Id");
    Matcher inName = AS_CDISC_FILES_IT.matcher(name);
    if (!CORE_ID.matcher(id).matches() && inName.find()) {
      id = inName.group(1);
    }
    if (!id.matches("[A-Za-z0-9][\\w.-]{0,60}")) {
      throw new FaultyRuleException(
          rule.has("Core") ? rule.get("Core").line() : rule.line(),
          "the rule needs an \"Id\" under \"Core\", of letters, digits and hyphens");
    }
    if (rule.has("Severity") && !rule.text("Severity").matches("(?i)error|warning|info")) {
      throw new FaultyRuleException(
          rule.get("Severity").line(), "Severity must be error, warning or info");
    }
    Dialect usual = ("/" + name).endsWith("/rule.yml") ? Dialect.SEND : Dialect.SDTM;
    return new Declaration(
        id, rule, Declaration.choice(rule, "Dialect", Dialect.values()).orElse(usual), builtIn);
  }

  /**
   * Quotations of the guides are most of CDISC's files, and of the time that it takes to read them.
   */
  static String withoutCitations(String yaml) {
    StringBuilder kept = new StringBuilder();
    int depth = Integer.MAX_VALUE;
    for (String line : yaml.split("\n", -1)) {
      if (!line.isBlank() && line.length() - line.stripLeading().length() <= depth) {
        kept.append(line);
        depth =
            line.stripTrailing().endsWith(" Citations:")
                ? line.indexOf("Citations:")
                : Integer.MAX_VALUE;
      }
      kept.append('\n');
    }
    return kept.toString();
  }
}
