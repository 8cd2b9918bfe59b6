package org.definelsp.rules.metadata;

import java.util.Set;
import java.util.function.Predicate;
import org.definelsp.rules.CodelistSharing;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;

/** A term is not of its codelist's type, or a variable and its codelist have different types. */
final class MetadataCodelistType extends PartRule<Review, Codelist> {
  private static final Fault TERM =
      Fault.of("term", "%s is of type %s, but has the term %s.", "OD0077");
  private static final Fault VARIABLE =
      Fault.of("variable", "%s is of type %s, but its %s is of type %s.", "OD0080")
          .as(Severity.WARNING)
          .asHabit();

  private static final Fault OF_NUMBERS =
      Fault.of(
              "of-numbers",
              "%s is text and has a codelist of CDISC's, but here uses %s, which is for numeric"
                  + " variables.")
          .as(Severity.WARNING);

  private static final Set<String> PLAIN_TYPES = Set.of("text", "integer", "float");

  MetadataCodelistType() {
    super(
        "metadata-codelist-type",
        Severity.ERROR,
        "ODM",
        Walks.CODELISTS,
        TERM,
        VARIABLE,
        OF_NUMBERS);
  }

  @Override
  protected void check(Review review, Codelist codelist, Findings findings) {
    Field type = codelist.field(Property.DATA_TYPE);
    if (!type.isSet()) {
      checkUntyped(review, codelist, findings);
    }
    if (!type.isSet() || !PLAIN_TYPES.contains(type.text()) || codelist.isExternal()) {
      return;
    }
    if (!type.is("text")) {
      checkTerms(codelist, type, findings);
    }
    for (Variable user : review.metadata().users(codelist)) {
      Field own = user.item().type();
      if (own.isOtherThan(type.text())
          && (review.metadata().isDefine() || PLAIN_TYPES.contains(own.text()))) {
        findings
            .report(
                VARIABLE,
                user.item().field(Property.CODELIST),
                user.title(),
                own.text(),
                codelist.title(),
                type.text())
            .related(type.location(), "The codelist's type");
      }
    }
  }

  private static void checkTerms(Codelist codelist, Field type, Findings findings) {
    Predicate<Codelist.Term> fits =
        type.is("integer") ? NumericTerms::isInteger : NumericTerms::isNumber;
    for (Codelist.Term term : codelist.terms()) {
      if (term.value().isSet() && !fits.test(term)) {
        findings
            .report(TERM, term.value(), codelist.title(), type.text(), term.value().quoted())
            .cause(codelist.oid().text());
      }
    }
  }

  /** Many specs give a codelist no type, which its terms and users then tell. */
  private static void checkUntyped(Review review, Codelist codelist, Findings findings) {
    if (CodelistSharing.isOfNumbers(review.metadata(), codelist)) {
      review.metadata().users(codelist).stream()
          .filter(
              user ->
                  review
                      .inGuide(user)
                      .or(() -> review.copiedFrom(user))
                      .filter(known -> !known.numeric() && !known.codelists().isEmpty())
                      .isPresent())
          .forEach(
              user ->
                  findings.report(
                      OF_NUMBERS,
                      user.item().field(Property.CODELIST),
                      user.title(),
                      codelist.title()));
    }
  }
}
