package org.definelsp.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.schema.ElementType;
import org.definelsp.schema.Grammar;
import org.definelsp.schema.Schemas;
import org.definelsp.study.DefineFile;
import org.definelsp.text.Span;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlEdits;
import org.definelsp.xml.XmlText;

/**
 * Completion in define.xml. It reads the tag at the cursor from the text, as that is mostly half
 * typed.
 */
final class XmlCompletion {
  private static final Pattern NAME_BEFORE_VALUE = Pattern.compile("([\\w:.-]++)\\s*+=\\s*+$");
  private final DefineFile file;
  private final Optional<DefineAssistant.Model> model;
  private final Grammar grammar;
  private final String text;
  private final int offset;

  XmlCompletion(DefineFile file, Optional<DefineAssistant.Model> model, int offset) {
    this.file = file;
    this.model = model;
    this.grammar = Schemas.grammar(file.version());
    this.text = file.source().text();
    this.offset = offset;
  }

  List<Suggestion> suggestions() {
    int open = text.lastIndexOf('<', offset - 1);
    if (open < 0 || text.lastIndexOf("<!--", offset - 1) > text.lastIndexOf("-->", offset - 3)) {
      return List.of();
    }
    int quote = -1;
    for (int i = open; i < offset; i++) {
      char c = text.charAt(i);
      if (quote < 0 && c == '>') {
        return content(i + 1);
      }
      quote = quote < 0 ? (c == '"' || c == '\'' ? i : -1) : c == text.charAt(quote) ? -1 : quote;
    }
    Span word = word();
    Element element = file.root().innermost(open + 1);
    if (word.start() == open + 1) {
      return elements(file.root().innermost(open), word, false);
    }
    if (text.startsWith("</", open)) {
      return word.start() == open + 2
          ? List.of(
              value(
                  element.name().written(),
                  "",
                  word,
                  element.name().written() + (text.startsWith(">", word.end()) ? "" : ">")))
          : List.of();
    }
    ElementType type = grammar.type(element.key());
    return type == null || element.span().start() != open
        ? List.of()
        : quote < 0 ? attributes(element, type, word) : values(element, type, quote);
  }

  private Span word() {
    int start = offset;
    int end = offset;
    while (start > 0 && XmlText.continuesName(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && XmlText.continuesName(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  private List<Suggestion> content(int start) {
    Element parent = file.root().innermost(offset);
    if (!parent.is("CheckValue")) {
      return elements(parent, word(), true);
    }
    Span span =
        upTo(
            Math.max(start, file.source().lines().start(file.source().lines().lineOf(offset))),
            '<');
    return model
        .map(known -> new ValueCompletion(file, known, span).checkValues(parent))
        .orElse(List.of());
  }

  /** To the closing character, if that is on this line; else to the cursor. */
  private Span upTo(int start, char closing) {
    int end = offset;
    while (end < text.length()
        && text.charAt(end) != closing
        && "<>=\r\n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return new Span(start, end < text.length() && text.charAt(end) == closing ? end : offset);
  }

  private List<Suggestion> elements(Element parent, Span word, boolean withBracket) {
    ElementType type = grammar.type(parent.key());
    List<Suggestion> found = new ArrayList<>();
    boolean hasRest =
        !withBracket
            && text.substring(word.end(), Math.min(text.length(), word.end() + 80))
                .matches("(?s)( +[\\w:]+=|/?>).*");
    for (ElementType.Slot slot : type == null ? List.<ElementType.Slot>of() : type.slots()) {
      for (String key : slot.names()) {
        if (slot.repeatable().contains(key)
            || parent.children(key).stream().allMatch(child -> child.nameSpan().touches(offset))) {
          String name = XmlEdits.spell(parent, key, true);
          String whole = XmlEdits.respell(parent, Snippets.of(grammar, key));
          found.add(
              hasRest
                  ? value(name, "", word, name)
                  : Suggestion.snippet(
                      name,
                      slot.required() ? "required" : "",
                      word,
                      whole.substring(withBracket ? 0 : 1)));
        }
      }
    }
    return found;
  }

  private List<Suggestion> attributes(Element element, ElementType type, Span word) {
    return type.attributes().values().stream()
        .filter(
            known ->
                Stream.ofNullable(element.attribute(known.key()))
                    .allMatch(there -> there.nameSpan().touches(offset)))
        .sorted(Comparator.comparing(known -> !known.required()))
        .map(
            known -> {
              String name = XmlEdits.spell(element, known.key(), false);
              String detail = known.required() ? "required" : "";
              String gap = Character.isWhitespace(text.charAt(word.start() - 1)) ? "" : " ";
              return text.startsWith("=", word.end())
                  ? value(name, detail, word, gap + name)
                  : Suggestion.snippet(name, detail, word, gap + name + "=\"$1\"");
            })
        .toList();
  }

  private List<Suggestion> values(Element element, ElementType type, int quote) {
    String written =
        NAME_BEFORE_VALUE
            .matcher(text.substring(Math.max(element.span().start(), quote - 80), quote))
            .results()
            .map(name -> name.group(1))
            .findFirst()
            .orElse("");
    ElementType.AttributeType attribute =
        type.attributes().values().stream()
            .filter(known -> XmlEdits.spell(element, known.key(), false).equals(written))
            .findFirst()
            .orElse(null);
    if (attribute == null
        || file.source().lines().lineOf(quote) != file.source().lines().lineOf(offset)) {
      return List.of();
    }
    Span span = upTo(quote + 1, text.charAt(quote));
    return attribute.values().isEmpty()
        ? model
            .map(known -> new ValueCompletion(file, known, span).of(element, attribute.key()))
            .orElse(List.of())
        : attribute.values().stream().map(each -> value(each, "", span, each)).toList();
  }

  private static Suggestion value(String label, String detail, Span span, String text) {
    return new Suggestion(label, detail, Suggestion.Kind.VALUE, span, text, List.of());
  }
}
