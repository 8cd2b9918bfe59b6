package org.definelsp.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.records.Hit;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Place;
import org.definelsp.text.Cell;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** Makes one finding of what one of the project's rules and an open rule both found. */
@Internal
public final class SameFindings {
  private static final Set<String> KEYS = Set.of("STUDYID", "DOMAIN", "USUBJID", "POOLID");

  private final List<Ours> ours = new ArrayList<>();
  private final Function<Finding, List<Place>> places;

  private static final class Ours {
    Finding finding;
    final Optional<Hit> hit;

    Ours(Finding finding, Optional<Hit> hit) {
      this.finding = finding;
      this.hit = hit;
    }
  }

  /**
   * @param places says what a finding is about
   */
  public SameFindings(Function<Finding, List<Place>> places) {
    this.places = places;
  }

  /**
   * Takes a finding of one of the project's rules.
   *
   * @param hit what it was made from, if the engine found it
   */
  public void add(Finding finding, Optional<Hit> hit) {
    ours.add(new Ours(finding, hit));
  }

  /** The project's findings, with the ids that they have taken on. */
  public List<Finding> findings() {
    return ours.stream().map(each -> each.finding).toList();
  }

  /** Gives a hit on a dataset or a variable to the finding that says the same, if there is one. */
  public boolean absorbWhole(Hit theirs, List<String> ids, Predicate<Path> isOfItsDataset) {
    Set<String> general = RecordId.generalIds(theirs.rule());
    for (Ours own : candidatesFor(theirs)) {
      if (isOfItsDataset.test(own.finding.location().path())
          && (isKnownAsSame(own, theirs)
              || (isAlike(own, theirs, general, own.hit.filter(hit -> hit.count() == 0).isPresent())
                  && names(own, theirs.variable())))
          && places.apply(own.finding).stream()
              .anyMatch(place -> place.dataset().equals(theirs.dataset().name()))) {
        own.finding = own.finding.sharedWith(ids, 0, "", own.finding.spread().records());
        return true;
      }
    }
    return false;
  }

  /**
   * Gives a hit on records to the findings that have them all. One that they have only in part says
   * something else, and keeps its own count.
   */
  public boolean absorbRecords(HitReport report, List<String> ids, DatasetFile file) {
    Hit theirs = report.hit();
    Set<String> general = RecordId.generalIds(theirs.rule());
    BitSet all = theirs.records();
    BitSet left = (BitSet) all.clone();
    List<Ours> alike = new ArrayList<>();
    for (Ours own : candidatesFor(theirs)) {
      if (isAboutTheSame(own, theirs, general, file)) {
        BitSet its = recordsOf(own, file);
        if (its.intersects(all)) {
          left.andNot(its);
          alike.add(own);
        }
      }
    }
    Optional<Ours> group =
        alike.stream()
            .filter(
                own ->
                    theirs.rule().comparesRecords() && own.finding.spread().records().isPresent())
            .findFirst();
    if (!left.isEmpty() && group.isEmpty()) {
      return false;
    }
    for (Ours own : alike) {
      own.finding =
          own.finding.sharedWith(
              ids,
              0,
              "",
              own.finding.spread().records().map(list -> new Shared(list, ids, all, List::of)));
    }
    if (left.isEmpty()) {
      return true;
    }
    Ours grouped = group.orElseThrow();
    // The project's rules count the records that repeat or differ, and CDISC's the whole group.
    HitReport rest = new HitReport(report.rule(), theirs.only(left));
    Spread.RecordList further = rest.listIn(file);
    grouped.finding =
        grouped.finding.sharedWith(
            ids,
            left.cardinality(),
            " "
                + ids.get(0)
                + " also counts "
                + Words.count(left.cardinality(), "further record")
                + ", such as those that these are compared with.",
            grouped.finding.spread().records().map(list -> new Shared(list, ids, all, further)));
    return true;
  }

  /** A sponsor's rule has its own words and weight, which a built-in one must not replace. */
  private List<Ours> candidatesFor(Hit theirs) {
    return theirs.rule().isOfCdisc() ? ours : List.of();
  }

  private static boolean isAboutTheSame(
      Ours own, Hit theirs, Set<String> general, DatasetFile file) {
    boolean sameRecords =
        own.hit
            .filter(
                hit ->
                    hit.dataset().equals(theirs.dataset())
                        && hit.count() == theirs.count()
                        && hit.records().equals(theirs.records()))
            .isPresent();
    boolean mayBeOfTheFile =
        own.finding.location().path().equals(file.path())
            || (own.hit.isEmpty() && own.finding.spread().records().isPresent());
    return mayBeOfTheFile
        && (isKnownAsSame(own, theirs)
            || (isAlike(own, theirs, general, sameRecords)
                && theirs.variables().stream().anyMatch(name -> names(own, name))));
  }

  private static boolean isKnownAsSame(Ours own, Hit theirs) {
    return own.finding.aliases().contains(OpenRules.remarkOn(theirs.rule()).sameAs());
  }

  /** By their published ids, or by having the same variables and the same records. */
  private static boolean isAlike(Ours own, Hit theirs, Set<String> general, boolean sameRecords) {
    return RecordId.links(own.finding.aliases(), general)
        || (sameRecords
            && own.hit
                .filter(hit -> !telling(hit).isEmpty() && telling(hit).equals(telling(theirs)))
                .isPresent());
  }

  private static Set<String> telling(Hit hit) {
    return hit.variables().stream()
        .filter(name -> !KEYS.contains(name))
        .collect(Collectors.toSet());
  }

  private static boolean names(Ours own, String variable) {
    return variable.isEmpty()
        || own.hit.filter(hit -> hit.variables().contains(variable)).isPresent()
        || own.finding.rule().startsWith("ts-")
        || List.of(own.finding.statement().split("\\W+")).contains(variable);
  }

  private static BitSet recordsOf(Ours own, DatasetFile file) {
    if (own.hit.isPresent()) {
      return own.hit.get().records();
    }
    BitSet records = new BitSet();
    own.finding
        .spread()
        .records()
        .map(list -> list.list().stream().map(Finding.Related::location))
        .orElseGet(() -> Stream.of(own.finding.location()))
        .filter(at -> at.path().equals(file.path()))
        .forEach(at -> records.set(recordAt(at)));
    return records;
  }

  private static int recordAt(Location at) {
    Cell cell = at.cell();
    return cell == null ? 0 : Math.max(0, cell.row());
  }

  /** Each record has the open rule's ids only if that rule has found it. */
  private record Shared(
      Spread.RecordList own, List<String> ids, BitSet theirs, Spread.RecordList further)
      implements Spread.RecordList {
    @Override
    public List<Finding.Related> list() {
      return Stream.concat(own.list().stream(), further.list().stream())
          .sorted(Comparator.comparingInt(record -> recordAt(record.location())))
          .toList();
    }

    @Override
    public List<String> idsOf(Finding.Related record, List<String> all) {
      return own.idsOf(record, all).stream()
          .filter(id -> theirs.get(recordAt(record.location())) || !ids.contains(id))
          .toList();
    }
  }
}
