package org.definelsp.rules;

import java.util.List;
import org.definelsp.Internal;

/** A rule that looks at one part of a subject at a time, such as a variable of a define.xml. */
@Internal
public abstract class PartRule<S extends Subject, T> extends Inspection {
  private final Walk<S, T> walk;
  private final int[] slots;

  protected PartRule(
      String id, Severity severity, String source, Walk<S, T> walk, Fault... faults) {
    this(id, severity, source, walk, List.of(faults));
  }

  PartRule(String id, Severity severity, String source, Walk<S, T> walk, List<Fault> faults) {
    super(id, severity, source, faults);
    this.walk = walk;
    this.slots = walk.newSlots();
  }

  protected abstract void check(S subject, T part, Findings findings);

  final Walk<S, T> walk() {
    return walk;
  }

  /** The rule over a whole subject, with nothing reused. */
  final Check<S> asCheck() {
    return new Check<>(
        id(), (subject, findings) -> walk.through(subject, part -> check(subject, part, findings)));
  }

  /** The rule as the engine runs it. */
  final Family<Visit<S>> asFamily() {
    return new Family<>(
        scope -> scope.visits(walk.kind()),
        List.of(
            new Check<>(
                id(),
                (visit, findings) ->
                    walk.through(
                        visit, slots, findings, part -> check(visit.subject, part, findings)))));
  }
}
