package org.definelsp.assist;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.text.Words;

/** Puts users' text into hovers so that it stays text. */
final class Markdown {
  private static final int LONGEST = 1500;

  private Markdown() {}

  static String text(String plain) {
    return Words.shorten(Words.oneLine(plain), LONGEST)
        .replaceAll(
            "[\\\\`*\\[\\]<>&#|~!$]|(?<!\\w)_|_(?!\\w)|:(?=//)|(?<=www)\\.|^[-+=]", "\\\\$0");
  }

  /** A bold title, and a paragraph for each text that is not empty. */
  static String card(String title, String... paragraphs) {
    return Stream.concat(
            Stream.of("**" + text(title.isBlank() ? "(no name)" : title) + "**"),
            Stream.of(paragraphs).filter(each -> !each.isBlank()).map(Markdown::text))
        .collect(Collectors.joining("\n\n"));
  }

  static String joined(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(separator));
  }
}
