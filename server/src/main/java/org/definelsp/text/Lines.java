package org.definelsp.text;

import java.util.Arrays;

/** Where the lines of a text start. Lines count from 0 and end with LF, CRLF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    int[] found = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, count * 2);
        }
        found[count++] = i + 1;
      }
    }
    this.text = text;
    this.starts = Arrays.copyOf(found, count);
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
