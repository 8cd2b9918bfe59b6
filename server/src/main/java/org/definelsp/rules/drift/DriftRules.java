package org.definelsp.rules.drift;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Family;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Subject;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.Variable;
import org.definelsp.text.Location;

/** The {@code drift-} family. */
public final class DriftRules {
  private DriftRules() {}

  /** A spec and the define.xml that is made from it. */
  record Pair(Review spec, Review define) implements Subject {
    @Override
    public Location location() {
      return spec.location();
    }

    /**
     * Each dataset of the spec that define.xml has, with its twin there. Of a spec's versions of
     * one, the first.
     */
    List<Map.Entry<Dataset, Dataset>> datasets() {
      return spec.metadata().datasets().stream()
          .filter(own -> spec.metadata().dataset(own.id()).orElseThrow().node().equals(own.node()))
          .flatMap(
              own -> define.metadata().dataset(own.id()).map(twin -> Map.entry(own, twin)).stream())
          .toList();
    }

    List<Map.Entry<Variable, Variable>> variables(Dataset own, Dataset twin) {
      return spec.metadata().variables(own).stream()
          .filter(
              variable ->
                  spec.metadata()
                      .variable(own, variable.id())
                      .orElseThrow()
                      .ref()
                      .node()
                      .equals(variable.ref().node()))
          .flatMap(
              variable ->
                  define
                      .metadata()
                      .variable(twin, variable.id())
                      .map(other -> Map.entry(variable, other))
                      .stream())
          .toList();
    }
  }

  public static Family<?> specs() {
    return new Family<>(
        DriftRules::pairs,
        Stream.of(SpecDrift.CHECKS, OrderDrift.CHECKS, CodelistDrift.CHECKS)
            .flatMap(List::stream)
            .toList());
  }

  public static Family<?> summaries() {
    return new Family<>(
        SummaryDrift::pairs, List.of(new Check<>("drift-trial-summary", SummaryDrift::check)));
  }

  public static Family<?> traceability() {
    return new Family<>(Scope::reviews, Traceability.CHECKS);
  }

  private static List<Pair> pairs(Scope scope) {
    List<Review> targets = scope.reviews();
    return targets.stream()
        .flatMap(
            target ->
                scope.companions(target).stream()
                    .filter(other -> other.file().isPresent() != target.file().isPresent())
                    .map(
                        other ->
                            target.file().isPresent()
                                ? new Pair(other, target)
                                : new Pair(target, other)))
        .distinct()
        .filter(
            pair ->
                pair.spec.is(Model.ADAM) == pair.define.is(Model.ADAM)
                    && !pair.datasets().isEmpty())
        .toList();
  }
}
