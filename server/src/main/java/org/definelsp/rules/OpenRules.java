package org.definelsp.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.standards.Model;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;

/** What the rules of CDISC's or a sponsor's set are called here, and how much they weigh. */
@Internal
public final class OpenRules {
  private static final Pattern ID = Pattern.compile("[\\w.-]+");

  private static final Lazy<Map<String, Remark>> REMARKS = new Lazy<>(OpenRules::remarks);

  /**
   * What real studies have shown of one of CDISC's rules.
   *
   * @param sameAs the published id of a built-in condition that finds the same, or empty
   * @param caveat a clause on when it fires on sound data, or empty
   */
  record Remark(String sameAs, String caveat) {}

  private OpenRules() {}

  private static Map<String, Remark> remarks() {
    Map<String, Remark> all = new HashMap<>();
    for (List<String> row : Resources.table("rules/open-rules.tsv", 3)) {
      Resources.words(row.get(0))
          .forEach(number -> all.put("CORE-" + number, new Remark(row.get(1), row.get(2))));
    }
    return all;
  }

  static Remark remarkOn(Declaration rule) {
    return REMARKS.get().getOrDefault(rule.id(), new Remark("", ""));
  }

  /** A sentence after a space, or an empty text. */
  public static String caveatOf(Declaration rule) {
    String caveat = remarkOn(rule).caveat();
    return caveat.isEmpty() ? "" : " This rule can fire on sound data, since " + caveat + ".";
  }

  public static boolean isOpen(String rule) {
    return rule.startsWith("core-") || rule.startsWith("custom-");
  }

  /** Such as {@code core-000001} for CORE-000001, and {@code custom-acme-7} for ACME-7. */
  public static String idOf(Declaration rule) {
    String id = rule.id().toLowerCase(Locale.ROOT).replace('_', '-').replace('.', '-');
    return isOpen(id) ? id : "custom-" + id;
  }

  /** Its own id, and those that it has in the lists of some guides. */
  public static List<String> aliasesOf(Declaration rule, List<Model> models) {
    return Stream.of(
            Stream.of(rule.id()),
            rule.aliases().stream(),
            models.stream().flatMap(model -> rule.publishedIds(model).stream()))
        .flatMap(ids -> ids)
        .filter(id -> ID.matcher(id).matches())
        .distinct()
        .toList();
  }

  /**
   * The format has no severity. FDA's business rules advise, and some rules own that they
   * overreport.
   */
  public static Severity severityOf(Declaration rule) {
    boolean certain =
        !rule.organizations().equals(List.of("FDA"))
            && !rule.text("Executability").contains("Overreporting")
            && caveatOf(rule).isEmpty();
    return Severity.of(rule.text("Severity").toLowerCase(Locale.ROOT))
        .orElse(certain ? Severity.ERROR : Severity.WARNING);
  }

  /**
   * Its entry among the rules.
   *
   * @param origin names the file that has it
   */
  public static Rule describe(Declaration rule, String origin) {
    String summary = rule.text("Description").isEmpty() ? rule.message() : rule.text("Description");
    return new Rule(
        idOf(rule),
        severityOf(rule),
        aliasesOf(rule, List.of(Model.values())),
        rule.organizations().isEmpty() ? "Your rules" : asText(Words.and(rule.organizations())),
        asText(summary),
        "Its message: "
            + asText(rule.message())
            + "\n\nIt is for "
            + (rule.guides().isEmpty() ? "every guide" : asText(Words.and(rule.guides())))
            + ", and is declared in "
            + asText(origin)
            + "."
            + caveatOf(rule));
  }

  /** A page is Markdown, in which a rule's words must not become a link or a tag. */
  private static String asText(String words) {
    return Words.oneLine(words).replaceAll("[\\\\`\\[]|<(?=[A-Za-z/!?])", "\\\\$0");
  }
}
