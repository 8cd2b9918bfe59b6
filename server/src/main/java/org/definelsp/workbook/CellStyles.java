package org.definelsp.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.definelsp.xml.Element;

/** Which of a workbook's styles strike a cell out, and which let it be edited under protection. */
record CellStyles(Set<String> struck, Set<String> unlocked) {
  static final CellStyles NONE = new CellStyles(Set.of(), Set.of());

  static CellStyles of(Part part) throws IOException {
    List<Element> fonts = entries(part, "fonts");
    Set<String> struckFonts = numbersOf(fonts, CellStyles::strikes);
    List<Element> styles = entries(part, "cellXfs");
    return new CellStyles(
        numbersOf(styles, style -> struckFonts.contains(style.value("fontId"))),
        numbersOf(
            styles,
            style ->
                Part.child(style, "protection")
                    .filter(each -> each.value("locked").matches("0|false"))
                    .isPresent()));
  }

  /** Of a font, or of the properties of a run. */
  static boolean strikes(Element font) {
    return Part.child(font, "strike")
        .filter(each -> !each.value("val").matches("0|false"))
        .isPresent();
  }

  private static List<Element> entries(Part part, String list) throws IOException {
    return Part.child(part.root(), list).map(Element::children).orElse(List.of());
  }

  private static Set<String> numbersOf(List<Element> all, Predicate<Element> test) {
    return IntStream.range(0, all.size())
        .filter(i -> test.test(all.get(i)))
        .mapToObj(String::valueOf)
        .collect(Collectors.toSet());
  }

  boolean isStruck(String style) {
    return struck.contains(style.isEmpty() ? "0" : style);
  }

  boolean isLocked(String style) {
    return !unlocked.contains(style.isEmpty() ? "0" : style);
  }
}
