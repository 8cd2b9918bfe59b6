package org.definelsp.rules.terminology;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.definelsp.dataset.Numbers;
import org.definelsp.rules.CodelistSharing;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Invisible;
import org.definelsp.text.Words;

/** One term beside the published codelist that it should be in. */
record TermMatch(Match match, TermList list, Codelist.Term term) {
  /** The SDTM guide prescribes these for RACE, though the codelist lacks them. */
  private static final Set<String> RACES_OF_THE_GUIDE = Set.of("MULTIPLE", "OTHER");

  /** A codelist with a wrong code of its own is one finding, not one for each term. */
  static List<TermMatch> allIn(Metadata metadata, Match match) {
    TermList list = match.list().filter(TermList::hasTerms).orElse(null);
    if (list == null
        || NciCodes.isOfAnotherVariable(match)
        || (CodelistSharing.isOfNumbers(metadata, match.codelist())
            && list.values().stream().noneMatch(Numbers::isNumber))) {
      return List.of();
    }
    return match.codelist().terms().stream()
        .filter(term -> term.value().isSet())
        // Until its own finding is mended, nothing else can be said of such a term.
        .filter(term -> !Invisible.isIn(term.value().text()))
        .map(term -> new TermMatch(match, list, term))
        .toList();
  }

  Field value() {
    return term.value();
  }

  String text() {
    return term.value().text();
  }

  Field code() {
    return term.code();
  }

  Field extended() {
    return term.field(Property.EXTENDED);
  }

  Field decode() {
    return term.field(Property.DECODE);
  }

  Terminology terminology() {
    return match.terminology();
  }

  /** The published terms that are written just so. */
  List<TermList.Term> published() {
    return list.withValue(text());
  }

  boolean isPublished() {
    return !published().isEmpty();
  }

  /** Whether it is neither published nor let pass. */
  boolean isUnknown() {
    return !isPublished() && !isTolerated();
  }

  private boolean isTolerated() {
    return terminology().mayHave(list.code(), text())
        || (list.shortName().equals("RACE") && RACES_OF_THE_GUIDE.contains(text()))
        // TCG 4.1.3.3 asks for scores where the five severities of releases before 2018 do not fit.
        || (list.shortName().equals("SEV")
            && text()
                .matches(
                    terminology().isExact()
                        ? "[0-9] OF [0-9]"
                        : "[0-9] OF [0-9]|MINIMAL|MILD|MODERATE|MARKED|SEVERE"));
  }

  /** The published term that an unknown one is another spelling of. */
  Optional<TermList.Term> misspelt() {
    // In units the letter case has a meaning, so a marked extension is taken at its word.
    return list.spelledLike(text())
        .filter(like -> !extended().isYes() || !list.shortName().matches(".*(UNIT|RESU).*|PKU.*"));
  }

  /** The published term whose code this one carries. */
  Optional<TermList.Term> byCode() {
    return list.withCode(code().text()).stream().findFirst();
  }

  /** CDISC's rules have one id for an EnumeratedItem and another for a CodeListItem. */
  String id(String enumerated, String decoded) {
    return match.codelist().hasDecodes() ? decoded : enumerated;
  }

  /** The ids for a mark of extension in a codelist that cannot be extended. */
  String forbiddenMarkIds() {
    return id("DD0132 DEFINE-187", "DD0132 DEFINE-202");
  }

  /** How a message names the published codelist. */
  String where() {
    return list.title() + " of " + terminology().title();
  }

  /** Changes the term, and the where clauses that select it. None if the codelist has the value. */
  Optional<Fix> rename(Metadata metadata, String value, boolean safe) {
    if (metadata.values(match.codelist()).contains(value)) {
      return Optional.empty();
    }
    List<Edit> edits = CodelistSharing.renaming(metadata, match.codelist(), value(), value);
    if (extended().isYes()) {
      edits.addAll(extended().clear());
    }
    return Optional.of(new Fix("Change to " + Words.quote(value), safe, edits));
  }
}
