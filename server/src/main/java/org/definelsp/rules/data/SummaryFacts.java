package org.definelsp.rules.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Findings;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.Model;
import org.definelsp.study.TrialSummary;

/** The Trial Summary against the data that it sums up. */
final class SummaryFacts {
  private static final Pattern NOT_ENROLLED = Pattern.compile("(?i)SCRNFAIL|SCREEN FAILURE");

  private SummaryFacts() {}

  static void check(DataFolder folder, Findings findings) {
    folder
        .summary()
        .ifPresent(
            ts -> {
              folder
                  .get("TA", "ARMCD")
                  .map(ta -> ta.all("ARMCD"))
                  .filter(Answer::complete)
                  .ifPresent(
                      arms ->
                          differ(
                              ts,
                              "NARMS",
                              List.of(String.valueOf(arms.found().size())),
                              "the number of arms in TA",
                              findings));
              if (folder.is(Model.SDTM)) {
                folder.get("DM", "USUBJID").ifPresent(dm -> clinical(folder, ts, dm, findings));
              }
              folder
                  .get("EX")
                  .filter(ex -> folder.is(Model.SEND))
                  .ifPresent(
                      ex -> {
                        outside(ts, ex, "EXSTDTC", "EXPSTDTC", "SE1148", findings);
                        outside(ts, ex, "EXSTDTC", "EXPENDTC", "SE1149", findings);
                        outside(ts, ex, "EXENDTC", "EXPSTDTC", "SE1150", findings);
                        outside(ts, ex, "EXENDTC", "EXPENDTC", "SE1151", findings);
                      });
            });
  }

  private static void clinical(DataFolder folder, TrialSummary ts, Data dm, Findings findings) {
    Answer subjects = dm.all("USUBJID", "RFICDTC", "RFPENDTC", "ARMCD", "ARMNRS");
    Optional<Answer> visits = folder.get("SV", "SVENDTC").map(sv -> sv.all("SVENDTC"));
    // Before SDTMIG 3.3, FDA's way to give a screen failure is an empty arm.
    List<List<String>> enrolled =
        subjects.found().stream()
            .map(Answer.Found::values)
            .filter(
                values ->
                    values.stream().skip(3).noneMatch(NOT_ENROLLED.asMatchPredicate())
                        && !(dm.has("ARMCD") && !dm.has("ARMNRS") && values.get(3).isEmpty()))
            .toList();
    if (subjects.complete() && !enrolled.isEmpty()) {
      // Sponsors differ in whether they count screen failures, and no standard settles it.
      differ(
          ts,
          "ACTSUB",
          Stream.of(
                  enrolled.stream(),
                  subjects.values().stream(),
                  enrolled.stream().filter(values -> !values.get(3).matches("|NOTASSGN")))
              .map(some -> String.valueOf(some.map(values -> values.get(0)).distinct().count()))
              .toList(),
          "the number of subjects in DM who are no screen failures",
          findings);
      differ(
          ts,
          "SSTDTC",
          days(enrolled.stream().map(values -> values.get(1))).min(String::compareTo).stream()
              .toList(),
          "the earliest RFICDTC of a subject who is no screen failure",
          findings);
      Optional<String> last =
          days(subjects.found().stream().map(found -> found.values().get(2)))
              .max(String::compareTo);
      differ(
          ts,
          "SENDTC",
          Stream.concat(
                  last.stream(),
                  visits.stream()
                      .flatMap(
                          all ->
                              days(all.found().stream().map(Answer.Found::value))
                                  .max(String::compareTo)
                                  .stream()))
              .toList(),
          last.isPresent() ? "the latest RFPENDTC" : "the latest SVENDTC",
          findings);
    }
  }

  private static Stream<String> days(Stream<String> values) {
    return values.flatMap(value -> Iso8601.day(value).stream()).map(LocalDate::toString);
  }

  /** The first of the accepted values is the usual one. */
  private static void differ(
      TrialSummary ts, String code, List<String> accepted, String meaning, Findings findings) {
    ts.value(code)
        .filter(
            value ->
                ts.rows(code).size() == 1
                    && (code.endsWith("DTC")
                        ? Iso8601.day(value.text()).isPresent()
                        : value.number().isPresent())
                    && !accepted.isEmpty()
                    && !accepted.contains(value.text().replaceFirst("T.*", "")))
        .ifPresent(
            value ->
                findings
                    .at(
                        value,
                        "%s is %s, but %s is %s.",
                        code,
                        value.quoted(),
                        meaning,
                        accepted.get(0))
                    .aliases("")
                    .fix(value.change(accepted.get(0), false)));
  }

  private static void outside(
      TrialSummary ts, Data ex, String column, String code, String alias, Findings findings) {
    boolean start = code.equals("EXPSTDTC");
    ts.value(code)
        .filter(limit -> ts.rows(code).size() == 1)
        .ifPresent(
            limit ->
                ex.contradict(
                        findings,
                        limit.location(),
                        column,
                        ex.where(
                                code + limit.text(),
                                values ->
                                    start
                                        ? SubjectRules.isBefore(values.get(0), limit.text())
                                        : SubjectRules.isBefore(limit.text(), values.get(0)),
                                column)
                            .found(),
                        code
                            + " is "
                            + limit.quoted()
                            + ", but "
                            + column
                            + " is "
                            + (start ? "earlier" : "later"))
                    .ifPresent(finding -> finding.aliases(alias)));
  }
}
