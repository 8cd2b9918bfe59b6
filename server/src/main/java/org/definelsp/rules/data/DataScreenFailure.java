package org.definelsp.rules.data;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;

/** DM gives Screen Failure, Not Assigned or Not Treated as an arm. */
final class DataScreenFailure extends PartRule<DataFolder, Data> {
  private static final Fault REASON_AS_ARM =
      Fault.of(
          "reason-as-arm",
          "DM has a reason in place of an arm; FDA wants the arms of a screen failure, and the"
              + " actual arm of an untreated subject, empty: %s.",
          "SD1363 SD1364");

  private static final Predicate<String> REASON =
      Pattern.compile("(?i)SCRNFAIL|NOTASSGN|NOTTRT|Screen Failure|Not Assigned|Not Treated")
          .asMatchPredicate();

  DataScreenFailure() {
    super(
        "data-screen-failure",
        Severity.WARNING,
        "TCG 4.1.1.3",
        DataWalks.domains("DM").where(folder -> folder.is(Model.SDTM)),
        REASON_AS_ARM);
  }

  @Override
  protected void check(DataFolder folder, Data dm, Findings findings) {
    Answer reasons =
        dm.where(
            "no arm",
            values -> values.stream().anyMatch(REASON),
            "ARMCD",
            "ARM",
            "ACTARMCD",
            "ACTARM");
    dm.report(findings, REASON_AS_ARM, "ARMCD", reasons.found())
        .ifPresent(finding -> finding.hint(() -> miscased(reasons)));
  }

  private static String miscased(Answer reasons) {
    return reasons.found().stream()
        .flatMap(found -> Stream.of(found.values().get(0), found.values().get(2)))
        .filter(
            code ->
                REASON.test(code)
                    && !code.contains(" ")
                    && !code.equals(code.toUpperCase(Locale.ROOT)))
        .findFirst()
        .map(
            code ->
                " If it stays, "
                    + Words.quote(code)
                    + " is written "
                    + code.toUpperCase(Locale.ROOT)
                    + ".")
        .orElse("");
  }
}
