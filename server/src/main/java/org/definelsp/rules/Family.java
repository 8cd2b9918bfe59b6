package org.definelsp.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Rules that look at the same kind of subject, and how to find those subjects in a study. */
public record Family<T extends Subject>(Function<Scope, List<T>> subjects, List<Check<T>> checks) {
  /** Runs {@code beforeEach} ahead of every rule, which may throw to cancel. */
  public List<Finding> run(Scope scope, Runnable beforeEach) {
    List<Finding> findings = new ArrayList<>();
    for (T subject : subjects.apply(scope)) {
      for (Check<T> check : checks) {
        beforeEach.run();
        findings.addAll(check.run(subject));
      }
    }
    return findings;
  }
}
