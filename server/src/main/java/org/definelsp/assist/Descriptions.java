package org.definelsp.assist;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Review;
import org.definelsp.standards.GuideVariable;
import org.definelsp.study.Codelist;
import org.definelsp.study.Comment;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.Item;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Place;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.study.ValueList;
import org.definelsp.study.Variable;
import org.definelsp.study.WhereClause;
import org.definelsp.text.Words;

/** What a part of the metadata stands for, in the user's words. */
record Descriptions(Review review) {
  private static final int MOST_LISTED = 30;
  private static final Map<String, String> COMPARATORS =
      Map.of(
          "EQ",
          "is",
          "NE",
          "is not",
          "LT",
          "is less than",
          "LE",
          "is at most",
          "GT",
          "is greater than",
          "GE",
          "is at least",
          "IN",
          "is one of",
          "NOTIN",
          "is none of");

  /** In a few words, for a list or a hint. */
  String brief(Part part) {
    Metadata metadata = review.metadata();
    if (part instanceof Item item) {
      return Markdown.joined(
          ": ",
          metadata.uses(item).size() == 1 ? metadata.title(item) : item.id(),
          item.label().text());
    }
    if (part instanceof WhereClause clause) {
      return sentence(clause);
    }
    if (part instanceof Standard standard) {
      return Markdown.joined(
          " ",
          standard.name().text(),
          standard.field(Property.PUBLISHING_SET).text(),
          standard.version().text());
    }
    if (part instanceof ValueList list) {
      return Words.count(list.refs().size(), "value-level definition");
    }
    return Stream.of(Property.NAME, Property.TITLE, Property.DESCRIPTION)
        .map(property -> part.field(property).text())
        .filter(text -> !text.isBlank())
        .findFirst()
        .orElse("");
  }

  /** In Markdown. */
  String full(Part part) {
    Metadata metadata = review.metadata();
    if (part instanceof Item item) {
      return item(item);
    }
    if (part instanceof Dataset dataset) {
      return Markdown.card(
          Markdown.joined(": ", dataset.id(), dataset.label().text()),
          Markdown.joined(
              "; ",
              dataset.field(Property.CLASS).text(),
              dataset.field(Property.STRUCTURE).text(),
              Words.count(dataset.refs().size(), "variable")),
          labelled("Keys", String.join(", ", metadata.keys(dataset).orElse(List.of()))));
    }
    if (part instanceof Codelist codelist) {
      return Markdown.card(
              Markdown.joined(", ", brief(part), codelist.code().text()),
              Markdown.joined(
                  " ",
                  codelist.dictionary().text(),
                  codelist.field(Property.DICTIONARY_VERSION).text()))
          + list(
              codelist.terms().stream()
                  .map(
                      term ->
                          Markdown.joined(
                              " = ", term.value().text(), term.field(Property.DECODE).text()))
                  .toList());
    }
    if (part instanceof ValueList values) {
      return Markdown.card(brief(part))
          + list(
              values.refs().stream()
                  .map(
                      ref ->
                          ref.whereClauses().stream()
                              .flatMap(oid -> metadata.whereClause(oid).stream())
                              .map(this::sentence)
                              .collect(Collectors.joining(", or ")))
                  .toList());
    }
    if (part instanceof Comment comment) {
      return Markdown.card("Comment", comment.description().text());
    }
    if (part instanceof WhereClause clause) {
      return Markdown.card("Where clause", "Where " + sentence(clause) + ".");
    }
    return Markdown.card(
        brief(part),
        part.field(Property.DESCRIPTION).text(),
        part.field(Property.EXPRESSION).text(),
        part.field(Property.HREF).text());
  }

  private String item(Item item) {
    Optional<Variable> use = review.metadata().uses(item).stream().findFirst();
    return Markdown.card(
        brief(item),
        Markdown.joined(
            "; ",
            Markdown.joined(
                ", ",
                item.type().text(),
                item.length().isSet() ? "length " + item.length().text() : ""),
            labelled(
                "origin",
                Markdown.joined(
                    " ",
                    item.origin().text(),
                    item.origins().stream()
                        .flatMap(origin -> origin.predecessors().stream())
                        .map(Place::title)
                        .collect(Collectors.joining(", "))))),
        labelled("Codelist", review.metadata().codelistOf(item).map(this::brief).orElse("")),
        labelled("Derivation", use.map(review.metadata()::derivation).orElse("")),
        use.flatMap(
                variable ->
                    review
                        .profile(variable.dataset())
                        .flatMap(
                            profile ->
                                profile
                                    .inGuide(variable)
                                    .map(
                                        known ->
                                            profile.guide().title()
                                                + ": "
                                                + requirements(known)
                                                + ".")))
            .orElse(""));
  }

  static String requirements(GuideVariable known) {
    return Markdown.joined(
        ", ",
        known.label(),
        known.core().name().toLowerCase(Locale.ROOT),
        known.numeric() ? "numeric" : "character",
        known.codelists().isEmpty() ? "" : "codelist " + Words.or(known.codelists()));
  }

  String sentence(WhereClause clause) {
    return clause.conditions().stream()
        .map(
            condition ->
                Markdown.joined(
                    " ",
                    review
                        .metadata()
                        .item(condition.field(Property.ITEM))
                        .map(Item::id)
                        .orElse(condition.field(Property.ITEM).text()),
                    COMPARATORS.getOrDefault(condition.field(Property.COMPARATOR).text(), "?"),
                    condition.values().stream()
                        .map(Field::quoted)
                        .collect(Collectors.joining(", "))))
        .collect(Collectors.joining(" and "));
  }

  String standard() {
    return review
        .guide()
        .map(guide -> guide.title() + ", " + review.terminology(guide.model()).title())
        .orElse("");
  }

  private static String labelled(String label, String text) {
    return text.isBlank() ? "" : label + ": " + text;
  }

  static String list(List<String> entries) {
    return "\n"
        + entries.stream()
            .limit(MOST_LISTED)
            .map(entry -> "\n- " + Markdown.text(entry))
            .collect(Collectors.joining())
        + (entries.size() > MOST_LISTED
            ? "\n- and " + (entries.size() - MOST_LISTED) + " more"
            : "");
  }
}
