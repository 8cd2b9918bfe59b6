package org.definelsp.rules.spec;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.rules.Family;
import org.definelsp.rules.Review;
import org.definelsp.rules.Subject;
import org.definelsp.study.Metadata;
import org.definelsp.study.spec.Spec;
import org.definelsp.text.Location;

/** The {@code spec-} family. */
public final class SpecRules {
  private SpecRules() {}

  /** A spec beside the standards that it is held to. */
  record Subjected(Spec spec, Review review) implements Subject {
    Metadata metadata() {
      return spec.metadata();
    }

    @Override
    public Location location() {
      return review.location();
    }
  }

  public static Family<?> family() {
    return new Family<>(
        scope ->
            scope.specs().stream().map(spec -> new Subjected(spec, scope.review(spec))).toList(),
        Stream.of(
                SheetRules.CHECKS,
                CrossReferenceRules.CHECKS,
                DuplicateRules.CHECKS,
                MappingRules.CHECKS)
            .flatMap(List::stream)
            .toList());
  }
}
