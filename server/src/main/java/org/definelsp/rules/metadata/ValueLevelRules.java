package org.definelsp.rules.metadata;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.schema.DefineVersion;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.WhereClause;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** Value-level metadata and its where clauses. */
final class ValueLevelRules {
  static final List<Check<Review>> CHECKS =
      List.of(
          Checks.inDefine2(
              Checks.columns("define-qualifier-values", ValueLevelRules::qualifierValues)),
          // In Define-XML 1.0 a value list hangs on the test code, and describes the result.
          Checks.where(
              metadata -> !metadata.is(DefineVersion.V1_0),
              Checks.columnsAndSlices("metadata-value-level-length", ValueLevelRules::length)),
          Checks.inDefine2(new Check<>("define-where-clause", ValueLevelRules::whereClauses)),
          Checks.each(
              "metadata-where-value",
              review -> review.metadata().parts().whereClauses(),
              ValueLevelRules::values));

  private ValueLevelRules() {}

  private static void qualifierValues(Review review, Variable variable, Findings findings) {
    if (variable.id().equals("QVAL")
        && variable.dataset().isSupplemental()
        && variable.item().field(Property.VALUE_LIST).isMissing()) {
      findings.at(
          variable.item().name(),
          "%s needs a value list that describes each qualifier.",
          variable.title());
    }
  }

  private static void length(Review review, Variable slice, Findings findings) {
    Variable parent = slice.parent();
    if (parent != null
        && slice.item().length().number().orElse(0)
            > parent.item().length().number().orElse(Integer.MAX_VALUE)) {
      findings
          .at(
              slice.item().length(),
              "%s has the length %s, but the variable itself has only %s.",
              slice.title(),
              slice.item().length().text(),
              parent.item().length().text())
          .related(parent.item().length().location(), "The variable's length")
          .fix(slice.item().length().change(parent.item().length().text(), false));
    }
  }

  private static void whereClauses(Review review, Findings findings) {
    Metadata metadata = review.metadata();
    review
        .revisit()
        .columnsAndSlices(
            findings,
            slice -> {
              if (slice.parent() != null
                  && slice.ref().whereClauses().isEmpty()
                  && slice.ref().node().isWhole()) {
                findings
                    .at(
                        slice.ref().field(Property.ITEM),
                        "%s needs a where clause that says which records it describes.",
                        slice.title())
                    .aliases("");
              }
            });
    for (WhereClause clause : metadata.parts().whereClauses()) {
      Set<String> shared = null;
      for (WhereClause.Condition condition : clause.conditions()) {
        Field comparator = condition.field(Property.COMPARATOR);
        if (condition.values().size() > 1
            && comparator.isSet()
            && !comparator.text().endsWith("IN")) {
          findings
              .at(
                  comparator,
                  "The where clause %s compares with %s and %d values; only IN and NOTIN take"
                      + " several.",
                  clause.oid().quoted(),
                  comparator.text(),
                  condition.values().size())
              .aliases("")
              .fix(
                  comparator.is("EQ") || comparator.is("NE")
                      ? comparator.change(comparator.is("EQ") ? "IN" : "NOTIN", false)
                      : null);
        }
        Set<String> datasets =
            clause.conditions().size() < 2
                ? Set.of()
                : metadata.item(condition.field(Property.ITEM)).stream()
                    .flatMap(item -> metadata.uses(item).stream())
                    .map(use -> use.dataset().id())
                    .collect(Collectors.toSet());
        if (!datasets.isEmpty()) {
          shared =
              shared == null
                  ? datasets
                  : shared.stream().filter(datasets::contains).collect(Collectors.toSet());
        }
      }
      if (shared != null && shared.isEmpty() && clause.field(Property.COMMENT).isMissing()) {
        findings
            .at(
                clause.oid(),
                "The where clause %s uses variables of several datasets, so it needs a comment that"
                    + " says how they are joined.",
                clause.oid().quoted())
            .aliases("DEFINE-84");
      }
    }
  }

  private static void values(Review review, WhereClause clause, Findings findings) {
    Metadata metadata = review.metadata();
    for (WhereClause.Condition condition : clause.conditions()) {
      Field comparator = condition.field(Property.COMPARATOR);
      Item item = metadata.item(condition.field(Property.ITEM)).orElse(null);
      Codelist codelist = item == null ? null : metadata.codelistOf(item).orElse(null);
      if (item == null
          || codelist == null
          || codelist.terms().isEmpty()
          || !codelist.node().isWhole()
          || !(comparator.is("EQ") || comparator.is("IN"))) {
        continue;
      }
      Set<String> terms = metadata.values(codelist);
      for (Field value : condition.values()) {
        if (value.isSet() && !terms.contains(value.text()) && !item.isNumeric().orElse(false)) {
          Optional<String> meant = Nearest.spelling(value.text(), terms);
          findings
              .at(
                  value,
                  "The where clause selects %s = %s, which is not in its %s.%s",
                  metadata.title(item),
                  value.quoted(),
                  codelist.title(),
                  Words.didYouMean(meant))
              .cause(item.oid().text())
              .fix(meant.map(term -> value.change(term, false)));
        }
      }
    }
  }
}
