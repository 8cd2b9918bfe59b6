package org.definelsp.rules.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.OidGuesser;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walk;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.ValueList;
import org.definelsp.study.WhereClause;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.study.spec.WhereExpression;
import org.definelsp.table.Headers;
import org.definelsp.text.Words;

/** A where clause is missing, cannot be read, is not in the spec, or compares what is not there. */
final class SpecWhereClause extends PartRule<ReviewedSpec, Part> {
  private static final Fault MISSING =
      Fault.of("missing", "This value-level row has no where clause.");
  private static final Fault UNREADABLE =
      Fault.of("unreadable", "The where clause %s cannot be read: %s.");
  private static final Fault UNKNOWN_ID =
      Fault.of("unknown-id", "The where clause %s is not in the spec.");
  private static final Fault NO_COMPARISON =
      Fault.of(
          "no-comparison", "The where clause %s compares nothing; write it as PARAMCD EQ ALB.");
  private static final Fault UNKNOWN_VARIABLE =
      Fault.of(
          "unknown-variable", "The where clause compares %s, which is not among the variables.");
  private static final Fault UNKNOWN_COMPARATOR =
      Fault.of("unknown-comparator", "The comparator %s is none of %s.");

  private static final Fault NO_VARIABLE =
      Fault.of(
          "no-variable",
          "The where clause %s names no variable in its row among the where clauses.");

  private static final String COLUMN = "where-clause";
  private static final Pattern ID = Pattern.compile("[\\w.-]+|WC\\..*");

  /** A condition in words is one that a person can read, and no slip. */
  private static final Pattern PROSE =
      Pattern.compile(
          "(?s)\\*.*|(?i:if|when|for|all|any|each|other|otherwise|else|records?)\\b.*"
              + "|.*\\b(?:is|are|contains|like|between|starts|begins|missing)\\b.*");

  private static final Function<ReviewedSpec, OidGuesser> GUESSER = SpecWhereClause::guesser;

  SpecWhereClause() {
    super(
        "spec-where-clause",
        Severity.ERROR,
        "Define-XML",
        Walk.both(SpecWalks.VALUE_LISTS, SpecWalks.WHERE_CLAUSES),
        MISSING,
        UNREADABLE,
        UNKNOWN_ID,
        NO_VARIABLE,
        NO_COMPARISON,
        UNKNOWN_VARIABLE,
        UNKNOWN_COMPARATOR);
  }

  @Override
  protected void check(ReviewedSpec subject, Part part, Findings findings) {
    if (part instanceof ValueList list) {
      list.refs().stream()
          .filter(ref -> ref.whereClauses().isEmpty())
          .forEach(ref -> withoutClause(subject, Spec.rowOf(ref), findings));
    } else if (part instanceof WhereClause clause) {
      clause.conditions().forEach(condition -> condition(subject.metadata(), condition, findings));
    }
  }

  /** Says why no where clause came of a value-level row. */
  private static void withoutClause(ReviewedSpec subject, SpecRow row, Findings findings) {
    Field where = row.field(COLUMN);
    if (where.isMissing()) {
      findings.report(MISSING, where);
    }
    if (!where.isSet()) {
      return;
    }
    if (!ID.matcher(where.text()).matches()) {
      findings
          .report(
              UNREADABLE,
              where,
              where.quoted(),
              WhereExpression.parse(where.text()).problem().orElse(""))
          .errorOnlyIf(!PROSE.matcher(where.text()).matches());
    } else if (isListed(subject.spec(), where.text())) {
      findings.report(NO_VARIABLE, where, where.quoted());
    } else if (subject.spec().has(SheetKind.WHERE_CLAUSES)) {
      findings
          .report(UNKNOWN_ID, where, where.quoted())
          .guess(
              () -> subject.shared(GUESSER).meant(where.text(), List.of(), id -> true),
              id -> where.change(id, false));
    } else if (!where.text().contains(".")
        && !Headers.plain(row.sheet().heading(COLUMN).text()).endsWith("id")) {
      // Any word but a variable may be the test or parameter that the row is for.
      Metadata metadata = subject.metadata();
      findings
          .report(NO_COMPARISON, where, where.quoted())
          .errorOnlyIf(
              metadata
                  .dataset(row.datasetId())
                  .filter(own -> metadata.has(own, where.text()))
                  .isPresent());
    }
  }

  /** A row without a variable is read as no clause, though it has an ID. */
  private static boolean isListed(Spec spec, String id) {
    return spec.sheets().stream()
        .filter(
            sheet ->
                sheet.kind() == SheetKind.WHERE_CLAUSES && !spec.isSwitchedOff(sheet.kind(), id))
        .anyMatch(
            sheet ->
                sheet.table().rows().stream()
                    .anyMatch(row -> row.text(sheet.column("id")).equals(id)));
  }

  private static OidGuesser guesser(ReviewedSpec subject) {
    Spec spec = subject.spec();
    List<String> ids =
        spec.rows(SheetKind.WHERE_CLAUSES).stream()
            .map(row -> row.field("id").text())
            .distinct()
            .toList();
    Set<String> unused = new HashSet<>(ids);
    spec.rows(SheetKind.VALUE_LEVEL).forEach(row -> unused.remove(row.field(COLUMN).text()));
    return new OidGuesser(ids, () -> unused, OidGuesser.namesIn(subject.metadata()));
  }

  private static void condition(
      Metadata metadata, WhereClause.Condition condition, Findings findings) {
    Field item = condition.field(Property.ITEM);
    Field comparator = condition.field(Property.COMPARATOR);
    if (metadata.item(item).isEmpty()
        && metadata
            .dataset(item.text().split("\\.", -1)[0])
            .filter(metadata::knowsAllVariables)
            .isPresent()) {
      findings.report(UNKNOWN_VARIABLE, item, item.text());
    } else if (!WhereExpression.COMPARATORS.contains(comparator.text())) {
      findings.report(
          UNKNOWN_COMPARATOR,
          comparator,
          comparator.quoted(),
          Words.and(WhereExpression.COMPARATORS));
    }
  }
}
