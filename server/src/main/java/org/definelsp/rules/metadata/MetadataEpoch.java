package org.definelsp.rules.metadata;

import java.util.Set;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;

/** A dataset of subjects' dated observations has no EPOCH. */
final class MetadataEpoch extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of("missing", "%s has no EPOCH; FDA asks for it in observations of subjects.", "SD1077")
          .asHabit();

  /** What these hold is from before the study, or belongs to no point in it. */
  private static final Set<String> WITHOUT_EPOCH = Set.of("MH", "SC", "IE", "SU", "PP", "DV");

  MetadataEpoch() {
    super(
        "metadata-epoch",
        Severity.WARNING,
        "TCG 4.1.4.1",
        Walks.wholeProfiles(Model.SDTM::equals).where(Review::isSubmission),
        MISSING);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    String domain = profile.domain();
    if (profile.isObservations()
        && profile.has("USUBJID")
        && !profile.has("EPOCH")
        && !WITHOUT_EPOCH.contains(domain)
        && (profile.has(domain + "DTC") || profile.has(domain + "STDTC"))) {
      findings.report(MISSING, profile.location(), profile.name()).about("EPOCH");
    }
  }
}
