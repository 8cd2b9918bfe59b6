package org.definelsp.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.definelsp.text.Span;
import org.jspecify.annotations.Nullable;

/** An element of the tree. Only the parser changes it. */
public final class Element {
  Name name;
  final int start;
  final int nameEnd;
  int contentStart;
  int contentEnd;
  int end;
  boolean selfClosing;
  boolean damaged;
  boolean hasEndTag;
  List<Attribute> attributes = List.of();
  List<Element> children = List.of();
  String text = "";
  @Nullable Span firstText;
  @Nullable Element parent;

  Element(Name name, int start, int nameEnd) {
    this.name = name;
    this.start = start;
    this.nameEnd = nameEnd;
  }

  public Name name() {
    return name;
  }

  public String key() {
    return name.key();
  }

  public boolean is(String key) {
    return name.key().equals(key);
  }

  public Span span() {
    return new Span(start, end);
  }

  public Span nameSpan() {
    return new Span(Math.min(start + 1, nameEnd), nameEnd);
  }

  /** The name in the end tag, where there is one that matches. */
  public Optional<Span> endNameSpan() {
    return hasEndTag
        ? Optional.of(new Span(contentEnd + 2, contentEnd + 2 + name.written().length()))
        : Optional.empty();
  }

  public Span startTag() {
    return new Span(start, contentStart);
  }

  /** What stands between the tags. */
  public Span content() {
    return new Span(contentStart, contentEnd);
  }

  public boolean isSelfClosing() {
    return selfClosing;
  }

  /** Whether its own tags had a syntax error, so that what it seems to lack may well be there. */
  public boolean isDamaged() {
    return damaged;
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  public @Nullable Attribute attribute(String key) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).name().key().equals(key)) {
        return attributes.get(i);
      }
    }
    return null;
  }

  /** An attribute's value, or the empty string. */
  public String value(String key) {
    Attribute attribute = attribute(key);
    return attribute == null ? "" : attribute.value();
  }

  public List<Element> children() {
    return children;
  }

  public List<Element> children(String key) {
    List<Element> found = new ArrayList<>(0);
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).is(key)) {
        found.add(children.get(i));
      }
    }
    return found;
  }

  public @Nullable Element child(String key) {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).is(key)) {
        return children.get(i);
      }
    }
    return null;
  }

  public @Nullable Element parent() {
    return parent;
  }

  /** The text directly inside. White space that only lays out child elements is left out. */
  public String text() {
    return text;
  }

  /** The first stretch of text directly inside that is more than white space. */
  public Optional<Span> firstText() {
    return Optional.ofNullable(firstText);
  }

  /** Visits this element and all inside it in document order, vendor extensions excepted. */
  public void walk(Consumer<Element> visitor) {
    if (!name.isForeign()) {
      visitor.accept(this);
      for (int i = 0; i < children.size(); i++) {
        children.get(i).walk(visitor);
      }
    }
  }

  /** The innermost element around an offset, which is this one if no child holds it. */
  public Element innermost(int offset) {
    for (Element child : children) {
      if (child.start < offset && (offset < child.end || (offset == child.end && child.damaged))) {
        return child.innermost(offset);
      }
    }
    return this;
  }

  void add(Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(2);
    }
    children.add(child);
    child.parent = this;
  }
}
