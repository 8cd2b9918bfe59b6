package org.definelsp.study;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/** The parts of a file in which each rule last found nothing. The file's versions share this. */
public final class Silences {
  /** For a part that has findings, or cannot be recognised again. */
  public static final long NO_PRINT = 0;

  private final Map<String, Last> byRule = new ConcurrentHashMap<>();

  private static final class Last {
    final Object circumstances;
    final long[] prints;

    Last(Object circumstances, long[] prints) {
      this.circumstances = circumstances;
      this.prints = prints;
    }

    /** One edit leaves each part as far from the first as it was, or as far from the last. */
    boolean has(long print, int index, int count) {
      int fromLast = index + prints.length - count;
      return print != NO_PRINT
          && ((index < prints.length && prints[index] == print)
              || (fromLast >= 0 && prints[fromLast] == print));
    }
  }

  /**
   * Checks the parts that have changed or had findings.
   *
   * @param circumstances what else decides whether there are findings
   * @param prints for each part, a number that changes when it does
   * @param finds checks the part of an index, and says whether it has findings
   */
  public void revisit(String rule, Object circumstances, long[] prints, IntPredicate finds) {
    Last known = byRule.get(rule);
    Last last = known != null && known.circumstances.equals(circumstances) ? known : null;
    long[] silent = new long[prints.length];
    for (int i = 0; i < prints.length; i++) {
      silent[i] =
          (last != null && last.has(prints[i], i, prints.length)) || !finds.test(i)
              ? prints[i]
              : NO_PRINT;
    }
    byRule.put(rule, new Last(circumstances, silent));
  }
}
