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
    Element copy = new Element(element, element.start >= old.end ? growth : 0);
    if (element.start < old.start && element.end > old.end) {
      copy.contentEnd += growth;
      copy.end += growth;
      copy.firstText =
          element
              .firstText()
              .map(
                  span ->
                      span.start() < old.end
                          ? span
                          : new Span(span.start() + growth, span.end() + growth))
              .orElse(null);
    }
    int count = element.children.size();
    if (count > 0) {
      List<Element> children = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        Element child = copy(element.children.get(i));
        child.parent = copy;
        children.add(child);
      }
      copy.children = children;
    }
    return copy;
  }
}
