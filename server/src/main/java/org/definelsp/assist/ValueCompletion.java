package org.definelsp.assist;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.definelsp.rules.Review;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.OidIndex;
import org.definelsp.study.OidKind;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Edit;
import org.definelsp.text.Span;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlText;
import org.jspecify.annotations.Nullable;

/** The values in define.xml that come from the file itself or from a standard. */
record ValueCompletion(DefineFile file, DefineAssistant.Model model, Span span) {
  List<Suggestion> of(Element element, String attribute) {
    OidKind referred = OidKind.referredToBy(attribute);
    Oids oids = model.oids();
    if (referred != null) {
      return oids.defined(referred).stream()
          .map(
              part -> {
                String oid = part.oid().text();
                return new Suggestion(
                    oid,
                    () -> model.words().brief(part),
                    Suggestion.Kind.VALUE,
                    span,
                    XmlText.escape(oid),
                    List.of());
              })
          .toList();
    }
    if (attribute.equals("OID")) {
      return oids.index().dangling().stream()
          .filter(each -> each.kind() == OidKind.definedBy(element.key()))
          .map(OidIndex.Mention::oid)
          .distinct()
          .map(oid -> value(oid, "used, but not defined", List.of()))
          .toList();
    }
    Review review = model.review();
    XmlNode node = file.node(element);
    return switch (element.key() + "/" + attribute) {
      case "ItemDef/Name" -> variables(node);
      case "ItemGroupDef/Name", "ItemGroupDef/Domain" ->
          StandardNames.domains(review)
              .map(
                  domain ->
                      value(
                          domain.name(),
                          domain.labels().get(0),
                          attribute.equals("Name")
                              ? fill(node.field(Property.LABEL), domain.labels().get(0))
                              : List.of()))
              .toList();
      case "CodeListItem/CodedValue", "EnumeratedItem/CodedValue" ->
          codelist(element.parent()).stream()
              .flatMap(list -> StandardNames.terms(review, list, element.value("CodedValue")))
              .map(
                  term ->
                      value(
                          term.value(),
                          term.code(),
                          node.field(Property.NCI_CODE).is(term.code())
                              ? List.of()
                              : node.field(Property.NCI_CODE).set(term.code())))
              .toList();
      case "Alias/Name" ->
          codelist(element.parent()).stream()
              .flatMap(list -> StandardNames.codelists(review))
              .map(list -> value(list.code(), list.shortName() + ": " + list.name(), List.of()))
              .toList();
      default -> List.of();
    };
  }

  List<Suggestion> checkValues(Element value) {
    Metadata metadata = model.review().metadata();
    return Optional.ofNullable(value.parent())
        .flatMap(check -> metadata.item(file.node(check).field(Property.ITEM)))
        .flatMap(metadata::codelistOf)
        .stream()
        .flatMap(list -> list.terms().stream())
        .map(term -> value(term.value().text(), term.field(Property.DECODE).text(), List.of()))
        .toList();
  }

  /** Those of the dataset that uses the definition, or else of the one that its OID names. */
  private List<Suggestion> variables(XmlNode node) {
    Review review = model.review();
    Field oid = node.field(Property.OID);
    List<Dataset> users =
        review.metadata().item(oid).stream()
            .flatMap(item -> review.metadata().uses(item).stream())
            .map(Variable::dataset)
            .toList();
    List<String> words = List.of(oid.text().split("[._-]"));
    List<Dataset> named =
        !users.isEmpty()
            ? users
            : review.metadata().datasets().stream()
                .filter(dataset -> words.contains(dataset.id()))
                .toList();
    Set<String> seen = new HashSet<>();
    return (named.isEmpty() ? review.metadata().datasets() : named)
        .stream()
            .flatMap(dataset -> StandardNames.variables(review, dataset.id()))
            .filter(known -> seen.add(known.name()))
            .map(
                known ->
                    value(
                        known.name(),
                        Descriptions.requirements(known),
                        fill(node.field(Property.LABEL), known.label())))
            .toList();
  }

  private Optional<Codelist> codelist(@Nullable Element element) {
    return element == null || !element.is("CodeList")
        ? Optional.empty()
        : model.review().metadata().codelist(file.node(element).field(Property.OID));
  }

  private static List<Edit> fill(Field field, String value) {
    return field.isSet() ? List.of() : field.set(value);
  }

  private Suggestion value(String value, String detail, List<Edit> also) {
    return new Suggestion(
        value,
        detail,
        Suggestion.Kind.VALUE,
        span,
        XmlText.escape(value),
        also.stream().anyMatch(edit -> edit.span().touches(span)) ? List.of() : also);
  }
}
