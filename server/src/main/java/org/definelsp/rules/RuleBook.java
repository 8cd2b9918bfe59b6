package org.definelsp.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;
import org.definelsp.text.Memo;
import org.definelsp.text.Nearest;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;

/** Every rule as users are told of it: what its class declares, and its page. */
public final class RuleBook {
  private static final List<String> FAMILIES =
      Resources.words("xml schema define metadata terminology ts spec drift data record package");
  private static final Memo<String, Rule> RULES = new Memo<>(RuleBook::read);
  private static final Lazy<List<Rule>> ALL =
      new Lazy<>(
          () ->
              Catalog.ids().stream()
                  .map(RULES::get)
                  .sorted(Comparator.comparingInt(RuleBook::rank))
                  .toList());

  /** Those of the sets that this process has read. */
  private static final Map<String, Rule> OPEN = new ConcurrentSkipListMap<>();

  private RuleBook() {}

  /** Makes a rule of CDISC's or a sponsor's set known by its id. */
  @Internal
  public static void introduce(Rule rule) {
    OPEN.put(rule.id(), rule);
  }

  public static Collection<Rule> all() {
    return ALL.get();
  }

  public static Rule rule(String id) {
    Rule open = id.endsWith("-rule") && Catalog.find(id).isPresent() ? null : OPEN.get(id);
    Rule known =
        open != null
            ? open
            : RULES.get(OpenRules.isOpen(id) ? id.replaceFirst("-.*", "-rule") : id);
    return known.id().equals(id)
        ? known
        : new Rule(
            id, known.severity(), List.of(), known.source(), known.summary(), known.details());
  }

  /** The rule of this id, or those with this published id, in any letter case. */
  public static List<Rule> find(String id) {
    if (id.matches("custom-[a-z0-9-]+")) {
      return List.of(rule(id));
    }
    Predicate<Rule> named =
        rule ->
            rule.id().equalsIgnoreCase(id)
                || rule.aliases().stream().anyMatch(id::equalsIgnoreCase);
    List<Rule> own = all().stream().filter(named).toList();
    return own.isEmpty() ? OPEN.values().stream().filter(named).toList() : own;
  }

  /** A sentence that offers the rule or published id which this one may have been meant to be. */
  public static String suggestion(String id) {
    if (id.matches("(?i)(CG|FB|SEND)[0-9]+")) {
      return " It may be one of CDISC's open rules, which \"lsp rules get\" installs.";
    }
    return Words.didYouMean(
        Nearest.to(
            id,
            all().stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.id()), rule.aliases().stream()))
                .toList()));
  }

  private static int rank(Rule rule) {
    return FAMILIES.contains(rule.family()) ? FAMILIES.indexOf(rule.family()) : FAMILIES.size();
  }

  /** A page is a summary of one line, and the details. */
  private static Rule read(String id) {
    String page = Resources.text("rules/" + Catalog.folderOf(id) + "/" + id + ".md");
    Inspection code = Catalog.find(id).orElseThrow();
    int details = page.indexOf('\n');
    return new Rule(
        id,
        code.severity(),
        code.aliases(),
        code.source(),
        page.substring(0, details),
        page.substring(details).strip());
  }
}
