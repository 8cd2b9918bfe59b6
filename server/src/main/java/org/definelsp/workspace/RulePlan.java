package org.definelsp.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.definelsp.records.Declaration;
import org.definelsp.records.Dialect;
import org.definelsp.rules.OpenRules;
import org.definelsp.rules.OwnRules;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;
import org.definelsp.text.Workers;

/** The declared rules that are wanted for one guide: the project's own, and those of the sets. */
final class RulePlan {
  /** Fewer of CDISC's rules than this are a choice that somebody made. */
  private static final int A_WHOLE_SET = 100;

  /** The id that each one's findings have. */
  private final Map<Declaration, String> ids = new LinkedHashMap<>();

  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final List<String> doubles = new ArrayList<>();
  private final GuideId guide;
  private final GuideId newest;
  private final Settings settings;
  private long forOneVersion;

  RulePlan(GuideId guide, Settings settings) {
    this.guide = guide;
    this.settings = settings;
    List<String> versions = Guides.BUILT_IN.versions(guide.model());
    this.newest =
        guide.version().isEmpty()
            ? new GuideId(guide.model(), versions.get(versions.size() - 1))
            : guide;
  }

  void addOwn() {
    List<String> rules =
        OwnRules.rules().stream().filter(rule -> !settings.policy().ignores(rule)).toList();
    Workers.each(rules, OwnRules::of);
    for (String rule : rules) {
      for (Declaration each : OwnRules.of(rule)) {
        if (!settings.policy().wants(rule, each.aliases())) {
          continue;
        }
        if (each.isFor(guide)) {
          ids.put(each, rule);
        } else if (each.isFor(newest)) {
          forOneVersion++;
        }
      }
    }
    counts.put("", ids.size());
  }

  /**
   * Both of CDISC's sets have rules for both models. Where both are at hand, the model's own runs.
   */
  void addOpen(Predicate<Declaration> test) {
    Dialect own = guide.model() == Model.SEND ? Dialect.SEND : Dialect.SDTM;
    boolean ownSetAtHand =
        settings.ruleSets().stream()
            .anyMatch(
                set ->
                    set.rules().stream()
                            .filter(rule -> rule.isOfCdisc() && rule.dialect() == own)
                            .count()
                        > A_WHOLE_SET);
    Map<String, String> taken = new HashMap<>();
    for (RuleSet set : settings.ruleSets()) {
      int before = ids.size();
      for (Declaration rule : set.rules()) {
        String id = OpenRules.idOf(rule);
        if (rule.isFor(newest)
            && test.test(rule)
            && !(ownSetAtHand && rule.isOfCdisc() && rule.dialect() != own)
            && settings.policy().wants(id, aliasesOf(rule))) {
          String first = taken.putIfAbsent(id, set.name());
          if (first == null) {
            ids.put(rule, id);
          } else if (!rule.isOfCdisc()) {
            doubles.add(
                " "
                    + rule.id()
                    + " of "
                    + set.name()
                    + " did not run, since "
                    + first
                    + " has that id.");
          }
        }
      }
      counts.merge(set.name(), ids.size() - before, Integer::sum);
    }
  }

  List<Declaration> rules() {
    return List.copyOf(ids.keySet());
  }

  String idOf(Declaration rule) {
    return Objects.requireNonNull(ids.get(rule));
  }

  List<String> aliasesOf(Declaration open) {
    return OpenRules.aliasesOf(open, List.of(guide.model()));
  }

  /** Such as "540 rules of sdtm.zip". */
  List<String> sets() {
    return counts.entrySet().stream()
        .filter(set -> set.getKey().isEmpty() || set.getValue() > 0)
        .map(
            set ->
                set.getKey().isEmpty()
                    ? Words.count(set.getValue(), "built-in condition")
                    : Words.count(set.getValue(), "rule") + " of " + set.getKey())
        .toList();
  }

  /** What would have more rules run, in sentences that each follow a space. */
  String advice() {
    return String.join("", doubles) + adviceOnVersion() + adviceOnCdisc();
  }

  private String adviceOnVersion() {
    return forOneVersion == 0
        ? ""
        : " With the guide's version named by --standard, " + forOneVersion + " more would run.";
  }

  private String adviceOnCdisc() {
    List<Declaration> atHand =
        settings.ruleSets().stream()
            .flatMap(set -> set.rules().stream())
            .filter(rule -> rule.isOfCdisc() && !rule.publishedIds(guide.model()).isEmpty())
            .toList();
    boolean cdiscAtHand = !atHand.isEmpty();
    if (cdiscAtHand && !newest.equals(guide)) {
      return " No version is named, so CDISC's rules are those for "
          + newest.title()
          + "; name another with --standard.";
    }
    if (cdiscAtHand && atHand.stream().noneMatch(rule -> rule.isFor(guide))) {
      return " None of CDISC's rules is for "
          + guide.title()
          + "; --standard runs those of another version.";
    }
    return cdiscAtHand || !guide.model().isTabulation()
        ? ""
        : " To run CDISC's open rules too, install them with \"lsp rules get "
            + guide.model().name().toLowerCase(Locale.ROOT)
            + "\".";
  }
}
