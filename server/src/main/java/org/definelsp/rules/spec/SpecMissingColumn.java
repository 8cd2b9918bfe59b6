package org.definelsp.rules.spec;

import java.util.HashSet;
import java.util.Set;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.SpecSheet;

/** A table of variables has no column for their names, or does not say their dataset. */
final class SpecMissingColumn extends PartRule<ReviewedSpec, SpecSheet> {
  private static final Fault NO_NAMES =
      Fault.of(
          "no-names",
          "This looks like a table of variables, but no column has their names. Head it"
              + " \"Variable\", or name your header under columns.variables.variable in"
              + " define-lsp.yaml.");
  private static final Fault GROUP =
      Fault.of(
              "group",
              "%s names no one dataset, so its variables were not compared with a dataset of a"
                  + " standard.")
          .as(Severity.WARNING);
  private static final Fault NO_DATASET =
      Fault.of(
              "no-dataset",
              "Nothing says which dataset these variables are of, so they were not compared with a"
                  + " standard. Give it in a column \"Dataset\", or name the table after it.")
          .as(Severity.WARNING);

  SpecMissingColumn() {
    super(
        "spec-missing-column",
        Severity.ERROR,
        "Define LSP",
        SpecWalks.SHEETS.only((subject, sheet) -> sheet.kind() == SheetKind.VARIABLES),
        NO_NAMES,
        NO_DATASET,
        GROUP);
  }

  @Override
  protected void check(ReviewedSpec subject, SpecSheet sheet, Findings findings) {
    if (!sheet.isReadable()) {
      findings.report(NO_NAMES, sheet.location()).about("variable");
      return;
    }
    sheet.rows().stream()
        .filter(row -> !row.dataset().isSet())
        .findFirst()
        .map(row -> sheet.has("dataset") ? row.field("dataset").location() : sheet.location())
        .ifPresent(place -> findings.report(NO_DATASET, place).about("dataset"));
    Set<String> seen = new HashSet<>();
    sheet.rows().stream()
        .map(SpecRow::dataset)
        .filter(dataset -> seen.add(dataset.text()) && Spec.isGroup(dataset.text()))
        .findFirst()
        .ifPresent(dataset -> findings.report(GROUP, dataset, dataset.quoted()));
  }
}
