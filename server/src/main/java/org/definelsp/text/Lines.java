package org.definelsp.text;

import java.util.Arrays;

/** Where the lines of a text start. Lines count from 0 and end with LF, CRLF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this(text, starts(text, 0, text.length()));
  }

  private Lines(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  /** The start of one line, and of those after it that begin by an offset. */
  private static int[] starts(String text, int first, int end) {
    int[] found = new int[64];
    int count = 1;
    found[0] = first;
    for (int i = first; i < end; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, count * 2);
        }
        found[count++] = i + 1;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The line before the span is read again too, as an edit may join a CR to an LF. */
  Lines edited(String after, Span replaced) {
    int growth = after.length() - text.length();
    int first = lineOf(Math.max(0, replaced.start() - 1));
    int rest = lineOf(replaced.end()) + 1;
    int[] middle = starts(after, starts[first], replaced.end() + growth);
    int[] all = Arrays.copyOf(starts, first + middle.length + starts.length - rest);
    System.arraycopy(middle, 0, all, first, middle.length);
    for (int i = rest; i < starts.length; i++) {
      all[first + middle.length + i - rest] = starts[i] + growth;
    }
    return new Lines(after, all);
  }

  public int count() {
    return starts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int start(int line) {
    return starts[line];
  }

  /** The end of a line's text, before its line break. */
  public int end(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    int end = starts[line + 1] - 1;
    return end > starts[line] && text.charAt(end - 1) == '\r' ? end - 1 : end;
  }
}
