package org.definelsp.rules.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.definelsp.content.Aspect;
import org.definelsp.content.Sameness;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Place;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** A predecessor does not exist, or a copy that keeps its name has another label or type. */
final class DriftPredecessor extends PartRule<Review, Variable> {
  private static final Fault NO_DATASET =
      Fault.of("no-dataset", "The predecessor of %s is %s, but the study has no dataset %s.");
  private static final Fault NO_VARIABLE =
      Fault.of("no-variable", "The predecessor of %s is %s, but %s has no such variable in %s.%s");
  private static final Fault LABEL =
      Fault.of("label", "%s is a copy of %s, so it should keep the label %s, not %s.")
          .as(Severity.WARNING);
  private static final Fault TYPE =
      Fault.of("type", "%s is a copy of %s, so it must keep the type %s, not %s.");

  DriftPredecessor() {
    super(
        "drift-predecessor",
        Severity.ERROR,
        "ADaMIG; TCG 8.3",
        Walks.COLUMNS_AND_SLICES,
        NO_DATASET,
        NO_VARIABLE,
        LABEL,
        TYPE);
  }

  @Override
  protected void check(Review review, Variable variable, Findings findings) {
    List<Place> sources = Traceability.sources(review, variable);
    for (Place source : sources) {
      List<Metadata> holders = Traceability.holders(review, source.dataset());
      List<Variable> originals = new ArrayList<>(1);
      holders.forEach(holder -> Traceability.find(holder, source).ifPresent(originals::add));
      if (holders.isEmpty()) {
        // An ADaM spec may be one of several, but a define.xml has all analysis datasets.
        if (review.is(Model.ADAM)
            && (Traceability.isInAdam(source)
                ? review.metadata().isDefine()
                : knowsAllSdtm(review))) {
          findings.report(
              NO_DATASET,
              predecessor(variable),
              variable.title(),
              source.title(),
              source.dataset());
        }
      } else if (originals.isEmpty()) {
        unknownVariable(variable, source, holders, findings);
      } else if (sources.size() == 1
          && variable.parent() == null
          && source.variable().equals(variable.id())) {
        label(variable, originals, findings);
        type(variable, originals, findings);
      }
    }
  }

  private static boolean knowsAllSdtm(Review review) {
    return Traceability.tabulations(review).stream()
        .anyMatch(other -> other.metadata().parts().complete());
  }

  private static Field predecessor(Variable variable) {
    return variable.item().origins().stream()
        .map(origin -> origin.field(Property.PREDECESSOR))
        .filter(Field::isSet)
        .findFirst()
        .orElseThrow();
  }

  private static void unknownVariable(
      Variable variable, Place source, List<Metadata> holders, Findings findings) {
    if (!holders.stream().allMatch(holder -> lacks(holder, source))) {
      return;
    }
    Field cell = predecessor(variable);
    Dataset dataset = holders.get(0).dataset(source.dataset()).orElseThrow();
    Optional<String> near =
        Nearest.to(
            source.variable(),
            holders.get(0).variables(dataset).stream().map(Variable::id).toList());
    // A copy has its original's name, so then it is the original that is missing.
    boolean spelledRight = source.variable().equals(variable.id());
    findings
        .report(
            NO_VARIABLE,
            cell,
            variable.title(),
            source.title(),
            source.dataset(),
            Difference.name(dataset.location()),
            Words.didYouMean(near))
        .related(dataset.location(), "The dataset")
        .fix(
            near.map(name -> cell.text().replace(source.title(), source.dataset() + "." + name))
                .map(text -> cell.change(text, false).manualIf(spelledRight)));
  }

  /** A qualifier is often named as if it were a variable of its parent, or of SUPP--. */
  private static boolean lacks(Metadata holder, Place source) {
    Dataset dataset = holder.dataset(source.dataset()).orElseThrow();
    return holder.knowsAllVariables(dataset)
        && !dataset.isSupplemental()
        && holder
            .dataset("SUPP" + source.dataset())
            .flatMap(supplement -> holder.variable(supplement, "QVAL"))
            .stream()
            .flatMap(value -> holder.slices(value).stream())
            .noneMatch(
                slice ->
                    slice.item().oid().text().contains(source.variable())
                        || slice.id().equals(source.variable()));
  }

  /** Where a spec and a define.xml both have the original, agreeing with either is enough. */
  private static void label(Variable copy, List<Variable> originals, Findings findings) {
    Field label = copy.item().label();
    Field right = originals.get(0).item().label();
    if (label.isOtherThan(right.text())
        && originals.stream()
            .map(each -> each.item().label())
            .allMatch(
                other -> other.isSet() && !Sameness.of(Aspect.LABEL, other.text(), label.text()))) {
      reportChange(LABEL, copy, label, originals.get(0), right, findings);
    }
  }

  private static void type(Variable copy, List<Variable> originals, Findings findings) {
    Field type = copy.item().type();
    Field right = originals.get(0).item().type();
    if (type.text().equals(right.text())) {
      return;
    }
    Optional<Boolean> numeric = copy.item().isNumeric();
    if (numeric.isPresent()
        && originals.stream()
            .map(each -> each.item().isNumeric())
            .allMatch(other -> other.isPresent() && !other.equals(numeric))) {
      reportChange(TYPE, copy, type, originals.get(0), right, findings);
    }
  }

  private static void reportChange(
      Fault fault,
      Variable copy,
      Field changed,
      Variable original,
      Field right,
      Findings findings) {
    Findings.Draft finding =
        findings
            .report(
                fault, changed, copy.title(), original.title(), right.quoted(), changed.quoted())
            .related(right.location(), "The original")
            .fix(changed.change(right.text(), false));
    if (changed.text().equalsIgnoreCase(right.text())) {
      finding.severity(Severity.INFO).habitIf(true);
    }
  }
}
