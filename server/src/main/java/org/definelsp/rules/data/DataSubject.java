package org.definelsp.rules.data;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;

/** A subject has two records in DM or ADSL, is not in DM, or has a space around USUBJID. */
final class DataSubject extends PartRule<DataFolder, Data> {
  private static final Fault REPEATED =
      Fault.of("repeated", "%s has a second record for a subject: %s.").sometimes("SD0083 AD0054");
  private static final Fault SPACE =
      Fault.of("space", "%s has a USUBJID with a space before or after it: %s.");
  private static final Fault UNKNOWN =
      Fault.of("unknown", "%s has subjects that are not in %s: %s.")
          .sometimes("SD0064 AD0053 AD0256");

  DataSubject() {
    super(
        "data-subject",
        Severity.ERROR,
        "SDTMIG; TCG 4.1.1.2 and 4.1.1.3",
        DataWalks.DATASETS,
        REPEATED,
        SPACE,
        UNKNOWN);
  }

  @Override
  protected void check(DataFolder folder, Data data, Findings findings) {
    if (!data.has("USUBJID") || !folder.followsAStandard()) {
      return;
    }
    if (data.id().matches("DM|ADSL")) {
      List<String> keys = data.has("STUDYID") ? List.of("STUDYID", "USUBJID") : List.of("USUBJID");
      data.report(findings, REPEATED, "USUBJID", data.repeated(keys).found(), data.id())
          .ifPresent(finding -> finding.also(data.id().equals("DM") ? "SD0083" : "AD0054"));
    }
    List<Answer.Found> all = data.all("USUBJID").found();
    List<Answer.Found> padded =
        all.stream().filter(found -> !found.value().equals(found.value().strip())).toList();
    data.report(findings, SPACE, "USUBJID", padded, data.id());
    folder
        .register()
        .ifPresent(
            register ->
                data.report(
                        findings,
                        UNKNOWN,
                        "USUBJID",
                        unknownTo(register, all),
                        data.id(),
                        register.id())
                    .ifPresent(
                        finding ->
                            finding.also(
                                folder.isTabulation(data)
                                    ? "SD0064"
                                    : register.id().equals("DM") ? "AD0053" : "AD0256")));
  }

  private static List<Answer.Found> unknownTo(Data register, List<Answer.Found> subjects) {
    Answer listed = register.all("USUBJID");
    if (!listed.complete()) {
      return List.of();
    }
    Set<String> known =
        listed.found().stream().map(found -> found.value().strip()).collect(Collectors.toSet());
    return subjects.stream()
        .filter(found -> !found.value().isBlank() && !known.contains(found.value().strip()))
        .toList();
  }
}
