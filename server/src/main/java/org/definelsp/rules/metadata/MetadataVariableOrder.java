package org.definelsp.rules.metadata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Renumbering;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.GuideVariable;
import org.definelsp.study.Variable;

/** A dataset's variables are not in the guide's order. */
final class MetadataVariableOrder extends PartRule<Review, Profile> {
  private static final Fault OUT_OF_ORDER =
      Fault.of("out-of-order", "%s comes after %s, but %s has it before.", "DD0039 SD1079")
          .asHabit();

  MetadataVariableOrder() {
    super(
        "metadata-variable-order",
        Severity.WARNING,
        "Implementation guides",
        Walks.PROFILES,
        OUT_OF_ORDER);
  }

  @Override
  protected void check(Review review, Profile profile, Findings findings) {
    if (!profile.followsGuide()
        || !profile.model().isTabulation()
        || !review.expectations().guides().has(profile.guide())) {
      return;
    }
    List<String> right =
        profile.standard().orElseThrow().variables().stream().map(GuideVariable::name).toList();
    int reached = 0;
    for (Variable variable : review.metadata().inColumnOrder(profile.dataset())) {
      int place = right.indexOf(variable.id());
      if (place >= reached) {
        reached = place;
      } else if (place >= 0) {
        findings
            .report(
                OUT_OF_ORDER,
                variable.ref().location(),
                variable.title(),
                right.get(reached),
                profile.guide().title())
            .about(variable.id())
            .fixLater(
                () ->
                    Optional.of(
                        Renumbering.ofOrder(
                            review.metadata(), profile.dataset(), sorted(review, profile, right))));
        // One variable that stands too early would make all that follow it look late.
        return;
      }
    }
  }

  /** A variable that the guide lacks stays behind the one that it follows. */
  private static List<String> sorted(Review review, Profile profile, List<String> right) {
    Map<String, Integer> places = new LinkedHashMap<>();
    int last = -1;
    for (Variable variable : review.metadata().inColumnOrder(profile.dataset())) {
      last = right.contains(variable.id()) ? right.indexOf(variable.id()) : last;
      places.put(variable.id(), last);
    }
    return places.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }
}
