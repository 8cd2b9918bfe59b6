package org.definelsp.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.definelsp.Internal;

/** Finds what a misspelt name was meant to be. */
public final class Nearest {
  private Nearest() {}

  /** The candidate that is the same but for letter case, spaces and hyphens, if only one is. */
  public static Optional<String> spelling(String written, Collection<String> candidates) {
    String plain = plain(written);
    List<String> same = candidates.stream().filter(c -> plain(c).equals(plain)).distinct().toList();
    return same.size() == 1 && !plain.isEmpty() ? Optional.of(same.get(0)) : Optional.empty();
  }

  /** The closest candidate, if it is within the slips that a word of this length may have. */
  public static Optional<String> to(String written, Collection<String> candidates) {
    return within(written.length() < 3 ? 0 : written.length() < 6 ? 1 : 2, written, candidates);
  }

  /** Of candidates that are equally close, the first wins. */
  public static Optional<String> within(int slips, String written, Collection<String> candidates) {
    String wanted = written.strip().toUpperCase(Locale.ROOT);
    String best = null;
    int allowed = slips;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) <= allowed && !candidate.equals(written)) {
        int distance = distance(wanted, candidate.toUpperCase(Locale.ROOT), allowed);
        if (distance <= allowed) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** All candidates that are so close, but for the text itself. */
  @Internal
  public static List<String> allWithin(int slips, String written, Collection<String> candidates) {
    String wanted = written.strip().toUpperCase(Locale.ROOT);
    return candidates.stream()
        .filter(
            candidate ->
                Math.abs(candidate.length() - wanted.length()) <= slips
                    && !candidate.equals(written)
                    && distance(wanted, candidate.toUpperCase(Locale.ROOT), slips) <= slips)
        .toList();
  }

  private static String plain(String text) {
    return text.replaceAll("[\\s\\u00a0_-]", "").toUpperCase(Locale.ROOT);
  }

  /** Insertions, deletions, changes and swaps of neighbours; any number over the limit is alike. */
  private static int distance(String a, String b, int limit) {
    int shared = 0;
    while (shared < a.length() && shared < b.length() && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    if (shared == a.length() || shared == b.length()) {
      return Math.abs(a.length() - b.length());
    }
    if (limit == 0 || Math.abs(a.length() - b.length()) > limit) {
      return limit + 1;
    }
    String x = a.substring(shared);
    String y = b.substring(shared);
    int rest = distance(x.substring(1), y.substring(1), limit - 1);
    rest = Math.min(rest, distance(x, y.substring(1), limit - 1));
    rest = Math.min(rest, distance(x.substring(1), y, limit - 1));
    if (x.length() > 1
        && y.length() > 1
        && x.charAt(0) == y.charAt(1)
        && x.charAt(1) == y.charAt(0)) {
      rest = Math.min(rest, distance(x.substring(2), y.substring(2), limit - 1));
    }
    return rest + 1;
  }

  /** The one candidate that has the same letters in another order, as "eDT" has for "eTD". */
  @Internal
  public static Optional<String> shuffled(String written, Collection<String> candidates) {
    int[] letters = plain(written).chars().sorted().toArray();
    return candidates.stream()
        .filter(each -> Arrays.equals(plain(each).chars().sorted().toArray(), letters))
        .findFirst();
  }
}
