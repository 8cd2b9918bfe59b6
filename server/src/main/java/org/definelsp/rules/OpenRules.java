package org.definelsp.rules;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;

/** What the rules of CDISC's or a sponsor's set are called here, and how much they weigh. */
@Internal
public final class OpenRules {
  private static final Pattern ID = Pattern.compile("[\\w.-]+");

  private OpenRules() {}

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
            && !rule.text("Executability").contains("Overreporting");
    return Severity.of(rule.text("Severity").toLowerCase(Locale.ROOT))
        .orElse(certain ? Severity.ERROR : Severity.WARNING);
  }

  /**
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
            + ".");
  }

  /** A page is Markdown, in which a rule's words must not become a link or a tag. */
  private static String asText(String words) {
    return Words.oneLine(words).replaceAll("[\\\\`\\[]|<(?=[A-Za-z/!?])", "\\\\$0");
  }
}
