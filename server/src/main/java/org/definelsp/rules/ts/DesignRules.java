package org.definelsp.rules.ts;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.definelsp.rules.Check;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.Model;
import org.definelsp.standards.NullFlavor;
import org.definelsp.standards.SdtmModel;
import org.definelsp.study.Field;
import org.definelsp.study.TrialSummary;
import org.definelsp.study.TsRow;
import org.definelsp.text.Words;

/** Parameters that must agree with each other. */
final class DesignRules {
  static final List<Check<Summary>> CHECKS =
      List.of(
          new Check<>("ts-order", DesignRules::order),
          new Check<>("ts-healthy-subjects", DesignRules::healthy),
          new Check<>("ts-treatments", DesignRules::treatments),
          new Check<>("ts-ongoing-study", DesignRules::ongoing),
          new Check<>("ts-age", DesignRules::age),
          new Check<>("ts-standard-versions", DesignRules::versions));

  private static final List<List<String>> EARLIER_AND_LATER =
      List.of(
          List.of("SSTDTC", "SENDTC"),
          List.of("SSTDTC", "DCUTDTC"),
          List.of("STSTDTC", "STENDTC"),
          List.of("EXPSTDTC", "EXPENDTC"),
          List.of("DOSSTDTC", "DOSENDTC"),
          List.of("AGEMIN", "AGEMAX"));

  private DesignRules() {}

  private static void order(Summary summary, Findings findings) {
    TrialSummary ts = summary.ts();
    for (List<String> pair : EARLIER_AND_LATER) {
      // With several starts, each end belongs to one of them, and which is not known.
      Field first = ts.rows(pair.get(0)).size() == 1 ? ts.rows(pair.get(0)).get(0).value() : null;
      for (TsRow row : first == null ? List.<TsRow>of() : ts.rows(pair.get(1))) {
        String start = Objects.requireNonNull(first).text();
        if (Iso8601.isBefore(row.value().text(), start)
            || Iso8601.days(row.value().text()).orElse(Double.MAX_VALUE)
                < Iso8601.days(start).orElse(0) * 0.98) {
          findings
              .at(
                  row.value(),
                  "%s is %s, which is %s %s, %s.",
                  row.title(),
                  row.value().quoted(),
                  row.code().equals("AGEMAX") ? "less than" : "before",
                  pair.get(0),
                  Words.quote(start))
              .related(first.location(), pair.get(0));
        }
      }
    }
    ts.rows("AGETXT").stream()
        .map(TsRow::value)
        .filter(
            range ->
                ValueRules.fits(range.text(), "range")
                    && Double.parseDouble(range.text().split("-")[0])
                        > Double.parseDouble(range.text().split("-")[1]))
        .forEach(
            range ->
                findings.at(
                    range, "The range of ages %s must have the lower one first.", range.quoted()));
  }

  private static void healthy(Summary summary, Findings findings) {
    TrialSummary ts = summary.ts();
    List<TsRow> groups = ts.rows("TDIGRP").stream().filter(summary::hasValue).toList();
    List<TsRow> ill =
        groups.stream()
            .filter(row -> !row.value().text().equalsIgnoreCase("HEALTHY SUBJECTS"))
            .toList();
    if (ts.says("HLTSUBJI", "Y")) {
      ill.forEach(
          row ->
              findings
                  .at(
                      row.value(),
                      "HLTSUBJI is Y, but the diagnosis group is %s. If some subjects have it,"
                          + " HLTSUBJI is N; a condition that the study prevents belongs in INDIC.",
                      row.value().quoted())
                  .aliases("SD1306 CG0272"));
    } else if (ts.says("HLTSUBJI", "N") && ill.isEmpty() && !groups.isEmpty()) {
      findings
          .at(
              groups.get(0).value(),
              "HLTSUBJI is N, but the only diagnosis group is HEALTHY SUBJECTS.")
          .aliases("")
          .severity(Severity.WARNING);
    }
  }

  private static void treatments(Summary summary, Findings findings) {
    TrialSummary ts = summary.ts();
    for (TsRow row : summary.model() == Model.SDTM ? ts.rows() : List.<TsRow>of()) {
      if (!row.code().matches("TRT|CURTRT|COMPTRT|TCNTRL") || !summary.hasValue(row)) {
        continue;
      }
      String value = row.value().text();
      if (row.code().equals("COMPTRT") && value.equalsIgnoreCase("placebo")) {
        findings.at(
            row.value(),
            "COMPTRT is for active comparators. A placebo is told by TCNTRL being PLACEBO, and"
                + " needs no row here.");
      } else if (row.code().equals("COMPTRT")
          && ts.value("TCNTRL").isPresent()
          && !ts.says("TCNTRL", "ACTIVE")) {
        findings.at(
            row.value(),
            "%s is a comparator, so TCNTRL should have a row with ACTIVE.",
            row.value().quoted());
      } else if (row.code().equals("CURTRT") && ts.says("ADDON", "N")) {
        findings.at(
            row.value(),
            "%s is a current therapy that the study adds to, but ADDON is N.",
            row.value().quoted());
      } else if (row.code().equals("TCNTRL")
          && value.equals("NONE")
          && ts.rows("TCNTRL").stream()
              .anyMatch(
                  other ->
                      other.value().isOtherThan("NONE")
                          && other.field("TSGRPID").text().equals(row.field("TSGRPID").text()))) {
        findings.at(row.value(), "TCNTRL is NONE, but another row names a control.");
      } else if (row.code().endsWith("TRT") && value.contains(" + ")) {
        findings.at(
            row.value(),
            "%s is %s; each active ingredient should have a row of its own, with its UNII.",
            row.title(),
            row.value().quoted());
      }
    }
  }

  private static void ongoing(Summary summary, Findings findings) {
    TrialSummary ts = summary.ts();
    for (TsRow end : ts.rows("SENDTC")) {
      boolean interim =
          !ts.says("ONGOSIND", "N")
              && !ts.rows("DCUTDESC").isEmpty()
              && ts.rows("DCUTDESC").stream()
                  .allMatch(row -> row.value().text().toUpperCase(Locale.ROOT).contains("INTERIM"));
      if (summary.hasValue(end) && (ts.says("ONGOSIND", "Y") || interim)) {
        findings
            .at(
                end.value(),
                "SENDTC is %s, which says that the study has ended, but %s. An ongoing study has"
                    + " TSVALNF NAV here.",
                end.value().quoted(),
                interim ? "its only data cutoff is an interim one" : "ONGOSIND is Y")
            .fix(MissingValueRules.moveToFlavor(end, NullFlavor.NAV, false));
      }
    }
  }

  private static void age(Summary summary, Findings findings) {
    Function<String, Optional<TsRow>> given =
        code -> summary.ts().rows(code).stream().filter(summary::hasValue).findFirst();
    if (summary.model() == Model.SEND && given.apply("AGE").isPresent()) {
      given
          .apply("AGETXT")
          .ifPresent(
              range ->
                  findings.at(
                      range.value(),
                      "Both AGE and AGETXT are given. Use AGE for one planned age, or AGETXT for a"
                          + " range."));
    }
  }

  private static void versions(Summary summary, Findings findings) {
    List<String> right =
        summary.ts().rows("SDTIGVER").stream()
            .flatMap(row -> SdtmModel.versionFor(row.value().text()).stream())
            .toList();
    for (TsRow row :
        right.size() == 1
                && summary.ts().rows("SDTIGVER").size() == 1
                && !summary.ts().says("SDTMVER", right.get(0))
            ? summary.ts().rows("SDTMVER")
            : List.<TsRow>of()) {
      if (summary.hasValue(row) && row.value().text().matches("[0-9]\\.[0-9]")) {
        findings
            .at(
                row.value(),
                "SDTMVER is %s, but SDTMIG %s is written for SDTM %s.",
                row.value().quoted(),
                summary.ts().rows("SDTIGVER").get(0).value().text(),
                right.get(0))
            .fix(row.value().change(right.get(0), false));
      }
    }
  }
}
