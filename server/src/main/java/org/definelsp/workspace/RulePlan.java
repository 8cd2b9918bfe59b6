package org.definelsp.workspace;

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
  /** The id that each one's findings have. */
  private final Map<Declaration, String> ids = new LinkedHashMap<>();

  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final GuideId guide;
  private final GuideId newest;
  private final Settings settings;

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
      OwnRules.of(rule).stream()
          .filter(each -> each.isFor(guide) && settings.policy().wants(rule, each.aliases()))
          .forEach(each -> ids.put(each, rule));
    }
    counts.put("", ids.size());
  }

  /** Of a rule that is in both of CDISC's sets, the one for this model runs. */
  void addOpen(Predicate<Declaration> test) {
    Dialect own = guide.model() == Model.SEND ? Dialect.SEND : Dialect.SDTM;
    Map<String, Map.Entry<Declaration, String>> chosen = new LinkedHashMap<>();
    for (RuleSet set : settings.ruleSets()) {
      counts.put(set.name(), 0);
      for (Declaration rule : set.rules()) {
        if (rule.isFor(newest)
            && test.test(rule)
            && settings.policy().wants(OpenRules.idOf(rule), aliasesOf(rule))) {
          chosen.merge(
              OpenRules.idOf(rule),
              Map.entry(rule, set.name()),
              (first, later) ->
                  first.getKey().dialect() != own
                          && rule.dialect() == own
                          && rule.id().startsWith("CORE-")
                      ? later
                      : first);
        }
      }
    }
    chosen.forEach(
        (id, rule) -> {
          ids.put(rule.getKey(), id);
          counts.merge(rule.getValue(), 1, Integer::sum);
        });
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
        .map(
            set ->
                set.getKey().isEmpty()
                    ? Words.count(set.getValue(), "built-in condition")
                    : Words.count(set.getValue(), "rule") + " of " + set.getKey())
        .toList();
  }

  /** What would have more rules run, in sentences that each follow a space. */
  String advice() {
    boolean cdiscRan = ids.values().stream().anyMatch(id -> id.startsWith("core-"));
    boolean cdiscAtHand =
        settings.ruleSets().stream()
            .flatMap(set -> set.rules().stream())
            .anyMatch(
                rule ->
                    rule.id().startsWith("CORE-") && !rule.publishedIds(guide.model()).isEmpty());
    if (cdiscRan && !newest.equals(guide)) {
      return " No version is named, so CDISC's rules are those for "
          + newest.title()
          + "; name another with --standard.";
    }
    return cdiscAtHand || !guide.model().isTabulation()
        ? ""
        : " To run CDISC's open rules too, install them with \"lsp rules get "
            + guide.model().name().toLowerCase(Locale.ROOT)
            + "\".";
  }
}
