package org.definelsp.rules.terminology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Check;
import org.definelsp.rules.Checks;
import org.definelsp.rules.Family;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.Subject;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Node;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.definelsp.text.Words;

/** The {@code terminology-} family: which codelist is meant, and whether it could be checked. */
public final class TerminologyRules {
  private TerminologyRules() {}

  /** The metadata with each of its codelists looked up. */
  record Matches(Review review, List<Match> all) implements Subject {
    @Override
    public Location location() {
      return review.location();
    }

    @Override
    public boolean isCoveredBy(String publishedId) {
      return review.isCoveredBy(publishedId);
    }
  }

  public static Family<?> family() {
    return new Family<>(
        scope ->
            scope.reviews().stream()
                .map(
                    review ->
                        new Matches(
                            review,
                            review.metadata().parts().codelists().stream()
                                .flatMap(codelist -> Match.of(review, codelist).stream())
                                .toList()))
                .toList(),
        List.of(
            each("terminology-codelist-code", TerminologyRules::code),
            each("terminology-wrong-codelist", TerminologyRules::wrongCodelist),
            terms("terminology-term", TermRules::value),
            terms("terminology-extension", TermRules::extension),
            terms("terminology-term-code", TermRules::code),
            terms("terminology-decode", TermRules::decode),
            new Check<>("terminology-not-checked", TerminologyRules::notChecked)));
  }

  private static Check<Matches> each(String rule, Checks.Each<Match> body) {
    return new Check<>(
        rule,
        (matches, findings) ->
            matches.all.forEach(match -> body.check(matches.review, match, findings)));
  }

  private static Check<Matches> terms(String rule, BiConsumer<TermRules, Findings> body) {
    return each(
        rule,
        (review, match, findings) ->
            match
                .list()
                .filter(TermList::hasTerms)
                .filter(list -> !isOfAnotherVariable(match))
                .ifPresent(
                    list -> {
                      for (Codelist.Term term : match.codelist().terms()) {
                        if (term.value().isSet()) {
                          body.accept(new TermRules(review, match, list, term), findings);
                        }
                      }
                    }));
  }

  /** A codelist with a wrong code of its own is one finding, not one for each term. */
  private static boolean isOfAnotherVariable(Match match) {
    return !match.bound().isEmpty()
        && match
            .list()
            .filter(
                list ->
                    !match.bound().contains(list.code())
                        && match.codelist().terms().stream()
                            .allMatch(term -> list.withValue(term.value().text()).isEmpty()))
            .isPresent();
  }

  private static void code(Review review, Match match, Findings findings) {
    Codelist codelist = match.codelist();
    Field code = codelist.code();
    // Specs often name the release in every row, also in those of the sponsor's own lists.
    boolean claimed = review.metadata().isDefine() && codelist.field(Property.STANDARD).isSet();
    if (code.isMissing()
        && !hasStrayCode(codelist.aliases())
        && (claimed
            || (match.list().isPresent() && !codelist.field(Property.NON_STANDARD).isYes()))) {
      findings
          .at(
              review.metadata().isDefine() ? codelist.oid() : code,
              "%s %s, so it needs %s.",
              codelist.title(),
              match.list().isPresent()
                  ? "serves " + boundUser(review, match).title()
                  : "names a terminology release",
              match.list().map(list -> "the NCI code of " + list.title()).orElse("its NCI code"))
          .aliases(
              (match.list().isPresent() ? "DD0031 DEFINE-97" : "")
                  + (claimed ? " DD0129 DEFINE-249" : ""))
          .errorOnlyIf(review.metadata().isDefine())
          .fix(match.list().map(list -> addCodes(review, match, list)));
    } else if (code.isSet() && match.list().isEmpty() && !match.bound().contains(code.text())) {
      boolean malformed = !code.text().matches("C[0-9]+");
      if (malformed
          || review.terminologies(codelist).stream()
              .noneMatch(terminology -> terminology.release().isBuiltIn())) {
        findings
            .at(
                code,
                "%s has the NCI code %s, which is no codelist of %s.",
                codelist.title(),
                code.quoted(),
                match.terminology().title())
            .aliases("DD0033")
            .errorOnlyIf(malformed || match.terminology().isExact())
            .fix(match.bound().size() == 1 ? code.change(match.bound().get(0), false) : null);
      }
    }
  }

  /** Gives the codelist its code, and its terms theirs, which would be asked for next. */
  private static Fix addCodes(Review review, Match match, TermList list) {
    Codelist codelist = match.codelist();
    List<Edit> edits = new ArrayList<>();
    boolean safe =
        match.bound().size() == 1
            && (codelist.field(Property.STANDARD).isSet()
                || !review.metadata().is(DefineVersion.V2_1));
    for (Codelist.Term term : codelist.terms()) {
      List<TermList.Term> published = list.withValue(term.value().text());
      safe &=
          published.size() == 1
              && (!term.code().isSet() || term.code().is(published.get(0).code()));
      edits.addAll(
          published.isEmpty() || !term.code().isMissing()
              ? List.of()
              : term.code().set(published.get(0).code()));
    }
    edits.addAll(codelist.code().set(list.code()));
    return new Fix("Add the NCI codes of " + list.shortName(), safe, edits);
  }

  /**
   * Whether there is an alias that holds a code in the wrong context, which has its own finding.
   */
  static boolean hasStrayCode(List<Node> aliases) {
    return aliases.stream()
        .anyMatch(
            alias ->
                alias.field(Property.NAME).text().matches("C[0-9]{3,}")
                    || !alias.field(Property.NAME).isSet());
  }

  private static Variable boundUser(Review review, Match match) {
    return review.metadata().users(match.codelist()).stream()
        .filter(
            user -> review.inGuide(user).filter(known -> !known.codelists().isEmpty()).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private static void wrongCodelist(Review review, Match match, Findings findings) {
    Field code = match.codelist().code();
    boolean reportedAsUnknown =
        match.list().isEmpty()
            && (!code.text().matches("C[0-9]+")
                || review.terminologies(match.codelist()).stream()
                    .noneMatch(terminology -> terminology.release().isBuiltIn()));
    if (!code.isSet() || match.bound().isEmpty() || reportedAsUnknown) {
      return;
    }
    for (Variable user : review.metadata().users(match.codelist())) {
      List<String> right = review.inGuide(user).map(GuideVariable::codelists).orElse(List.of());
      if (right.isEmpty() || right.contains(code.text().strip())) {
        continue;
      }
      // Tests, units, categories and results have further codelists that the guides' tables do not
      // list.
      boolean open =
          user.id().matches("..(TEST|TESTCD|ORRESU|STRESU|STRESC|CAT|SCAT|DECOD|METHOD|RESCAT)")
              && match
                  .list()
                  .map(
                      list ->
                          list.shortName()
                                  .matches(
                                      ".*(T[CN]|CD|TEST|TST?|UNIT|RESU|CAT|PKU.*|PROTMLST|OTHEVENT|NCOMPLT|OR|STR)")
                              && !isOfAnotherVariable(match))
                  .orElse(true);
      if (!open && review.profile(user.dataset()).filter(Profile::followsGuide).isPresent()) {
        findings
            .at(
                isOfAnotherVariable(match) ? code : user.item().field(Property.CODELIST),
                "%s uses %s with the NCI code %s, but %s takes its values from %s.",
                user.title(),
                match.codelist().title(),
                match.list().map(TermList::title).orElse(code.text()),
                review.guide().orElseThrow().title(),
                Words.or(
                    right.stream()
                        .map(
                            each ->
                                match.terminology().list(each).map(TermList::title).orElse(each))
                        .toList()))
            .errorOnlyIf(
                match.list().isPresent()
                    && right.stream()
                        .anyMatch(
                            each ->
                                match
                                    .terminology()
                                    .list(each)
                                    .filter(list -> !list.isExtensible())
                                    .isPresent()));
      }
    }
  }

  private static void notChecked(Matches matches, Findings findings) {
    if (matches.review.metadata().parts().standards().stream()
        .anyMatch(
            standard ->
                !standard.node().isWhole()
                    || Stream.of(Property.TYPE, Property.PUBLISHING_SET, Property.STANDARD_VERSION)
                        .anyMatch(
                            property -> standard.field(property).state() == Field.State.BROKEN))) {
      return;
    }
    Map<Terminology, List<Match>> inexact =
        matches.all.stream()
            .filter(
                match ->
                    !match.terminology().isExact()
                        && !match.codelist().terms().isEmpty()
                        && (match.codelist().code().isSet() || match.list().isPresent()))
            .collect(
                Collectors.groupingBy(Match::terminology, LinkedHashMap::new, Collectors.toList()));
    inexact.forEach(
        (terminology, its) -> {
          List<String> skipped =
              its.stream()
                  .filter(match -> match.list().filter(TermList::hasTerms).isEmpty())
                  .map(
                      match ->
                          match
                              .list()
                              .map(TermList::shortName)
                              .orElse(match.codelist().code().text()))
                  .distinct()
                  .toList();
          Location at =
              matches.review.metadata().parts().standards().stream()
                  .filter(
                      standard ->
                          standard.isTerminology()
                              && terminology
                                  .wanted()
                                  .filter(
                                      wanted ->
                                          standard.version().is(wanted.date())
                                              && standard
                                                  .field(Property.PUBLISHING_SET)
                                                  .text()
                                                  .equalsIgnoreCase(wanted.product()))
                                  .isPresent())
                  .findFirst()
                  .map(standard -> standard.version().location())
                  .orElse(matches.location());
          String done =
              !terminology.release().isBuiltIn()
                  ? "Terms were checked against " + terminology.title() + "."
                  : skipped.isEmpty()
                      ? "Terms were checked against the built-in codelists, which span several"
                          + " releases."
                      : "The terms of "
                          + Words.count(skipped.size(), "codelist")
                          + " were not checked ("
                          + Words.and(skipped)
                          + ").";
          if (!skipped.isEmpty() || terminology.model() != Model.ADAM) {
            findings.at(
                at, "%s %s", done, terminology.advice(matches.review.expectations().shelf()));
          }
        });
  }
}
