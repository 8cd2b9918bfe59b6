package org.definelsp.rules.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walk;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.ItemRef;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.text.Fix;

/** A dataset, variable, order number, key number, term, method or comment is listed twice. */
final class SpecDuplicate extends PartRule<ReviewedSpec, Object> {
  private static final Fault DATASET =
      Fault.of("dataset", "The dataset %s is listed twice; the first is in %s.", "OD0030");
  private static final Fault VARIABLE =
      Fault.of("variable", "%s is listed twice; the first is in %s.", "OD0041").asHabit();
  private static final Fault ORDER =
      Fault.of(
          "order-number",
          "The order number %s is there twice in %s; the first is in %s.",
          "OD0042");
  private static final Fault KEY =
      Fault.of(
          "key-number", "The key number %s is there twice in %s; the first is in %s.", "DD0041");
  private static final Fault TERM =
      Fault.of("term", "The term %s is there twice in %s; the first is in %s.", "OD0079");
  private static final Fault METHOD =
      Fault.of("method", "The method %s is there twice; the first is in %s.", "DD0013");
  private static final Fault COMMENT =
      Fault.of("comment", "The comment %s is there twice; the first is in %s.", "DD0083");

  SpecDuplicate() {
    super(
        "spec-duplicate",
        Severity.ERROR,
        "Define-XML",
        Walk.<ReviewedSpec, Object>both(
            Walk.<ReviewedSpec, Part>both(SpecWalks.DATASETS, SpecWalks.CODELISTS),
            SpecWalks.SPECS),
        DATASET,
        VARIABLE,
        ORDER,
        KEY,
        TERM,
        METHOD,
        COMMENT);
  }

  /** The owner of a list is a dataset, a codelist, or the spec itself. */
  @Override
  protected void check(ReviewedSpec subject, Object owner, Findings findings) {
    Metadata metadata = subject.metadata();
    if (owner instanceof Dataset dataset) {
      variables(metadata, dataset, findings);
    } else if (owner instanceof Codelist codelist) {
      twice(TERM, codelist.terms(), Property.TERM, findings, codelist.title());
    } else {
      twice(METHOD, metadata.parts().methods(), Property.OID, findings);
      twice(COMMENT, metadata.parts().comments(), Property.OID, findings);
      datasets(subject.spec(), findings);
    }
  }

  private static void variables(Metadata metadata, Dataset dataset, Findings findings) {
    Map<String, Variable> byName = new HashMap<>();
    List<ItemRef> columns = new ArrayList<>();
    for (Variable variable : metadata.variables(dataset)) {
      Variable first = variable.id().isEmpty() ? null : byName.putIfAbsent(variable.id(), variable);
      if (first != null) {
        repeated(variable, first.item(), findings);
      } else if (!Spec.isQualifier(variable)) {
        columns.add(variable.ref());
      }
    }
    twice(ORDER, columns, Property.ORDER, findings, dataset.id());
    twice(KEY, columns, Property.KEY_SEQUENCE, findings, dataset.id());
  }

  private static void repeated(Variable variable, Item first, Findings findings) {
    Item item = variable.item();
    SpecRow row = Spec.rowOf(item);
    SpecRow earlier = Spec.rowOf(first);
    // Rows that contradict each other are spec-conflicting-mappings'.
    if (Mappings.conflict(earlier, row).isEmpty()) {
      findings
          .report(VARIABLE, item.name(), variable.title(), first.location().describe())
          // Rows whose dataset is not known may be of different ones.
          .errorOnlyIf(!row.datasetId().isEmpty())
          .related(first.location(), "The first")
          .fix(
              new Fix("Remove this row", false, item.node().remove())
                  .manualIf(!row.row().addsNothingTo(earlier.row())));
    }
  }

  private static void datasets(Spec spec, Findings findings) {
    Map<String, SpecRow> listed = new HashMap<>();
    for (SpecRow row : spec.rows(SheetKind.DATASETS)) {
      SpecRow first = listed.putIfAbsent(row.datasetId(), row);
      if (first != null && first.sheet().equals(row.sheet())) {
        findings
            .report(DATASET, row.location(), row.datasetId(), first.location().describe())
            .about(row.datasetId());
      }
    }
  }

  /** The message gets the value, the owner of the list if it has one, and the first place. */
  private static void twice(
      Fault fault,
      List<? extends Part> parts,
      Property property,
      Findings findings,
      String... owner) {
    Map<String, Field> seen = new HashMap<>();
    for (Part part : parts) {
      Field field = part.field(property);
      Field first = field.isSet() ? seen.putIfAbsent(field.text(), field) : null;
      if (first != null) {
        List<String> arguments =
            new ArrayList<>(List.of(field.quoted(), first.location().describe()));
        arguments.addAll(1, List.of(owner));
        findings.report(fault, field, arguments.toArray()).related(first.location(), "The first");
      }
    }
  }
}
