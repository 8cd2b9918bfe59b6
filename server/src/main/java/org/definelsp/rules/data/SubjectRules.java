package org.definelsp.rules.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.dataset.Answer;
import org.definelsp.rules.Check;
import org.definelsp.rules.Findings;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.Model;

/** What TCG 4.1.1 asks of subjects, their arms, their serious events and their deaths. */
final class SubjectRules {
  static final List<Check<DataFolder>> CHECKS =
      List.of(
          new Check<>("data-subject", SubjectRules::subjects),
          new Check<>("data-screen-failure", SubjectRules::arms),
          new Check<>("data-serious-event", SubjectRules::serious),
          new Check<>("data-death", SubjectRules::deaths));
  private static final List<String> CRITERIA =
      List.of(
          "AESER",
          "AESCAN",
          "AESCONG",
          "AESDISAB",
          "AESDTH",
          "AESHOSP",
          "AESLIFE",
          "AESOD",
          "AESMIE",
          "AESINTV");

  private SubjectRules() {}

  private static void subjects(DataFolder folder, Findings findings) {
    Optional<Data> register =
        folder
            .get("DM", "USUBJID")
            .or(
                () ->
                    DataFolder.all(folder.scope()).stream()
                        .flatMap(other -> other.get("DM", "USUBJID").stream())
                        .findFirst()
                        .filter(dm -> folder.is(Model.ADAM)))
            .or(() -> folder.get("ADSL", "USUBJID"));
    Optional<Set<String>> known =
        register
            .map(dm -> dm.all("USUBJID"))
            .filter(Answer::complete)
            .map(
                all ->
                    all.found().stream()
                        .map(found -> found.value().strip())
                        .collect(Collectors.toSet()));
    Stream.of("DM", "ADSL")
        .flatMap(id -> folder.get(id, "USUBJID").stream())
        .forEach(
            data ->
                data.report(
                    findings,
                    "USUBJID",
                    data.repeated(
                            data.has("STUDYID")
                                ? List.of("STUDYID", "USUBJID")
                                : List.of("USUBJID"))
                        .found(),
                    data.id() + " has a second record for a subject"));
    for (Data data : folder.datasets().values()) {
      List<Answer.Found> all =
          data.has("USUBJID") && folder.model().isPresent()
              ? data.all("USUBJID").found()
              : List.of();
      data.report(
          findings,
          "USUBJID",
          all.stream().filter(found -> !found.value().equals(found.value().strip())).toList(),
          data.id() + " has a USUBJID with a space before or after it");
      known.ifPresent(
          ids ->
              data.report(
                  findings,
                  "USUBJID",
                  all.stream()
                      .filter(
                          found -> !found.value().isBlank() && !ids.contains(found.value().strip()))
                      .toList(),
                  data.id() + " has subjects that are not in " + register.orElseThrow().id()));
    }
  }

  private static void arms(DataFolder folder, Findings findings) {
    folder
        .get("DM")
        .filter(dm -> folder.is(Model.SDTM))
        .ifPresent(
            dm ->
                dm.report(
                    findings,
                    "ARMCD",
                    dm.where(
                            "no arm",
                            values ->
                                values.stream()
                                    .anyMatch(
                                        value ->
                                            value.matches(
                                                "(?i)SCRNFAIL|NOTASSGN|NOTTRT|Screen Failure|Not"
                                                    + " Assigned|Not Treated")),
                            "ARMCD",
                            "ARM",
                            "ACTARMCD",
                            "ACTARM")
                        .found(),
                    "DM has a reason in place of an arm; FDA wants the arms of a screen failure,"
                        + " and the actual arm of an untreated subject, empty"));
  }

  private static void serious(DataFolder folder, Findings findings) {
    // An AE with no column for any criterion is metadata-serious-criteria's, if it has metadata.
    folder
        .get("AE", "AESER")
        .filter(ae -> folder.define().isEmpty() || CRITERIA.stream().skip(1).anyMatch(ae::has))
        .ifPresent(
            ae ->
                ae.report(
                    findings,
                    "AESER",
                    ae
                        .where(
                            "serious",
                            values -> values.get(0).equals("Y") && values.lastIndexOf("Y") == 0,
                            CRITERIA.toArray(String[]::new))
                        .found()
                        .stream()
                        .map(found -> new Answer.Found(List.of(""), found.first(), found.count()))
                        .toList(),
                    "AE has serious events with no criterion, such as AESHOSP, set to Y"));
  }

  private static void deaths(DataFolder folder, Findings findings) {
    Optional<Data> events = folder.get("AE", "USUBJID").filter(ae -> folder.is(Model.SDTM));
    List<Answer.Found> fatal =
        events
            .map(
                ae ->
                    ae.where(
                            "fatal",
                            values -> values.get(1).equals("FATAL") || values.get(2).equals("Y"),
                            "USUBJID",
                            "AEOUT",
                            "AESDTH")
                        .found())
            .orElse(List.of());
    events
        .filter(ae -> ae.has("AEOUT", "AESDTH"))
        .ifPresent(
            ae ->
                ae.report(
                    findings,
                    "AESDTH",
                    fatal.stream()
                        .filter(
                            found -> !found.values().subList(1, 3).equals(List.of("FATAL", "Y")))
                        .toList(),
                    "AE has only one of AEOUT FATAL and AESDTH Y"));
    folder
        .get("DS", "USUBJID", "DSDECOD")
        .filter(ds -> folder.is(Model.SDTM))
        .ifPresent(
            ds -> {
              Answer all = ds.all("USUBJID", "DSDECOD", "DSSTDTC", "EPOCH");
              Map<String, Answer.Found> deaths = new LinkedHashMap<>();
              all.found().stream()
                  .filter(found -> found.values().get(1).equals("DEATH"))
                  .forEach(found -> deaths.put(found.value(), found));
              ds.report(
                  findings,
                  "DSSTDTC",
                  all.found().stream()
                      .filter(
                          found ->
                              !found.values().get(1).equals("DEATH")
                                  && Optional.ofNullable(deaths.get(found.value()))
                                      .filter(
                                          death ->
                                              isBefore(
                                                  death.values().get(2), found.values().get(2)))
                                      .isPresent())
                      .toList(),
                  "DS has records dated after the subject's death, which should be the last");
              ds.report(
                  findings,
                  "EPOCH",
                  deaths.values().stream()
                      .filter(death -> ds.has("EPOCH") && death.values().get(3).isEmpty())
                      .toList(),
                  "DS has a death without its EPOCH");
              events
                  .filter(ae -> all.complete())
                  .ifPresent(
                      ae ->
                          ae.report(
                              findings,
                              "USUBJID",
                              fatal.stream()
                                  .filter(found -> !deaths.containsKey(found.value()))
                                  .toList(),
                              "AE has a fatal event of a subject who has no DEATH in DS"));
            });
  }

  static boolean isBefore(String first, String second) {
    return Iso8601.isDateTime(first)
        && Iso8601.isDateTime(second)
        && Iso8601.isBefore(first, second);
  }
}
