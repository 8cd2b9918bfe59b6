package org.definelsp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.records.Engine;
import org.definelsp.records.Hit;
import org.definelsp.standards.Model;

/**
 * A rule of {@link OwnRules} whose conditions ask only about variables. It runs on a define.xml or
 * a spec as that is typed, and on the datasets that no define.xml describes.
 */
@Internal
public abstract class DeclaredVariableRule extends PartRule<Review, Profile>
    implements OwnRules.Declared {
  protected DeclaredVariableRule(
      String id, Severity severity, String source, Predicate<Model> models) {
    super(id, severity, source, Walks.wholeProfiles(models), OwnRules.faults(id));
  }

  @Override
  protected final void check(Review review, Profile profile, Findings findings) {
    List<Declaration> rules =
        OwnRules.of(id()).stream().filter(rule -> rule.isFor(profile.guide())).toList();
    Engine.Result result = Descriptions.check(review, profile, rules);
    for (Throwable fault : result.failures().values()) {
      throw new IllegalStateException(fault);
    }
    for (Hit hit : result.hits()) {
      new HitReport(id(), hit)
          .report(findings, Descriptions.locate(profile, hit), Optional.empty());
    }
  }
}
