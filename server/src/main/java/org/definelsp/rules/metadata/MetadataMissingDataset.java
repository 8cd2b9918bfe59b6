package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Map;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;

/** A study lacks a dataset that a submission must or should have. */
final class MetadataMissingDataset extends SubjectRule<Review> {
  private static final Fault ADSL =
      Fault.of(
          "adsl",
          "There is no ADSL dataset; a submission of ADaM data without it is rejected.",
          "AD0001 TRC1736");
  private static final Fault DM =
      Fault.of(
          "dm", "There is no DM dataset; a submission without it is rejected.", "SD1020 TRC1736");
  private static final Fault TS =
      Fault.of("ts", "There is no TS dataset; FDA rejects a study without it.", "SD1115 TRC1734");
  private static final Fault TRIAL_DESIGN =
      Fault.of(
              "trial-design",
              "The trial design datasets should all be included, but there is no %s.")
          .sometimes("SD1112 SD1113 SE0007")
          .as(Severity.WARNING);
  private static final Fault SE =
      Fault.of("se", "There is no SE dataset; FDA asks for the subjects' elements.", "SD1111")
          .as(Severity.WARNING);
  private static final Fault DV =
      Fault.of("dv", "There is no DV dataset; FDA asks for the protocol deviations.")
          .as(Severity.WARNING);

  private static final List<String> SDTM_DESIGN = List.of("TA", "TE", "TI", "TV");
  private static final List<String> SEND_DESIGN = List.of("TA", "TE", "TX");
  private static final Map<String, String> DESIGN_IDS =
      Map.of("TA", "SD1112", "TE", "SD1113", "TX", "SE0007");

  MetadataMissingDataset() {
    super(
        "metadata-missing-dataset",
        Severity.ERROR,
        "Technical Rejection Criteria; TCG 4.1.1.3, 4.1.2.4 and 4.1.3.3",
        Walks.METADATA.where(Review::isSubmission),
        ADSL,
        DM,
        TS,
        TRIAL_DESIGN,
        SE,
        DV);
  }

  @Override
  protected void check(Review review, Findings findings) {
    if (!review.metadata().parts().complete() || review.metadata().datasets().isEmpty()) {
      return;
    }
    // FDA's inspectors get the sites' summary as a package of its own.
    if (review.metadata().datasetNames().equals(List.of("CLINSITE"))) {
      return;
    }
    if (review.is(Model.ADAM)) {
      require("ADSL", ADSL, review, findings);
    }
    if (review.is(Model.SDTM) || review.is(Model.SEND)) {
      require("DM", DM, review, findings);
      require("TS", TS, review, findings);
      requireDesign(review, findings);
    }
    if (review.is(Model.SDTM) && review.expectations().isFda()) {
      require("SE", SE, review, findings);
      require("DV", DV, review, findings);
    }
  }

  private static void require(String name, Fault fault, Review review, Findings findings) {
    if (review.metadata().dataset(name).isEmpty()) {
      findings.report(fault, review.location()).about(name);
    }
  }

  private static void requireDesign(Review review, Findings findings) {
    List<String> absent =
        (review.is(Model.SEND) ? SEND_DESIGN : SDTM_DESIGN)
            .stream().filter(name -> review.metadata().dataset(name).isEmpty()).toList();
    if (absent.isEmpty()) {
      return;
    }
    Findings.Draft draft =
        findings
            .report(TRIAL_DESIGN, review.location(), Words.or(absent))
            .about(String.join(" ", absent));
    absent.forEach(name -> draft.also(DESIGN_IDS.getOrDefault(name, "")));
  }
}
