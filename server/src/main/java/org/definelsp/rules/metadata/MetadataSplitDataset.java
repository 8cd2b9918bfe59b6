package org.definelsp.rules.metadata;

import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.SasNames;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Dataset;

/** A domain is split that may not be, or is described both whole and in parts. */
final class MetadataSplitDataset extends PartRule<Review, Profile> {
  private static final Fault NOT_SPLITTABLE =
      Fault.of(
          "not-splittable",
          "%s is a part of %s, but only interventions, events and findings may be split.",
          "DD0114");
  private static final Fault WHOLE_AND_PART =
      Fault.of(
              "whole-and-part",
              "Both %s and its part %s are described. Describe the whole alone, and put the parts'"
                  + " files in a folder named split.",
              "DD0115")
          .as(Severity.WARNING);

  private static final Fault LONG_NAME =
      Fault.of(
              "long-name",
              "%s is a part of %s, so its name may have at most 4 characters; otherwise that of its"
                  + " SUPP-- dataset would not fit in 8.")
          .as(Severity.WARNING)
          .asHabit();

  MetadataSplitDataset() {
    super(
        "metadata-split-dataset",
        Severity.ERROR,
        "SDTMIG; TCG 3.3.2 and 4.1.1.3",
        Walks.PROFILES.only((review, profile) -> profile.kind() == Profile.Kind.SPLIT),
        NOT_SPLITTABLE,
        WHOLE_AND_PART,
        LONG_NAME);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    Optional<Dataset> whole = review.metadata().dataset(profile.domain());
    if (!profile.isObservations()) {
      findings.report(NOT_SPLITTABLE, profile.location(), profile.name(), profile.domain());
    } else if (whole.isPresent() && !profile.domain().equals("FA")) {
      findings
          .report(WHOLE_AND_PART, profile.location(), profile.domain(), profile.name())
          .related(whole.get().location(), "The whole domain");
    } else if (profile.name().length() > 4 && SasNames.fits(profile.name())) {
      findings.report(LONG_NAME, profile.location(), profile.name(), profile.domain());
    }
  }
}
