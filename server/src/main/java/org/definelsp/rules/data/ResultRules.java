package org.definelsp.rules.data;

import java.util.List;
import org.definelsp.dataset.Numbers;
import org.definelsp.rules.Check;
import org.definelsp.rules.Findings;
import org.definelsp.standards.Model;

/** What the TCG asks of skipped items and of results outside the limits of quantification. */
final class ResultRules {
  static final List<Check<DataFolder>> CHECKS =
      List.of(
          new Check<>("data-skipped-item", ResultRules::skipped),
          new Check<>("data-below-limit", ResultRules::belowLimit));

  private ResultRules() {}

  private static void skipped(DataFolder folder, Findings findings) {
    folder
        .tabulations()
        .filter(data -> data.has("QSREASND"))
        .forEach(
            qs ->
                qs.report(
                    findings,
                    "QSREASND",
                    qs.where(
                            "skipped",
                            values ->
                                values.get(0).matches("(?i).*logical.*skip.*")
                                    && !values.equals(
                                        List.of("LOGICALLY SKIPPED ITEM", "NOT DONE")),
                            "QSREASND",
                            "QSSTAT")
                        .found(),
                    qs.id()
                        + " should give a skipped item as QSREASND \"LOGICALLY SKIPPED ITEM\" with"
                        + " QSSTAT \"NOT DONE\""));
  }

  private static void belowLimit(DataFolder folder, Findings findings) {
    if (!folder.is(Model.SEND)) {
      return;
    }
    folder
        .get("PC", "PCSTRESC")
        .ifPresent(
            pc ->
                pc.report(
                    findings,
                    "PCSTRESC",
                    pc.where(
                            "blq",
                            values ->
                                values.get(0).matches("(?i)<.*|BLQ|BLL?OQ|BQL|LLOQ")
                                    && !(values.get(0).equals("BLQ")
                                        && values.get(1).isEmpty()
                                        && !values.get(2).isEmpty()
                                        && !values.get(3).isEmpty()),
                            "PCSTRESC",
                            "PCSTRESN",
                            "PCSTRESU",
                            "PCLLOQ")
                        .found(),
                    "PC should give a result below the limit as PCSTRESC \"BLQ\", with PCSTRESN"
                        + " empty and PCSTRESU and PCLLOQ filled"));
    folder
        .get("LB", "LBSTRESC", "LBSTRESN")
        .ifPresent(
            lb ->
                lb.report(
                    findings,
                    "LBSTRESN",
                    lb.where(
                            "limit",
                            values ->
                                values.get(0).matches("[<>].*|[AB]LQ") && !values.get(1).isEmpty(),
                            "LBSTRESC",
                            "LBSTRESN")
                        .found(),
                    "LB has a number in LBSTRESN for a result beyond a limit; the number used in"
                        + " statistics belongs in SUPPLB as LBCALCN"));
    for (String domain : List.of("LB", "PC")) {
      folder
          .get("SUPP" + domain, "QNAM", "QVAL")
          .ifPresent(
              supp ->
                  supp.report(
                      findings,
                      "QVAL",
                      supp.where(
                              "calcn",
                              values ->
                                  values.get(0).equals(domain + "CALCN")
                                      && !Numbers.isNumber(values.get(1).strip()),
                              "QNAM",
                              "QVAL")
                          .found(),
                      supp.id() + " has a " + domain + "CALCN that is no number"));
    }
  }
}
