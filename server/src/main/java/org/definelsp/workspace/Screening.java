package org.definelsp.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Severity;
import org.definelsp.text.Edit;
import org.definelsp.workbook.RefusedException;

/** Tries a batch of fixes, and keeps those that remove their finding and add no error. */
final class Screening {
  /** Each trial checks the study again. Past this many, a faulty part is left out whole. */
  private static final int MOST_TRIALS = 40;

  private static final int MOST_FOLLOW_UPS = 3;

  private final Revision start;
  private final BiConsumer<Remedy, String> leaveOut;
  private final List<Remedy> kept = new ArrayList<>();
  private Revision best;
  private int trials;

  private Screening(Revision start, BiConsumer<Remedy, String> leaveOut) {
    this.start = start;
    this.best = start;
    this.leaveOut = leaveOut;
  }

  /** The fixes are of one layer, all safe or all guesses, and do not collide. */
  static Revision apply(Revision start, List<Remedy> batch, BiConsumer<Remedy, String> leaveOut) {
    Screening screening = new Screening(start, leaveOut);
    screening.admit(batch);
    return screening.best;
  }

  private void admit(List<Remedy> part) {
    try {
      judge(
          part,
          followedUp(
              start.with(Stream.concat(kept.stream(), part.stream()).toList()),
              part.get(0).fix().safe()));
    } catch (RefusedException e) {
      if (halves(part).size() == 1 || ++trials >= MOST_TRIALS) {
        part.forEach(
            remedy -> leaveOut.accept(remedy, "the workbook cannot take it: " + e.reason()));
      } else {
        halves(part).forEach(this::admit);
      }
    }
  }

  private void judge(List<Remedy> part, Revision trial) {
    List<List<Remedy>> kinds = byKind(part);
    List<Finding> added =
        trial.errorsSince(best).stream()
            .filter(error -> part.stream().noneMatch(remedy -> remedy.uncovers(error)))
            .toList();
    long tolerated = kinds.size() == 1 ? mayReveal(part) : 0;
    Optional<String> harm = harm(part, trial, added, tolerated);
    trials++;
    if (harm.isEmpty()) {
      kept.addAll(part);
      best = trial;
    } else if (kinds.size() > 1) {
      kinds.forEach(this::admit);
    } else if (halves(part).size() == 1) {
      part.forEach(remedy -> leaveOut.accept(remedy, "it " + harm.get()));
    } else if (trials >= MOST_TRIALS || added.size() - tolerated >= part.size()) {
      part.forEach(remedy -> leaveOut.accept(remedy, "it or one like it " + harm.get()));
    } else {
      halves(part).forEach(this::admit);
    }
  }

  /** One fix may call for the next, as a new term does for its code. They are judged as one. */
  private Revision followedUp(Revision first, boolean safe) throws RefusedException {
    Revision trial = first;
    for (int round = 0; round < MOST_FOLLOW_UPS; round++) {
      List<Remedy> next =
          trial.remedies(trial.errorsSince(start), !safe).stream()
              .filter(
                  remedy ->
                      remedy.fix().safe()
                          || (remedy.layer() == Remedy.Layer.CONTENT && !remedy.losesText()))
              .toList();
      if (next.isEmpty()) {
        break;
      }
      trial = trial.with(Remedy.compatible(next));
    }
    return trial;
  }

  /**
   * Mending a layer brings to light what it hid on later ones. A guess may trade its error for one.
   */
  private static long mayReveal(List<Remedy> part) {
    return part.stream()
        .filter(remedy -> remedy.finding().severity() == Severity.ERROR)
        .filter(
            remedy ->
                remedy.layer() == Remedy.Layer.SYNTAX
                    || (remedy.layer() != Remedy.Layer.CONTENT && !remedy.losesText()))
        .count();
  }

  private Optional<String> harm(
      List<Remedy> part, Revision trial, List<Finding> added, long tolerated) {
    Remedy first = part.get(0);
    // What a safe fix brings to light was there before, however much it is.
    boolean tooMany = !first.fix().safe() && added.size() > tolerated;
    Optional<Finding> error =
        added.stream()
            .filter(
                finding ->
                    tooMany
                        || finding.rule().equals("internal-error")
                        || Remedy.Layer.of(finding).compareTo(first.layer()) <= 0)
            .findFirst();
    Set<String> overflowing = best.overflowing();
    boolean stays =
        part.stream()
            .filter(remedy -> !overflowing.contains(remedy.finding().rule()))
            .collect(Collectors.groupingBy(Remedy::key, Collectors.counting()))
            .entrySet()
            .stream()
            .anyMatch(
                mended ->
                    trial.count(mended.getKey())
                        > Math.max(0, best.count(mended.getKey()) - mended.getValue()));
    return error
        .map(finding -> "would add an error: " + finding.statement())
        .or(() -> Optional.of("would not remove its finding.").filter(reason -> stays));
  }

  private static List<List<Remedy>> byKind(List<Remedy> part) {
    return List.copyOf(
        part.stream()
            .collect(Collectors.groupingBy(Remedy::kind, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** A fix that several findings share stays in one half. */
  private static List<List<Remedy>> halves(List<Remedy> part) {
    Map<List<Edit>, Integer> numbers = new HashMap<>();
    IdentityHashMap<List<Edit>, Integer> shared = new IdentityHashMap<>();
    part.forEach(
        remedy ->
            shared.computeIfAbsent(
                remedy.fix().edits(),
                edits -> numbers.computeIfAbsent(edits, first -> numbers.size())));
    return List.copyOf(
        part.stream()
            .collect(
                Collectors.groupingBy(
                    remedy -> 2 * shared.getOrDefault(remedy.fix().edits(), 0) / numbers.size(),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }
}
