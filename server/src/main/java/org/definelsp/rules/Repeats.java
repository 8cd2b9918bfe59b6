package org.definelsp.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.text.Fix;

/** Folds a fault that is repeated many times into one finding with a count. */
public final class Repeats {
  /** Up to this many, each place is worth its own line and its own squiggle. */
  public static final int MOST_LISTED = 20;

  private Repeats() {}

  public static List<Finding> fold(List<Finding> findings) {
    Map<List<Object>, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding finding : findings.stream().sorted(Finding.BY_PLACE).toList()) {
      List<Object> cause =
          List.of(
              finding.location().path(),
              finding.rule(),
              finding.cause(),
              finding.severity(),
              Optional.ofNullable(finding.explanation()));
      byCause.computeIfAbsent(cause, first -> new ArrayList<>()).add(finding);
    }
    return byCause.values().stream()
        .flatMap(group -> group.size() > MOST_LISTED ? Stream.of(merge(group)) : group.stream())
        .sorted(Finding.BY_PLACE)
        .toList();
  }

  private static Finding merge(List<Finding> group) {
    Finding first = group.get(0);
    List<Finding.Related> others =
        group.stream()
            .skip(1)
            .map(other -> new Finding.Related(other.location(), other.message()))
            .toList();
    List<Fix> fixes = new ArrayList<>(first.fixes());
    List<Fix> each = group.stream().flatMap(finding -> finding.fixes().stream().limit(1)).toList();
    if (each.size() > 1) {
      fixes.add(
          0,
          new Fix(
              "Fix " + each.size() + " places, the first by: " + each.get(0).title(),
              each.stream().allMatch(Fix::safe),
              Fixes.compatibleEdits(each)));
    }
    return new Finding(
        first.rule(),
        group.stream().flatMap(finding -> finding.aliases().stream()).distinct().toList(),
        first.severity(),
        first.location(),
        first.message() + " The same holds in " + others.size() + " more places.",
        fixes,
        others,
        first.cause(),
        group.size(),
        first.explanation());
  }
}
