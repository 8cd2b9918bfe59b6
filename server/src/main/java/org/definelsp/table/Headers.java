package org.definelsp.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Compares the names of columns as people vary them. */
public final class Headers {
  private static final int LONGEST = 200;

  private Headers() {}

  /** Letters and digits alone, in lower case: "Variable_Name " and "VARIABLE NAME" are one. */
  public static String plain(String header) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < Math.min(header.length(), LONGEST); i++) {
      if (Character.isLetterOrDigit(header.charAt(i))) {
        plain.append(Character.toLowerCase(header.charAt(i)));
      }
    }
    return plain.toString();
  }

  /** The first column with one of these plain names, the earlier name winning, or -1. */
  public static int find(Row header, String... names) {
    List<String> plain =
        IntStream.range(0, header.width()).mapToObj(column -> plain(header.text(column))).toList();
    return Arrays.stream(names)
        .mapToInt(plain::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }
}
