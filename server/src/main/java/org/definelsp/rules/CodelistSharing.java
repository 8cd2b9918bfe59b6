package org.definelsp.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.dataset.Numbers;
import org.definelsp.standards.TermList;
import org.definelsp.study.Codelist;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Edit;

/** Whether a guess may touch a codelist, which other variables may use for something else. */
@Internal
public final class CodelistSharing {
  /** These hold other things in each dataset. */
  private static final Pattern OF_ITS_DATASET =
      Pattern.compile("PARAM.*|PARCAT.*|AVAL.*|BASE.*|M?CRIT.*|Q(NAM|LABEL|VAL)|IDVAR|R?DOMAIN");

  private static final String NO_YES = "C66742";

  private CodelistSharing() {}

  /** Whether all that use the codelist hold the same thing as this variable, or take it in. */
  public static boolean isOwn(Metadata metadata, Codelist codelist, Variable variable) {
    return metadata.users(codelist).stream().allMatch(user -> holdsTheSame(user, variable));
  }

  /** Whether all that use the codelist hold one and the same thing. */
  public static boolean hasOnePurpose(Metadata metadata, Codelist codelist) {
    return metadata.users(codelist).stream()
        .limit(1)
        .allMatch(user -> isOwn(metadata, codelist, user));
  }

  /** A part of a published codelist was chosen for those that use it; the whole suits anyone. */
  public static boolean suits(Review review, Codelist codelist, Variable variable) {
    Set<String> values = review.metadata().values(codelist);
    if (variable.id().equals("DOMAIN")) {
      return review
          .profile(variable.dataset())
          .filter(profile -> values.contains(profile.domain()))
          .isPresent();
    }
    return isOwn(review.metadata(), codelist, variable)
        || codelist.isExternal()
        || (codelist.code().is(NO_YES) && values.containsAll(List.of("N", "Y")))
        || published(review, codelist)
            .filter(list -> values.containsAll(list.values()))
            .isPresent();
  }

  /** Whether a term can be added without making the codelist wrong in itself. */
  public static boolean admits(Review review, Codelist codelist, String value) {
    Field type = codelist.field(Property.DATA_TYPE);
    return (!(type.is("integer") || type.is("float"))
            || (type.is("float") ? Numbers.isNumber(value) : value.matches("[-+]?[0-9]+")))
        && review.metadata().values(codelist).stream()
            .noneMatch(term -> term.strip().equalsIgnoreCase(value.strip()))
        && published(review, codelist)
            .filter(list -> !list.isExtensible() && list.withValue(value).isEmpty())
            .isEmpty();
  }

  /** CDISC's codelist of the same code, if its terms are at hand. */
  public static Optional<TermList> published(Review review, Codelist codelist) {
    return review.terminologies(codelist).stream()
        .flatMap(terminology -> terminology.list(codelist.code().text()).stream())
        .filter(TermList::hasTerms)
        .findFirst();
  }

  private static boolean holdsTheSame(Variable user, Variable variable) {
    boolean sameDataset = user.dataset().node().equals(variable.dataset().node());
    if (user.parent() != null) {
      return user.item().node().equals(variable.item().node());
    }
    return user.id().equals(variable.column().id())
        && (sameDataset || !OF_ITS_DATASET.matcher(user.id()).matches());
  }

  /** Changes a term, and the where clauses that select it. */
  public static List<Edit> renaming(
      Metadata metadata, Codelist codelist, Field term, String value) {
    List<Edit> edits = new ArrayList<>(term.set(value));
    String oid = codelist.oid().text();
    metadata.parts().whereClauses().stream()
        .flatMap(clause -> clause.conditions().stream())
        .filter(
            condition ->
                metadata
                    .item(condition.field(Property.ITEM))
                    .filter(item -> item.field(Property.CODELIST).is(oid))
                    .isPresent())
        .flatMap(condition -> condition.values().stream())
        .filter(selected -> selected.is(term.text()))
        .forEach(selected -> edits.addAll(selected.set(value)));
    return edits;
  }

  /** A list of numbers is right for its numeric users, and it is a user of text that is wrong. */
  public static boolean isOfNumbers(Metadata metadata, Codelist codelist) {
    return !codelist.code().isSet()
        && !codelist.terms().isEmpty()
        && codelist.terms().stream().allMatch(term -> Numbers.isNumber(term.value().text()))
        && metadata.users(codelist).stream()
            .anyMatch(user -> user.item().isNumeric().orElse(false));
  }
}
