package org.definelsp.rules.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.definelsp.rules.CodelistSharing;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Review;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walks;
import org.definelsp.rules.terminology.Match;
import org.definelsp.standards.TermList;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Invisible;
import org.definelsp.text.Words;

/** A term has a character that cannot be seen, so that no value in the data equals it. */
final class MetadataTermCharacters extends PartRule<Review, Codelist> {
  private static final Fault INVISIBLE =
      Fault.of(
              "invisible",
              "%s has a character that cannot be seen in %s, so values that look the same do not"
                  + " match.")
          .sometimes("DD0024 CT2001 CT2002")
          .asHabit();

  MetadataTermCharacters() {
    super("metadata-term-characters", Severity.ERROR, "TCG 3.3.5", Walks.CODELISTS, INVISIBLE);
  }

  @Override
  protected void check(Review review, Codelist codelist, Findings findings) {
    List<Field> terms =
        codelist.terms().stream()
            .map(Codelist.Term::value)
            .filter(value -> value.isSet() && Invisible.isIn(value.text()))
            .toList();
    if (terms.isEmpty()) {
      return;
    }
    Optional<TermList> published =
        Match.of(review, codelist).flatMap(Match::list).filter(TermList::hasTerms);
    // NCI has published a few terms that have one.
    List<Field> wrong =
        terms.stream()
            .filter(
                term -> published.map(list -> list.withValue(term.text()).isEmpty()).orElse(true))
            .toList();
    if (wrong.isEmpty()) {
      return;
    }
    Findings.Draft finding =
        findings
            .report(
                INVISIBLE,
                wrong.get(0),
                codelist.title(),
                Words.and(wrong.stream().map(Field::quoted).toList()))
            .also(
                published.map(list -> list.isExtensible() ? "CT2002" : "DD0024 CT2001").orElse(""))
            .fixLater(() -> removal(review, codelist, wrong));
    wrong.stream().skip(1).forEach(term -> finding.related(term.location(), "Another such term"));
  }

  /** Where clauses that select the terms are changed with them. */
  private static Optional<Fix> removal(Review review, Codelist codelist, List<Field> terms) {
    Metadata metadata = review.metadata();
    List<Edit> edits = new ArrayList<>();
    for (Field term : terms) {
      String plain = Invisible.removed(term.text());
      if (plain.isEmpty() || metadata.values(codelist).contains(plain)) {
        return Optional.empty();
      }
      edits.addAll(CodelistSharing.renaming(metadata, codelist, term, plain));
    }
    return Optional.of(new Fix("Remove the invisible characters", !review.hasDataBeside(), edits));
  }
}
