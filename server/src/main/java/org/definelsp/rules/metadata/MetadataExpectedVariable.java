package org.definelsp.rules.metadata;

import java.util.List;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.rules.guided.GuideVariables;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;

/** A dataset lacks a variable that its guide expects. */
final class MetadataExpectedVariable extends PartRule<Review, Profile> {
  private static final Fault ABSENT =
      Fault.of("absent", "%s lacks %s, which %s expects even where nothing was collected.")
          .sometimes("SD0057 SE0057");

  MetadataExpectedVariable() {
    super(
        "metadata-expected-variable",
        Severity.WARNING,
        "Implementation guides; TCG 4.1.4.1",
        Walks.wholeProfiles(Model::isTabulation),
        ABSENT);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    if (!profile.followsGuide()) {
      return;
    }
    List<String> absent = StandardVariables.absent(profile, GuideVariable.Core.EXPECTED);
    if (!absent.isEmpty()) {
      findings
          .report(
              ABSENT,
              profile.location(),
              profile.name(),
              Words.and(absent),
              profile.guide().title())
          .about(String.join(" ", absent))
          .also(profile.model() == Model.SEND ? "SE0057" : "SD0057")
          .cause(profile.name())
          .fixLater(() -> new GuideVariables(review, profile).addAll(absent));
    }
  }
}
