package org.definelsp.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.text.Edit;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;
import org.definelsp.xml.Nesting;
import org.definelsp.xml.XmlDocument;
import org.definelsp.xml.XmlParser;
import org.definelsp.xml.XmlText;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, and the edits that are gathered for it. Names are local ones. */
final class Part {
  private static final Nesting ANY =
      new Nesting() {
        @Override
        public boolean allows(String parent, String child) {
          return true;
        }

        @Override
        public boolean knows(String element) {
          return false;
        }

        @Override
        public boolean holdsElements(String element) {
          return false;
        }
      };

  final Source source;
  private final List<Edit> edits = new ArrayList<>();
  private final Set<Element> removed = new LinkedHashSet<>();
  private @Nullable Element root;

  Part(String name, byte[] bytes) {
    this.source = Source.decode(Path.of(name.replaceAll("[^\\w./]", "_")), bytes);
  }

  Element root() throws IOException {
    if (root == null) {
      XmlDocument document = XmlParser.parse(source, ANY);
      if (!document.isWellFormed()) {
        throw new IOException("its part " + source.path() + " is damaged or too large");
      }
      root = Objects.requireNonNull(document.root());
    }
    return root;
  }

  static List<Element> children(Element parent, String name) {
    return parent.children().stream().filter(child -> child.name().local().equals(name)).toList();
  }

  static Optional<Element> child(Element parent, String name) {
    return children(parent, name).stream().findFirst();
  }

  /** All elements but those of the cells, in the file's order. */
  List<Element> outsideCells() throws IOException {
    List<Element> found = new ArrayList<>();
    gather(root(), found);
    return found;
  }

  private static void gather(Element element, List<Element> found) {
    found.add(element);
    if (!element.name().local().equals("sheetData")) {
      element.children().forEach(child -> gather(child, found));
    }
  }

  List<Element> all(String name) throws IOException {
    return outsideCells().stream().filter(each -> each.name().local().equals(name)).toList();
  }

  /** What a new element's name begins with, such as {@code x:}. */
  String prefix() throws IOException {
    String prefix = root().name().prefix();
    return prefix.isEmpty() ? "" : prefix + ":";
  }

  void replace(Span span, String xml) {
    if (!source.text(span).equals(xml)) {
      edits.add(new Edit(source, span, xml));
    }
  }

  void insert(int offset, String xml) {
    replace(Span.at(offset), xml);
  }

  /** At most once for an element. */
  void append(Element parent, String xml) {
    if (parent.isSelfClosing() && !xml.isEmpty()) {
      int end = parent.span().end();
      replace(new Span(end - 2, end), ">" + xml + "</" + parent.name().written() + ">");
    } else {
      insert(parent.content().end(), xml);
    }
  }

  void set(Element element, String name, String value) {
    Attribute attribute = element.attribute(name);
    if (attribute == null) {
      insert(element.nameSpan().end(), " " + name + "=\"" + XmlText.escape(value) + '"');
    } else if (!attribute.value().equals(value)) {
      replace(attribute.valueSpan(), XmlText.escape(value));
    }
  }

  void unset(Element element, String name) {
    Attribute attribute = element.attribute(name);
    if (attribute != null) {
      replace(new Span(attribute.start() - 1, attribute.valueEnd() + 1), "");
    }
  }

  void setText(Element element, String text) {
    if (!element.text().equals(text)) {
      replace(element.content(), XmlText.escape(text));
    }
  }

  /** Excel takes no empty list, so the last entry takes its list with it. */
  void remove(Element element) {
    removed.add(element);
    Element parent = Objects.requireNonNull(element.parent());
    if (parent.parent() != null && removed.containsAll(parent.children())) {
      remove(parent);
    }
  }

  boolean isChanged() {
    return !edits.isEmpty() || !removed.isEmpty();
  }

  /** It ends the gathering of edits. */
  byte[] bytes() {
    Map<Element, Long> losses =
        removed.stream()
            .collect(
                Collectors.groupingBy(
                    each -> Objects.requireNonNull(each.parent()), Collectors.counting()));
    losses.forEach(
        (list, lost) -> {
          if (list.attribute("count") != null) {
            set(list, "count", String.valueOf(list.children().size() - lost));
          }
        });
    for (Element element : removed) {
      if (!removed.contains(element.parent())) {
        edits.removeIf(edit -> isInside(edit.span(), element.span()));
        replace(element.span(), "");
      }
    }
    return source.encoding().encode(Edit.apply(source.text(), edits));
  }

  private static boolean isInside(Span inner, Span outer) {
    return inner.start() > outer.start() && inner.start() < outer.end();
  }
}
