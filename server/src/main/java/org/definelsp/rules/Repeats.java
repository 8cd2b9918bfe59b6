package org.definelsp.rules;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;

/** Folds a fault that is repeated many times into one finding with a count. */
public final class Repeats {
  /** Up to this many, each place is worth its own line and its own squiggle. */
  public static final int MOST_LISTED = 20;

  /** Of more places than this, nobody reads each one's hint. */
  private static final int MOST_HINTED = 200;

  private Repeats() {}

  public static List<Finding> fold(List<Finding> findings) {
    Map<List<Object>, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding finding : findings.stream().sorted(Finding.BY_PLACE).toList()) {
      List<Object> cause =
          List.of(
              finding.location().path(),
              finding.rule(),
              finding.identity().fault(),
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

  /** The findings one by one again, except those that were settled. */
  @Internal
  public static List<Finding> unfold(List<Finding> findings) {
    return findings.stream()
        .flatMap(
            finding ->
                finding.related() instanceof Others others
                    ? others.group.stream()
                    : Stream.of(finding))
        .toList();
  }

  /** The places after the first, whose messages are worked out as far as they are shown. */
  private static final class Others extends AbstractList<Finding.Related> {
    private final List<Finding> group;

    Others(List<Finding> group) {
      this.group = group;
    }

    @Override
    public Finding.Related get(int index) {
      Finding other = group.get(Objects.checkIndex(index, size()) + 1);
      return new Finding.Related(
          other.location(),
          group.size() > MOST_HINTED ? other.statement() : other.message(),
          new FingerprintOf(other));
    }

    @Override
    public int size() {
      return group.size() - 1;
    }
  }

  /** A record, so that the places of equal findings are equal. */
  private record FingerprintOf(Finding finding) implements Supplier<String> {
    @Override
    public String get() {
      return finding.fingerprint();
    }
  }

  private static Finding merge(List<Finding> group) {
    Finding first = group.get(0);
    int count = group.stream().mapToInt(Finding::count).sum();
    return new Finding(
        first.rule(),
        group.stream().map(Finding::aliases).distinct().flatMap(List::stream).distinct().toList(),
        first.severity(),
        first.location(),
        first.identity(),
        first.wording(),
        Wording.later(() -> first.hint() + " The same holds in " + (count - 1) + " more places."),
        Lazy.list(() -> fixesOf(group)),
        new Others(group),
        first.cause(),
        count,
        first.explanation());
  }

  /** The one fix for all the places of a folded finding. */
  @Internal
  public static Optional<Fix> fixOfAll(Finding folded) {
    return together(unfold(List.of(folded)), Finding::allFixes);
  }

  private static List<Fix> fixesOf(List<Finding> group) {
    Optional<Fix> ofAll = together(group, Finding::allFixes);
    Optional<Fix> ofTexts =
        ofAll.filter(Fix::isInWorkbook).flatMap(all -> together(group, Finding::fixes));
    return Stream.of(ofAll.stream(), ofTexts.stream(), group.get(0).allFixes().stream())
        .flatMap(some -> some)
        .toList();
  }

  private static Optional<Fix> together(List<Finding> group, Function<Finding, List<Fix>> fixes) {
    List<Fix> each =
        group.stream()
            .flatMap(finding -> fixes.apply(finding).stream().limit(1))
            .filter(fix -> !fix.manual())
            .toList();
    return each.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Fix(
                "Fix " + each.size() + " places, the first by: " + each.get(0).title(),
                each.stream().allMatch(Fix::safe),
                Fixes.compatibleEdits(each)));
  }
}
