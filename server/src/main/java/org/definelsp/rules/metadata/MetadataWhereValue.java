package org.definelsp.rules.metadata;

import java.util.Optional;
import java.util.Set;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Metadata;
import org.definelsp.study.OidKind;
import org.definelsp.study.Property;
import org.definelsp.study.WhereClause;
import org.definelsp.text.Invisible;
import org.definelsp.text.Nearest;
import org.definelsp.text.Words;

/** A where clause selects a value that is not in its variable's codelist. */
final class MetadataWhereValue extends PartRule<Review, WhereClause.Condition> {
  private static final Fault NOT_IN_CODELIST =
      Fault.of("not-in-codelist", "The where clause selects %s = %s, which is not in its %s.%s")
          .asHabit();

  MetadataWhereValue() {
    super(
        "metadata-where-value",
        Severity.WARNING,
        "Define LSP",
        Walks.WHERE_CLAUSES
            .only((review, clause) -> !review.isLeftOver(OidKind.WHERE_CLAUSE, clause))
            .each((review, clause) -> clause.conditions()),
        NOT_IN_CODELIST);
  }

  @Override
  protected void check(Review review, WhereClause.Condition condition, Findings findings) {
    Metadata metadata = review.metadata();
    Field comparator = condition.field(Property.COMPARATOR);
    Item item = metadata.item(condition.field(Property.ITEM)).orElse(null);
    if (item == null
        || item.isNumeric().orElse(false)
        || !(comparator.is("EQ") || comparator.is("IN"))) {
      return;
    }
    Codelist codelist = metadata.codelistOf(item).orElse(null);
    if (codelist == null || codelist.terms().isEmpty() || !codelist.node().isWhole()) {
      return;
    }
    Set<String> terms = metadata.values(codelist);
    for (Field value : condition.values()) {
      if (value.isSet()
          && !terms.contains(value.text())
          && terms.stream().map(Invisible::removed).noneMatch(value::is)) {
        Optional<String> meant = Nearest.spelling(value.text(), terms);
        findings
            .report(
                NOT_IN_CODELIST,
                value,
                metadata.title(item),
                value.quoted(),
                codelist.title(),
                Words.didYouMean(meant))
            .hint(() -> meant.isEmpty() ? ofAnother(metadata, item, value) : "")
            .about(item.id() + " " + value.text())
            .cause(item.oid().text())
            .fix(meant.map(term -> value.change(term, false)));
      }
    }
  }

  /** A clause may compare its own variable where it means the parameter or the test. */
  private static String ofAnother(Metadata metadata, Item item, Field value) {
    return metadata.parts().items().stream()
        .filter(
            other ->
                other.id().matches("PARAMCD|..TESTCD") && !item.id().matches("PARAMCD|..TESTCD"))
        .filter(
            other ->
                metadata
                    .codelistOf(other)
                    .filter(list -> metadata.values(list).contains(value.text()))
                    .isPresent())
        .findFirst()
        .map(other -> " It is a value of " + other.id() + "; should the clause compare that?")
        .orElse("");
  }
}
