package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Map;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.Variable;

/** A --DTC, --STDTC or --ENDTC variable has no study day beside it. */
final class MetadataStudyDay extends PartRule<Review, Profile> {
  private static final Fault MISSING =
      Fault.of("missing", "%s has no study day beside it; FDA asks for %s.")
          .sometimes("SD1083 SD1087 SD1091")
          .asHabit();

  private static final Map<String, String> IDS =
      Map.of("", "SD1083", "ST", "SD1087", "EN", "SD1091");

  MetadataStudyDay() {
    super(
        "metadata-study-day",
        Severity.WARNING,
        "TCG 4.1.4.1",
        Walks.wholeProfiles(Model::isTabulation).where(Review::isSubmission),
        MISSING);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    if (!profile.has("USUBJID") || !(profile.isObservations() || profile.domain().equals("SV"))) {
      return;
    }
    for (String timing : List.of("", "ST", "EN")) {
      String day = profile.domain() + timing + "DY";
      Variable date = profile.variable(profile.domain() + timing + "DTC").orElse(null);
      if (date != null && !date.hasNoData() && FdaVariables.isLeftOut(profile, day)) {
        findings
            .report(MISSING, date.ref().location(), date.title(), day)
            .about(day)
            .also(IDS.getOrDefault(timing, ""));
      }
    }
  }
}
