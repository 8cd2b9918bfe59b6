package org.definelsp.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.records.RuleFile;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.rules.OpenRules;
import org.definelsp.rules.RuleBook;
import org.definelsp.rules.tool.ConfigInvalid;
import org.definelsp.text.Workers;

/** The rules of a YAML file, a folder or a zip, in the format of CDISC's open rules. */
@Internal
public record RuleSet(String name, List<Declaration> rules, List<Finding> problems) {
  private static final int MOST_KEPT = 8;

  /** Reading CDISC's sets takes a second, and every configuration may name them. */
  private static final Map<Path, Kept> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

  private record Kept(List<Object> stamps, RuleSet set) {}

  public static RuleSet of(Path path) {
    List<Object> stamps =
        RuleTexts.filesOf(path).stream()
            .<Object>map(file -> List.of(file, Stamps.of(file)))
            .toList();
    synchronized (KEPT) {
      Kept known = KEPT.get(path);
      if (known == null || !known.stamps.equals(stamps)) {
        known = new Kept(stamps, read(path));
        KEPT.put(path, known);
        if (KEPT.size() > MOST_KEPT) {
          KEPT.remove(KEPT.keySet().iterator().next());
        }
      }
      return known.set;
    }
  }

  private static RuleSet read(Path path) {
    Findings problems = new Findings(ConfigInvalid.ID);
    String name = String.valueOf(path.getFileName());
    List<RuleTexts.Text> texts = List.of();
    try {
      texts = RuleTexts.in(path);
    } catch (IOException e) {
      problems
          .report(
              ConfigInvalid.UNREADABLE_RULES,
              StudyCheck.startOf(path),
              name,
              CannotCheckException.reason(e))
          .about(name);
    }
    Map<String, RuleFile> files = new ConcurrentHashMap<>();
    Workers.each(texts, text -> files.put(text.name(), text.parse()));
    Map<String, Declaration> rules = new LinkedHashMap<>();
    for (RuleTexts.Text text : texts) {
      RuleFile file = Objects.requireNonNull(files.get(text.name()));
      file.problems().forEach(problem -> report(problems, text, problem));
      for (Declaration rule : file.rules()) {
        if (rules.putIfAbsent(OpenRules.idOf(rule), rule) == null) {
          RuleBook.introduce(
              OpenRules.describe(rule, text.packed() ? text.name() + " of " + name : text.name()));
        } else {
          report(
              problems,
              text,
              new RuleFile.Problem(rule.line(), "an earlier rule has the id " + rule.id()));
        }
      }
    }
    return new RuleSet(name, List.copyOf(rules.values()), problems.all());
  }

  private static void report(Findings problems, RuleTexts.Text text, RuleFile.Problem problem) {
    problems
        .report(
            ConfigInvalid.FAULTY_RULE,
            text.locate(problem.line()),
            problem.line(),
            text.name(),
            problem.cause())
        .about(text.name() + " " + problem.cause())
        .cause(text.name());
  }
}
