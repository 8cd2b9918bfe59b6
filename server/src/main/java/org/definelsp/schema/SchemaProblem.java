package org.definelsp.schema;

import org.definelsp.text.Fix;
import org.definelsp.text.Span;
import org.definelsp.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a file breaks its schema.
 *
 * @param element the element that has, or lacks, the attribute or child
 * @param subject the key of the attribute or child in question; for a misspelt one, of what was
 *     meant
 * @param cause the same for problems that are one fault repeated
 */
public record SchemaProblem(
    Kind kind,
    Element element,
    String subject,
    Span span,
    String message,
    String cause,
    @Nullable Fix fix) {
  /** What is wrong. */
  public enum Kind {
    ROOT,
    NAMESPACE,
    MISSING_ATTRIBUTE,
    UNKNOWN_ATTRIBUTE,
    VALUE,
    MISSING_ELEMENT,
    UNKNOWN_ELEMENT,
    REPEATED_ELEMENT,
    MIXED_ELEMENTS,
    ORDER,
    TEXT,
    OTHER,
    EXTENSION,
    NOT_CHECKED
  }
}
