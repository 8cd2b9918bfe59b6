package org.definelsp.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.definelsp.table.CellEscapes;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlText;

/** The markup of a cell's text. Words that a change leaves alone keep their fonts. */
final class CellText {
  private static final String NOT_STRUCK = "<rPr><strike val=\"0\"/></rPr>";

  private CellText() {}

  /**
   * A stretch of text in one font.
   *
   * @param font its markup without prefixes; empty if it has the cell's
   */
  record Run(String font, boolean struck, String text) {
    private Run with(String other) {
      return new Run(font, struck, other);
    }
  }

  static List<Run> runsOf(Part part, Element string) {
    List<Run> runs = new ArrayList<>();
    for (Element child : string.children()) {
      Optional<Element> font = Part.child(child, "rPr");
      Optional<Element> text =
          switch (child.name().local()) {
            case "t" -> Optional.of(child);
            case "r" -> Part.child(child, "t");
            default -> Optional.empty();
          };
      text.ifPresent(
          found ->
              runs.add(
                  new Run(
                      font.map(each -> prefixed(part.source.text(each.span()), "")).orElse(""),
                      font.filter(CellStyles::strikes).isPresent(),
                      CellEscapes.decode(found.text()).replace("\r\n", "\n"))));
    }
    return runs;
  }

  /**
   * The runs that show a new text. What is struck out beside the old one stays, though the user was
   * not shown it.
   */
  static List<Run> changed(List<Run> old, String text, boolean cellIsStruck) {
    Predicate<Run> isStruck = run -> run.struck || (cellIsStruck && run.font.isEmpty());
    boolean partly = old.stream().anyMatch(isStruck.negate().and(run -> !run.text.isBlank()));
    Predicate<Run> isShown = run -> !partly || !isStruck.test(run);
    String before = old.stream().filter(isShown).map(Run::text).collect(Collectors.joining());
    if (before.isEmpty()) {
      return List.of(new Run(cellIsStruck ? NOT_STRUCK : "", false, text));
    }
    Span replaced = Source.of(Path.of(""), text).differenceFrom(Source.of(Path.of(""), before));
    int start = replaced.start() - (splitsAPair(before, replaced.start()) ? 1 : 0);
    int end = replaced.end() + (splitsAPair(before, replaced.end()) ? 1 : 0);
    String typed = text.substring(start, text.length() - (before.length() - end));
    List<Run> runs = new ArrayList<>();
    int at = 0;
    for (Run run : old) {
      if (!isShown.test(run)) {
        runs.add(run);
        continue;
      }
      int length = run.text.length();
      boolean takesIt = start < at + length || at + length == before.length();
      runs.add(
          run.with(
              run.text.substring(0, Math.max(0, Math.min(length, start - at)))
                  + (takesIt ? typed : "")
                  + run.text.substring(Math.max(0, Math.min(length, end - at)))));
      typed = takesIt ? "" : typed;
      at += length;
    }
    return runs.stream().filter(run -> !run.text.isEmpty()).toList();
  }

  private static boolean splitsAPair(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
  }

  /** As an inline string, which no program takes for a formula, a number or a date. */
  static String markup(List<Run> runs, String prefix) {
    String content =
        runs.size() == 1 && runs.get(0).font.isEmpty()
            ? markup(runs.get(0).text)
            : runs.stream()
                .map(run -> "<r>" + run.font + markup(run.text) + "</r>")
                .collect(Collectors.joining());
    return prefixed("<is>" + content + "</is>", prefix);
  }

  private static String markup(String text) {
    return "<t xml:space=\"preserve\">" + XmlText.escape(CellEscapes.encode(text)) + "</t>";
  }

  private static String prefixed(String xml, String prefix) {
    return xml.replaceAll("<(/?)([\\w.-]+:)?", "<$1" + Matcher.quoteReplacement(prefix));
  }
}
