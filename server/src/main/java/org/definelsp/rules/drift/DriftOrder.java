package org.definelsp.rules.drift;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Renumbering;
import org.definelsp.rules.Severity;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;

/** A dataset's variables are in another order in the spec than in define.xml. */
final class DriftOrder extends PartRule<Pair, Twins<Dataset>> {
  private static final Fault NUMBER =
      Fault.of("number", "The order number of %s is %s in %s, but %s in %s.");
  private static final Fault SEQUENCE =
      Fault.of("sequence", "%s comes before %s in %s, but after it in %s.");

  /** More than a swap of two is one finding about the whole order. */
  private static final int MOST_NUMBERS = 2;

  DriftOrder() {
    super("drift-order", Severity.WARNING, "Define LSP", DriftWalks.DATASETS, NUMBER, SEQUENCE);
  }

  @Override
  protected void check(Pair pair, Twins<Dataset> datasets, Findings findings) {
    List<Twins<Variable>> shared = pair.variables(datasets);
    Set<String> names =
        shared.stream().map(both -> both.written().id()).collect(Collectors.toSet());
    List<String> written = inOrder(pair.spec(), datasets.written(), names);
    List<String> defined = inOrder(pair.define(), datasets.defined(), names);
    // Other numbers for the same order mean the same.
    if (written.equals(defined)) {
      return;
    }
    List<Twins<Variable>> renumbered =
        shared.stream()
            .filter(both -> !order(both.written()).number().equals(order(both.defined()).number()))
            .toList();
    if (renumbered.size() <= MOST_NUMBERS && areAllNumbered(datasets, shared)) {
      for (Twins<Variable> both : renumbered) {
        Difference.of(NUMBER, order(both.written()), order(both.defined()), both.written().title())
            .report(findings);
      }
    } else if (datasets.written().node().isWhole()) {
      sequence(pair, datasets, written, defined, findings);
    }
  }

  private static Field order(Variable variable) {
    return variable.ref().field(Property.ORDER);
  }

  /** Numbers can be compared only where both sides give them to the same variables. */
  private static boolean areAllNumbered(Twins<Dataset> datasets, List<Twins<Variable>> shared) {
    return shared.size() == datasets.written().refs().size()
        && shared.size() == datasets.defined().refs().size()
        && shared.stream()
            .allMatch(both -> order(both.written()).isSet() && order(both.defined()).isSet());
  }

  private static void sequence(
      Pair pair,
      Twins<Dataset> datasets,
      List<String> written,
      List<String> defined,
      Findings findings) {
    Dataset own = datasets.written();
    Dataset twin = datasets.defined();
    int at = Arrays.mismatch(written.toArray(), defined.toArray());
    Variable early = pair.spec().variable(own, written.get(at)).orElseThrow();
    Variable late = pair.define().variable(twin, written.get(at)).orElseThrow();
    Location here = early.ref().location();
    new Difference(
            SEQUENCE,
            List.of(
                early.title(),
                defined.get(at),
                Difference.name(here),
                Difference.name(twin.location())),
            early.id() + "|" + defined.get(at),
            here,
            late.ref().location(),
            Lazy.list(
                () ->
                    List.of(
                        Renumbering.ofOrder(pair.define(), twin, written),
                        Renumbering.ofOrder(pair.spec(), own, defined))))
        .report(findings);
  }

  private static List<String> inOrder(Metadata metadata, Dataset dataset, Set<String> names) {
    return metadata.inColumnOrder(dataset).stream()
        .map(Variable::id)
        .filter(names::contains)
        .distinct()
        .toList();
  }
}
