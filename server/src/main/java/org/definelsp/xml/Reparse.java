package org.definelsp.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/** Parses again only the one definition that was edited, and copies the rest of the tree. */
public final class Reparse {
  private final Element old;
  private final Element fresh;
  private final int growth;

  private Reparse(Element old, Element fresh) {
    this.old = old;
    this.fresh = fresh;
    this.growth = fresh.end - old.end;
  }

  /**
   * Empty unless the edit lies inside one child of the parent, which keeps its name, and both texts
   * are well-formed. The recovery from a syntax error may reach anywhere.
   */
  public static Optional<XmlDocument> of(
      XmlDocument earlier, Element parent, Source source, Nesting nesting) {
    Element root = earlier.root();
    Span changed = source.changedSince(earlier.source()).orElse(null);
    if (root == null
        || changed == null
        || !earlier.problems().isEmpty()
        || Stream.ofNullable(earlier.stylesheet()).anyMatch(each -> each.start > root.start)) {
      return Optional.empty();
    }
    int growth = source.text().length() - earlier.source().text().length();
    return parent.children.stream()
        .filter(child -> child.nameEnd <= changed.start() && changed.end() < child.end)
        .findFirst()
        .flatMap(
            old ->
                XmlParser.parseInPlaceOf(old, old.end + growth, source, nesting)
                    .filter(fresh -> fresh.name.equals(old.name))
                    .map(fresh -> new Reparse(old, fresh)))
        .map(
            reparse ->
                new XmlDocument(
                    source,
                    reparse.copy(root),
                    earlier.declaration(),
                    earlier.stylesheet(),
                    List.of(),
                    Set.of()));
  }

  private Element copy(Element element) {
    if (element.equals(old)) {
      return fresh;
    }
    Element copy = new Element(element.name, moved(element.start), moved(element.nameEnd));
    boolean before = element.end <= old.start;
    copy.contentStart = before ? element.contentStart : moved(element.contentStart);
    copy.contentEnd = before ? element.contentEnd : moved(element.contentEnd);
    copy.end = before ? element.end : moved(element.end);
    copy.selfClosing = element.selfClosing;
    copy.hasEndTag = element.hasEndTag;
    copy.text = element.text;
    copy.firstText =
        element.firstText == null || before || growth == 0
            ? element.firstText
            : new Span(moved(element.firstText.start()), moved(element.firstText.end()));
    copy.attributes = copy.start == element.start ? element.attributes : moved(element.attributes);
    if (!element.children.isEmpty()) {
      copy.children = new ArrayList<>(element.children.size());
      for (int i = 0; i < element.children.size(); i++) {
        Element child = copy(element.children.get(i));
        child.parent = copy;
        copy.children.add(child);
      }
    }
    return copy;
  }

  private int moved(int offset) {
    return offset >= old.end ? offset + growth : offset;
  }

  private List<Attribute> moved(List<Attribute> attributes) {
    List<Attribute> moved = attributes.isEmpty() ? attributes : new ArrayList<>(attributes.size());
    for (int i = 0; i < attributes.size(); i++) {
      Attribute each = attributes.get(i);
      moved.add(
          new Attribute(
              each.name(),
              each.value(),
              moved(each.start()),
              moved(each.valueStart()),
              moved(each.valueEnd()),
              each.damaged()));
    }
    return moved;
  }
}
