package org.definelsp.xml;

import org.definelsp.text.Span;

/**
 * An attribute, with its value as a reader gets it: references resolved and line breaks as spaces.
 *
 * @param valueStart the offset after the opening quote
 * @param damaged its syntax was wrong, so that the value is a guess
 */
public record Attribute(
    Name name, String value, int start, int valueStart, int valueEnd, boolean damaged) {
  public Span nameSpan() {
    return new Span(start, start + name.written().length());
  }

  public Span valueSpan() {
    return new Span(valueStart, valueEnd);
  }

  /** The value or, where that is empty and could not be underlined, the whole attribute. */
  public Span visibleSpan() {
    return valueEnd > valueStart ? valueSpan() : new Span(start, damaged ? valueEnd : valueEnd + 1);
  }
}
