package org.definelsp.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.definelsp.schema.ElementType.AttributeType;
import org.definelsp.schema.SchemaProblem.Kind;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Nearest;
import org.definelsp.text.Source;
import org.definelsp.text.Words;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;
import org.definelsp.xml.Name;
import org.definelsp.xml.XmlEdits;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with the attributes of an element that Xerces complained of. */
final class AttributeDiagnosis {
  /** ODM's schema allows these, but Define-XML does not, so a message must not offer them. */
  private static final Set<String> NOT_TO_OFFER =
      Set.of(
          "string",
          "double",
          "boolean",
          "URI",
          "hexBinary",
          "base64Binary",
          "hexFloat",
          "base64Float",
          "incompleteDate",
          "incompleteTime",
          "Transactional",
          "Transpose");

  private static final Map<String, String> SAME_MEANING =
      Map.of("Y", "Yes", "N", "No", "=", "EQ", "NOT IN", "NOTIN");
  private static final Map<String, String> LIKELY_MEANING =
      Map.of(
          "CHAR",
          "text",
          "CHARACTER",
          "text",
          "NUM",
          "float",
          "NUMERIC",
          "float",
          "INT",
          "integer",
          "TRUE",
          "Yes",
          "FALSE",
          "No",
          "CRF",
          "Collected",
          "EDT",
          "Collected");

  private static final Map<String, String> FORMS =
      Map.ofEntries(
          Map.entry("wholeNumber", "a whole number"),
          Map.entry("positiveInteger", "a whole number of 1 or more"),
          Map.entry("nonNegativeInteger", "a whole number of 0 or more"),
          Map.entry("decimal", "a number"),
          Map.entry("float", "a number"),
          Map.entry("dateTime", "a date and time such as 2024-03-28T14:30:00"),
          Map.entry(
              "sasName",
              "a SAS name: at most 8 letters, digits or underscores, and no digit first"),
          Map.entry("sasFormat", "a SAS format name of at most 8 characters, such as $SEX"),
          Map.entry(
              "NCName",
              "a name of letters, digits, \".\", \"-\" and \"_\" that starts with a letter or"
                  + " \"_\""),
          Map.entry("NMTOKENS", "words of letters, digits, \".\", \"-\" and \"_\""),
          Map.entry("language", "a language code such as \"en\""),
          Map.entry("anyURI", "a file name or web address"),
          Map.entry("nonEmpty", "filled in"),
          Map.entry("version", "2.1.0, or 2.1 with a later patch number"));

  private final Source source;
  private final Grammar grammar;

  AttributeDiagnosis(Source source, Grammar grammar) {
    this.source = source;
    this.grammar = grammar;
  }

  /** Attributes that do not belong and those that are missing; a misspelt one is one problem. */
  List<SchemaProblem> names(Element element, ElementType type) {
    List<SchemaProblem> problems = new ArrayList<>();
    List<String> absent = new ArrayList<>(type.attributes().keySet());
    absent.removeIf(key -> element.attribute(key) != null);
    for (Attribute attribute : element.attributes()) {
      Name name = attribute.name();
      if (!type.attributes().containsKey(name.key())
          && !name.isForeign()
          && !name.isNamespaceDeclaration()
          && !name.key().matches("xsi:(noNamespaceS|s)chemaLocation")) {
        Optional<String> meant = Spelling.meant(name, absent);
        meant.ifPresent(absent::remove);
        problems.add(unknown(element, attribute, meant));
      }
    }
    for (AttributeType missing : type.attributes().values()) {
      if (missing.required() && absent.contains(missing.key())) {
        problems.add(missing(element, missing));
      }
    }
    return problems;
  }

  private SchemaProblem unknown(Element element, Attribute attribute, Optional<String> meant) {
    String written = attribute.name().written();
    Optional<String> right = meant.map(key -> XmlEdits.spell(element, key, false));
    String advice =
        right.isPresent()
            ? Words.didYouMean(right)
            : Spelling.otherVersion(
                grammar.version(),
                element.key(),
                type -> type.attributes().containsKey(attribute.name().key()));
    Fix fix =
        right
            .map(
                name ->
                    new Fix(
                        "Change to " + Words.quote(name),
                        Spelling.isCertain(written, name),
                        List.of(new Edit(source, attribute.nameSpan(), name))))
            .orElseGet(
                () -> Fix.unsafe("Remove " + written, XmlEdits.removeAttribute(source, attribute)));
    return new SchemaProblem(
        Kind.UNKNOWN_ATTRIBUTE,
        element,
        meant.orElse(attribute.name().key()),
        attribute.nameSpan(),
        Naming.of(element) + " cannot have the attribute " + Words.quote(written) + "." + advice,
        element.key() + written,
        fix);
  }

  private SchemaProblem missing(Element element, AttributeType type) {
    List<String> values = offered(type.values());
    Fix fix =
        values.size() == 1
            ? Fix.safe(
                "Add " + type.key() + "=" + Words.quote(values.get(0)),
                XmlEdits.setAttribute(source, element, type.key(), values.get(0)))
            : null;
    return new SchemaProblem(
        Kind.MISSING_ATTRIBUTE,
        element,
        type.key(),
        element.nameSpan(),
        Naming.of(element)
            + " needs the attribute "
            + type.key()
            + (values.isEmpty() ? "" : ", with the value " + Words.or(values))
            + ".",
        element.key() + type.key(),
        fix);
  }

  /**
   * A value that its type refuses.
   *
   * @param listed the values that the validating schema listed, which may not be the built-in one
   */
  SchemaProblem value(
      Element element, Attribute attribute, @Nullable AttributeType type, List<String> listed) {
    boolean sameList =
        type != null && (listed.isEmpty() || Set.copyOf(listed).equals(Set.copyOf(type.values())));
    List<String> values = offered(type != null && sameList ? type.values() : listed);
    String typeName = type == null ? "" : type.typeName();
    String key = attribute.name().key();
    String value = attribute.value();
    Optional<String> certain =
        values.isEmpty()
            ? certainForm(typeName, value)
            : Nearest.spelling(value, values).or(() -> translate(SAME_MEANING, value, values));
    Optional<String> meant =
        certain
            .or(() -> translate(LIKELY_MEANING, value, values))
            .or(
                () ->
                    Nearest.within(value.length() < 5 ? 1 : 2, value, values)
                        .filter(v -> !value.isBlank()));
    boolean saysNo = values.equals(List.of("Yes")) && value.matches("(?i)no?|");
    String expected =
        saysNo
            ? "Yes, or left out"
            : values.isEmpty()
                ? FORMS.getOrDefault(typeName, "written as the schema prescribes")
                : Words.or(values);
    Fix fix = null;
    if (meant.isPresent() && !saysNo) {
      fix =
          new Fix(
              "Change to " + Words.quote(meant.get()),
              certain.isPresent(),
              List.of(XmlEdits.setAttribute(source, element, key, meant.get())));
    } else if (saysNo || (value.isBlank() && type != null && !type.required())) {
      fix =
          new Fix(
              "Remove " + attribute.name().written(),
              saysNo,
              List.of(XmlEdits.removeAttribute(source, attribute)));
    }
    String message =
        attribute.name().written()
            + " of "
            + Naming.of(element)
            + " is "
            + (value.isEmpty() ? "empty" : Words.quote(value))
            + "; it must be "
            + expected
            + "."
            + (values.size() > 3 ? Words.didYouMean(meant) : "");
    return new SchemaProblem(
        Kind.VALUE,
        element,
        key,
        attribute.visibleSpan(),
        message,
        element.key() + key + (typeName.equals("sasName") ? "" : value),
        fix);
  }

  private static Optional<String> certainForm(String typeName, String value) {
    String mended =
        switch (typeName) {
          case "wholeNumber", "positiveInteger", "nonNegativeInteger" ->
              value.replaceFirst("^([1-9][0-9]*)\\.0*$", "$1");
          case "dateTime" ->
              value
                  .replaceFirst("^(\\d{4}-\\d\\d-\\d\\d) (\\d\\d:\\d\\d:\\d\\d)$", "$1T$2")
                  .replaceFirst("^(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d)$", "$1:00");
          case "sasName" -> value.strip().matches("[A-Za-z_]\\w{0,7}") ? value.strip() : value;
          case "version" -> value.equals("2.1") ? "2.1.0" : value;
          default -> value;
        };
    return mended.equals(value) ? Optional.empty() : Optional.of(mended);
  }

  private static Optional<String> translate(
      Map<String, String> meanings, String value, List<String> values) {
    return Optional.ofNullable(meanings.get(value.strip().toUpperCase(Locale.ROOT)))
        .filter(values::contains);
  }

  private static List<String> offered(List<String> values) {
    return values.stream().filter(value -> !NOT_TO_OFFER.contains(value)).toList();
  }
}
