package org.definelsp.text;

/** The characters from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** Whether a cursor at this offset is inside the span or on one of its edges. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }
}
