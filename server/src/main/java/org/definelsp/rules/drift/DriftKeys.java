package org.definelsp.rules.drift;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Renumbering;
import org.definelsp.rules.Severity;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;

/** A dataset has other keys in the spec than in define.xml. */
final class DriftKeys extends PartRule<Pair, Twins<Dataset>> {
  private static final Fault KEYS = Fault.of("keys", "The keys of %s are %s in %s, but %s in %s.");

  DriftKeys() {
    super("drift-keys", Severity.WARNING, "Define LSP", DriftWalks.DATASETS, KEYS);
  }

  @Override
  protected void check(Pair pair, Twins<Dataset> datasets, Findings findings) {
    Dataset own = datasets.written();
    Dataset twin = datasets.defined();
    if (!own.node().isWhole() || !twin.node().isWhole()) {
      return;
    }
    // A key that only one side has as a variable is that difference, and one that neither has is
    // its own side's fault.
    Predicate<String> comparable = key -> pair.spec().has(own, key) && pair.define().has(twin, key);
    Optional<List<String>> written =
        pair.spec().keys(own).map(keys -> keys.stream().filter(comparable).toList());
    Optional<List<String>> defined =
        pair.define().keys(twin).map(keys -> keys.stream().filter(comparable).toList());
    if (written.isEmpty() || defined.isEmpty() || written.equals(defined)) {
      return;
    }
    Field cell = own.field(Property.KEYS);
    Location here = cell.isKnown() ? cell.location() : own.name().location();
    new Difference(
            KEYS,
            List.of(
                own.id(),
                shown(written.get()),
                Difference.name(here),
                shown(defined.get()),
                Difference.name(twin.location())),
            String.join(" ", written.get()) + "|" + String.join(" ", defined.get()),
            here,
            twin.name().location(),
            List.of(
                change(pair.define(), twin, written.get()),
                change(pair.spec(), own, defined.get())))
        .report(findings);
  }

  private static String shown(List<String> keys) {
    return keys.isEmpty() ? "none" : String.join(", ", keys);
  }

  /** Keys are written as one list, or as a number on each variable. */
  private static Fix change(Metadata metadata, Dataset dataset, List<String> keys) {
    Field list = dataset.field(Property.KEYS);
    return list.isSet()
        ? new Fix(
            "Change the keys in " + Difference.name(dataset.location()),
            false,
            list.set(String.join(", ", keys)))
        : Renumbering.ofKeys(metadata, dataset, keys);
  }
}
