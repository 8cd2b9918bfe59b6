package org.definelsp.rules.record;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.definelsp.Internal;
import org.definelsp.records.Obstacle;
import org.definelsp.records.Obstacle.Cause;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Inspection;
import org.definelsp.rules.Severity;
import org.definelsp.standards.GuideId;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** Says which sets of rules ran on the records, and why a rule did not. */
@Internal
public final class RecordNotChecked extends Inspection {
  public static final String ID = "record-not-checked";
  private static final int MOST_NAMED = 4;
  private static final Fault SETS = Fault.of("sets", "The records were checked as %s, with %s.");
  private static final Fault NOT_RUN = Fault.of("not-run", "%s did not run (%s): %s.");

  RecordNotChecked() {
    super(ID, Severity.INFO, "Define LSP", SETS, NOT_RUN);
  }

  /** Only the rules that are wanted are tried, so a selection keeps what is said of them. */
  public static boolean isVital(Finding finding) {
    return finding.rule().equals(ID) && finding.identity().fault().equals(NOT_RUN.key());
  }

  /**
   * Says which rules ran.
   *
   * @param sets each with the number of its rules that are for the guide
   * @param advice sentences, each after a space
   */
  public static void reportSets(
      Findings findings, Location at, GuideId guide, List<String> sets, String advice) {
    findings
        .report(SETS, at, guide.title(), Words.and(sets))
        .about(guide.model().name())
        .hint(() -> advice);
  }

  /** One finding for each cause. */
  public static void reportObstacles(
      Findings findings, Location at, Map<Obstacle, Set<String>> rules) {
    for (Cause cause : Cause.values()) {
      List<Obstacle> obstacles =
          rules.keySet().stream().filter(each -> each.cause() == cause).toList();
      List<String> ids =
          obstacles.stream()
              .flatMap(each -> rules.getOrDefault(each, Set.of()).stream())
              .distinct()
              .sorted()
              .toList();
      if (!ids.isEmpty()) {
        List<String> things = obstacles.stream().map(Obstacle::what).distinct().sorted().toList();
        String named = String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())));
        Findings.Draft note =
            findings
                .report(
                    NOT_RUN,
                    at,
                    Words.count(ids.size(), "rule")
                        + (cause == Cause.ABSENT_VARIABLE ? ", wholly or in part," : ""),
                    named + (ids.size() > MOST_NAMED ? " and others" : ""),
                    reason(cause, things))
                .about(cause.name())
                .cause(cause.name())
                .severity(cause.compareTo(Cause.TOO_LARGE) <= 0 ? Severity.WARNING : Severity.INFO);
        if (ids.size() > MOST_NAMED) {
          note.related(at, "The others: " + String.join(", ", ids.subList(MOST_NAMED, ids.size())));
        }
      }
    }
  }

  private static String reason(Cause cause, List<String> things) {
    return switch (cause) {
      case NO_SET ->
          "it is in no set at hand; install CDISC's with \"lsp rules get\", or name a set with"
              + " --rules";
      case UNKNOWN -> "Define LSP does not know " + Words.or(things);
      case PATTERN -> "matching " + Words.and(things) + " took too many steps";
      case NO_ROOM -> "there is too little " + String.join(", and too little ", things);
      case TOO_LARGE -> "matching records with " + Words.and(things) + " gives too many pairs";
      case UNREAD -> "the records of " + Words.and(things) + " have not been read";
      case TERMINOLOGY ->
          "the terms of "
              + Words.and(things)
              + " are not at hand; install the study's release with \"lsp terminology get\"";
      case DICTIONARY -> "Define LSP has no dictionaries, and cannot look into " + Words.or(things);
      case OUTSIDE_TABLE ->
          "the set lacks a list that is needed (" + String.join(", ", things) + ")";
      case NO_DEFINE -> "there is no define.xml";
      case ABSENT_DATASET -> "there is no " + Words.or(things);
      case ABSENT_VARIABLE -> "no dataset has " + Words.or(things);
    };
  }
}
