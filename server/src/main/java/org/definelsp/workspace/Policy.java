package org.definelsp.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.definelsp.rules.Agency;
import org.definelsp.rules.Finding;
import org.definelsp.rules.OpenRules;
import org.definelsp.rules.PublishedId;
import org.definelsp.rules.RuleBook;
import org.definelsp.rules.Selector;
import org.definelsp.rules.Severity;
import org.definelsp.rules.record.RecordNotChecked;
import org.definelsp.study.Place;
import org.definelsp.text.Lazy;

/** Which findings the user wants, how much each matters, and which are explained. */
record Policy(
    List<Selector> select,
    List<Selector> ignore,
    Map<Selector, Severity> severities,
    List<Explanation> explanations) {
  private static final Set<String> VITAL =
      Set.of("internal-error", "file-unreadable", "file-skipped", "config-invalid");

  /** Adds the entries that explained something to {@code used}. */
  List<Finding> apply(
      List<Finding> findings,
      Agency agency,
      Function<Finding, List<Place>> places,
      Set<Explanation> used) {
    List<Finding> result = new ArrayList<>();
    for (Finding found : findings) {
      if (agency == Agency.PMDA && RuleBook.rule(found.rule()).isFdaOnly()) {
        continue;
      }
      Lazy<List<Place>> its = new Lazy<>(() -> places.apply(found));
      List<Explanation> reasons =
          explanations.isEmpty()
              ? List.of()
              : explanations.stream().filter(entry -> entry.covers(found, its::get)).toList();
      used.addAll(reasons);
      if (wants(found)) {
        Finding graded = grade(found, agency);
        result.add(reasons.isEmpty() ? graded : graded.explainedBy(reasons.get(0).reason()));
      }
    }
    return result;
  }

  /** What says that a check could not be done is never left out by a selection. */
  boolean wants(Finding finding) {
    return wants(
        finding.rule(),
        finding.aliases(),
        VITAL.contains(finding.rule()) || RecordNotChecked.isVital(finding));
  }

  /** Whether a rule with these published ids need run at all. */
  boolean wants(String rule, List<String> aliases) {
    return wants(rule, aliases, false);
  }

  private boolean wants(String rule, List<String> aliases, boolean vital) {
    return (select.isEmpty()
            || vital
            || select.stream().anyMatch(each -> each.matches(rule, aliases)))
        && ignore.stream().noneMatch(each -> each.matches(rule, aliases));
  }

  /** Whether all the findings of a rule are left out, whatever their published ids. */
  boolean ignores(String rule) {
    return ignore.stream().anyMatch(each -> each.matches(rule, List.of()))
        || (!select.isEmpty()
            && select.stream()
                .allMatch(each -> OpenRules.isOpen(each.text().toLowerCase(Locale.ROOT))));
  }

  private Finding grade(Finding finding, Agency agency) {
    Severity severity =
        agency == Agency.PMDA
            ? finding.aliases().stream()
                .flatMap(id -> PublishedId.of(id).flatMap(PublishedId::pmda).stream())
                .min(Comparator.naturalOrder())
                .orElse(finding.severity())
            : finding.severity();
    for (Map.Entry<Selector, Severity> entry : severities.entrySet()) {
      severity = entry.getKey().matches(finding) ? entry.getValue() : severity;
    }
    return finding.withSeverity(severity);
  }
}
