package org.definelsp.rules.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.standards.TermList;
import org.definelsp.standards.Terminology;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.text.Edit;
import org.definelsp.write.Additions;
import org.definelsp.write.DefineTags;
import org.definelsp.xml.Tag;

/**
 * The codelist that the guide gives to a variable: one of the file's, or a new one with its codes.
 *
 * @param edits those that create it; none if it is there
 * @param terms none if they are the user's to choose
 */
@Internal
public record GuideCodelist(String oid, List<String> terms, List<Edit> edits) {
  /** Of a longer list, a study uses a few terms, which only the user knows. */
  private static final int MOST_TERMS = 12;

  /** The terms that a variable takes from one of CDISC's lists. */
  private record Choice(Terminology terminology, TermList list, List<TermList.Term> terms) {}

  /** Empty where the guide gives none or several, or the file has no place for codelists. */
  public static Optional<GuideCodelist> of(
      Review review, Profile profile, String variable, GuideVariable known) {
    return choose(review, profile, variable, known)
        .flatMap(
            choice ->
                existing(review.metadata(), choice, variable)
                    .or(
                        () ->
                            create(
                                review,
                                choice,
                                freeOid(review.metadata(), choice, profile, variable))));
  }

  /** A new one, under the identifier that a variable already refers to. */
  public static Optional<GuideCodelist> named(Review review, Variable user, String oid) {
    // One that several variables share cannot be cut to the terms of this one.
    boolean shared =
        review.metadata().variablesAndSlices().stream()
            .anyMatch(
                other ->
                    !other.id().equals(user.id()) && other.item().field(Property.CODELIST).is(oid));
    return review
        .profile(user.dataset())
        .flatMap(
            profile ->
                profile
                    .inGuide(user)
                    .or(() -> review.copiedFrom(user))
                    .flatMap(known -> choose(review, profile, shared ? "" : user.id(), known)))
        .flatMap(choice -> create(review, choice, oid));
  }

  private static Optional<Choice> choose(
      Review review, Profile profile, String variable, GuideVariable known) {
    if (known.codelists().size() != 1) {
      return Optional.empty();
    }
    return Stream.of(profile.model(), Model.SDTM)
        .map(review::terminology)
        .flatMap(
            terminology ->
                terminology.list(known.codelists().get(0)).stream()
                    .map(list -> new Choice(terminology, list, termsFor(profile, variable, list))))
        .findFirst();
  }

  private static List<TermList.Term> termsFor(Profile profile, String variable, TermList list) {
    if (variable.equals("DOMAIN")) {
      return list.withValue(profile.domain());
    }
    if (variable.equals("RDOMAIN")) {
      return list.withValue(profile.name().replaceFirst("^SUPP(..).*", "$1"));
    }
    // The guides allow each variable of relative timing only some of its list.
    if (list.shortName().matches("STENRF|DOMAIN")) {
      return List.of();
    }
    List<TermList.Term> all = list.currentTerms();
    if (list.shortName().equals("NY")) {
      return all.stream()
          .filter(term -> term.value().matches(answersOf(profile, variable)))
          .toList();
    }
    return all.size() > MOST_TERMS
        ? List.of()
        : all.stream().sorted(Comparator.comparing(TermList.Term::value)).toList();
  }

  /** Most flags of tabulations are Y or empty. */
  private static String answersOf(Profile profile, String variable) {
    if (variable.endsWith("SPCUFL")) {
      return "N";
    }
    boolean onlyYes =
        variable.matches(".*(FL|PRESP)")
            || (profile.model() == Model.SEND && variable.endsWith("FAST"));
    return onlyYes && profile.model().isTabulation() ? "Y" : "[NY]";
  }

  private static Optional<GuideCodelist> existing(
      Metadata metadata, Choice choice, String variable) {
    Set<String> wanted =
        choice.terms.stream().map(TermList.Term::value).collect(Collectors.toSet());
    return metadata.parts().codelists().stream()
        .filter(list -> list.code().is(choice.list.code()))
        .filter(
            list ->
                metadata.values(list).equals(wanted)
                    || (!variable.matches("R?DOMAIN")
                        && (metadata.users(list).isEmpty()
                            || metadata.users(list).stream()
                                .anyMatch(user -> user.id().equals(variable)))))
        .findFirst()
        .map(
            list ->
                new GuideCodelist(
                    list.oid().text(), List.copyOf(metadata.values(list)), List.of()));
  }

  private static String freeOid(
      Metadata metadata, Choice choice, Profile profile, String variable) {
    String plain = (metadata.isDefine() ? "CL." : "") + choice.list.shortName();
    boolean taken = metadata.parts().codelists().stream().anyMatch(list -> list.oid().is(plain));
    return taken ? plain + "." + (variable.matches("R?DOMAIN") ? profile.name() : variable) : plain;
  }

  private static Optional<GuideCodelist> create(Review review, Choice choice, String oid) {
    Metadata metadata = review.metadata();
    boolean taken =
        metadata.parts().codelists().stream()
            .anyMatch(list -> list.field(Property.NAME).is(choice.list.name()));
    String name = choice.list.name() + (taken ? " (" + oid.replaceFirst(".*\\.", "") + ")" : "");
    Optional<Edit> edit =
        review.isDefine2()
            ? review
                .file()
                .flatMap(DefineFile::content)
                .map(content -> Additions.add(content.version(), tag(review, choice, oid, name)))
            : rows(metadata, choice, oid, name);
    return edit.map(
        made ->
            new GuideCodelist(
                oid, choice.terms.stream().map(TermList.Term::value).toList(), List.of(made)));
  }

  private static Tag tag(Review review, Choice choice, String oid, String name) {
    String standard =
        review.metadata().parts().standards().stream()
            .filter(
                each ->
                    review.isDefine21()
                        && each.isTerminology()
                        && each.field(Property.PUBLISHING_SET)
                            .text()
                            .equalsIgnoreCase(choice.terminology.model().name()))
            .map(each -> each.oid().text())
            .findFirst()
            .orElse("");
    Tag list = DefineTags.codelist(oid, name, "text").with("def:StandardOID", standard);
    for (int i = 0; i < choice.terms.size(); i++) {
      TermList.Term term = choice.terms.get(i);
      list = list.add(DefineTags.term(term.value(), Optional.empty(), i + 1, term.code(), false));
    }
    if (choice.terms.isEmpty()) {
      list = list.add(DefineTags.term("", Optional.empty(), 0, "", false));
    }
    return list.add(DefineTags.nciCode(choice.list.code()));
  }

  /** Below the last term of a spec whose codelists have a row for each term. */
  private static Optional<Edit> rows(Metadata metadata, Choice choice, String oid, String name) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (TermList.Term term : choice.terms) {
      rows.add(
          Map.of(
              "id",
              oid,
              "name",
              name,
              "nci-code",
              choice.list.code(),
              "data-type",
              "text",
              "order",
              String.valueOf(rows.size() + 1),
              "term",
              term.value(),
              "term-code",
              term.code()));
    }
    return metadata.parts().codelists().stream()
        .filter(list -> !metadata.isDefine() && !rows.isEmpty())
        .flatMap(list -> list.terms().stream())
        .map(Spec::rowOf)
        .filter(
            row ->
                row.sheet().kind() == SheetKind.CODELISTS
                    && row.sheet().has("id")
                    && row.sheet().has("term"))
        .max(Comparator.comparingInt(row -> row.row().index()))
        .map(last -> last.insertAfter(rows));
  }
}
