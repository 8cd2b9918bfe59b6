package org.definelsp.rules;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;

/** Folds a fault that is repeated many times into one finding with a count. */
public final class Repeats {
  /** Up to this many, each place is worth its own line and its own squiggle. */
  public static final int MOST_LISTED = 20;

  private static final int MOST_OF_A_CAUSE = 2;

  /** Of more places than this, nobody reads each one's hint. */
  private static final int MOST_HINTED = 200;

  private Repeats() {}

  /** As an editor shows them, where a squiggle in each of a few places is a help. */
  public static List<Finding> fold(List<Finding> findings) {
    return fold(
        findings, finding -> faultIn(finding.location().path(), finding), Repeats::withoutFloods);
  }

  /** As a report has them, in which no cause gives more than two. */
  @Internal
  public static List<Finding> foldByCause(List<Finding> findings) {
    // A habit of each dataset in a folder is one cause too.
    return fold(
        findings,
        finding -> {
          Location at = finding.location();
          return faultIn(
              finding.spread().habit()
                      && at.source().isDataset()
                      && !finding.rule().startsWith("ts-")
                  ? at.path().resolveSibling("")
                  : at.path(),
              finding);
        },
        Repeats::byCause);
  }

  /** The last function sorts the findings of one fault into groups. */
  private static List<Finding> fold(
      List<Finding> findings,
      Function<Finding, Object> fault,
      Function<List<Finding>, List<List<Finding>>> groups) {
    return groupedBy(findings.stream().sorted(Finding.BY_PLACE).toList(), fault).stream()
        .flatMap(alike -> groups.apply(alike).stream())
        .map(group -> group.size() == 1 ? group.get(0) : merge(group))
        .sorted(Finding.BY_PLACE)
        .toList();
  }

  /** What gets a submission rejected is not folded into what does not. */
  private static Object faultIn(Path where, Finding finding) {
    return List.of(
        where,
        finding.rule(),
        finding.identity().fault(),
        finding.severity(),
        Optional.ofNullable(finding.explanation()),
        finding.aliases().stream().anyMatch(id -> id.startsWith("TRC")));
  }

  private static List<List<Finding>> withoutFloods(List<Finding> alike) {
    return withoutLongLists(joined(alike, Finding::cause, MOST_LISTED));
  }

  /** A cause may name a value after "=". So many values of one kind have one cause after all. */
  private static List<List<Finding>> withoutLongLists(List<List<Finding>> groups) {
    return groups.stream()
        .collect(
            Collectors.groupingBy(
                group -> group.get(0).cause().replaceFirst("(?s)=.*", ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            kin ->
                kin.size() > MOST_LISTED
                    ? Stream.of(
                        kin.stream().flatMap(List::stream).sorted(Finding.BY_PLACE).toList())
                    : kin.stream())
        .toList();
  }

  private static List<List<Finding>> byCause(List<Finding> alike) {
    List<List<Finding>> groups = new ArrayList<>();
    List<Finding> few = new ArrayList<>();
    List<Finding> habits = alike.stream().filter(finding -> finding.spread().habit()).toList();
    // Causes that name a kind before "=" are folded with their own kind alone.
    for (List<Finding> kin :
        groupedBy(habits, each -> each.cause().substring(0, each.cause().indexOf('=') + 1))) {
      List<List<Finding>> ofHabits = joined(kin, Finding::cause, MOST_OF_A_CAUSE);
      if (kin.size() > MOST_OF_A_CAUSE) {
        groups.addAll(ofHabits.size() > MOST_OF_A_CAUSE ? List.of(kin) : ofHabits);
      } else {
        few.addAll(kin);
      }
    }
    for (List<Finding> group :
        joined(
            alike.stream().filter(finding -> !finding.spread().habit()).toList(),
            Finding::cause,
            MOST_LISTED)) {
      if (group.size() > 1) {
        groups.add(group);
      } else {
        few.add(group.get(0));
      }
    }
    groups.addAll(
        joined(few.stream().sorted(Finding.BY_PLACE).toList(), Repeats::valueOf, MOST_OF_A_CAUSE));
    return withoutLongLists(groups);
  }

  /** The same wrong value is one cause. A Trial Summary's published rules go row by row. */
  private static Object valueOf(Finding finding) {
    Location at = finding.location();
    String named = finding.identity().value();
    String value = named == null ? at.source().text(at.span()) : named;
    return value.isEmpty() || finding.rule().startsWith("ts-") ? new Object() : value;
  }

  /**
   * Findings with the same key are a group if they are more than so many, and else each its own.
   */
  private static List<List<Finding>> joined(
      List<Finding> findings, Function<Finding, Object> key, int most) {
    return groupedBy(findings, key).stream()
        .flatMap(group -> group.size() > most ? Stream.of(group) : group.stream().map(List::of))
        .toList();
  }

  private static Collection<List<Finding>> groupedBy(
      List<Finding> findings, Function<Finding, Object> key) {
    return findings.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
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
    int places = group.stream().mapToInt(each -> each.spread().places()).sum();
    long count = group.stream().mapToLong(Finding::count).sum();
    return new Finding(
        first.rule(),
        group.stream().map(Finding::aliases).distinct().flatMap(List::stream).distinct().toList(),
        first.severity(),
        first.location(),
        first.identity(),
        first.wording(),
        Wording.later(() -> first.hint() + " The same holds in " + (places - 1) + " more places."),
        Lazy.list(() -> fixesOf(group)),
        new Others(group),
        first.cause(),
        (int) Math.min(Integer.MAX_VALUE, count),
        Spread.of(places),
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
    List<Fix> each = new ArrayList<>();
    Finding leader = null;
    for (Finding finding : group) {
      List<Fix> its = fixes.apply(finding);
      if (!its.isEmpty() && !its.get(0).manual()) {
        leader = leader == null ? finding : leader;
        each.add(its.get(0));
      }
    }
    if (leader == null || each.size() < 2) {
      return Optional.empty();
    }
    String which =
        leader.location().equals(group.get(0).location())
            ? " places, the first"
            : " other places, the first (" + leader.location().describe() + ")";
    return Optional.of(
        new Fix(
            "Fix " + each.size() + which + " by: " + each.get(0).title(),
            each.stream().allMatch(Fix::safe),
            Fixes.compatibleEdits(each)));
  }
}
