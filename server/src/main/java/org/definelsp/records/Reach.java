package org.definelsp.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.definelsp.standards.GuideId;

/** The guides, classes and domains that a rule is for. */
record Reach(List<Authority> authorities, Entry classes, Entry domains, Entry datasets) {
  /**
   * @param version empty for all
   * @param ids what the rule is called in the list of that guide's rules
   */
  record Authority(String organization, String guide, String version, List<String> ids) {
    boolean covers(GuideId id) {
      return guide.equalsIgnoreCase(id.model().guide())
          && (version.isEmpty() || version.equals(id.version()));
    }
  }

  static Reach read(Entry rule) {
    List<Authority> authorities = new ArrayList<>();
    for (Entry authority : rule.get("Authorities").items()) {
      for (Entry standard : authority.get("Standards").items()) {
        authorities.add(
            new Authority(
                authority.text("Organization"),
                standard.text("Name"),
                standard.text("Version").replace('-', '.'),
                standard.get("References").items().stream()
                    .map(reference -> reference.get("Rule Identifier").text("Id"))
                    .filter(id -> !id.isEmpty())
                    .toList()));
      }
    }
    Entry scope = rule.get("Scope");
    return new Reach(
        authorities,
        scope.get(scope.has("Data Structures") ? "Data Structures" : "Classes"),
        scope.get("Domains"),
        scope.get("Datasets"));
  }

  /** A rule that names no guide is for all. */
  boolean covers(GuideId guide) {
    return authorities.isEmpty() || authorities.stream().anyMatch(each -> each.covers(guide));
  }

  boolean covers(Table table) {
    if (domains.isFalse("include_split_datasets") && table.isSplit()) {
      return false;
    }
    if (domains.isTrue("include_split_datasets") && !table.isSplit()) {
      return false;
    }
    if (datasets.has("Described") && datasets.isTrue("Described") != table.isDescribed()) {
      return false;
    }
    return admits(classes, name -> isOfClass(table, name))
        && admits(domains, name -> isNamed(table, name))
        && admits(datasets, name -> isNamed(table, name));
  }

  private static boolean admits(Entry list, Predicate<String> fits) {
    return (!list.has("Include") || any(list.get("Include"), fits))
        && !any(list.get("Exclude"), fits);
  }

  private static boolean any(Entry names, Predicate<String> fits) {
    for (Entry name : names.items()) {
      if (name.text().equalsIgnoreCase("ALL") || fits.test(name.text().toUpperCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOfClass(Table table, String name) {
    String own = table.datasetClass();
    return own.equals(name.replace('-', ' '))
        || (own.equals("FINDINGS ABOUT") && name.equals("FINDINGS"));
  }

  private static boolean isNamed(Table table, String name) {
    int open = name.indexOf('-');
    return open < 0
        ? name.equals(table.domain()) || name.equals(table.name())
        : table.domain().startsWith(name.substring(0, open))
            && table.domain().length() >= name.length();
  }
}
