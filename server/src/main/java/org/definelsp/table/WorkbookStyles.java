package org.definelsp.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;

/** What a workbook's styles say of a cell: that it is struck out, or that its number is a date. */
final class WorkbookStyles {
  private final Map<String, String> formats = new HashMap<>();
  private final List<Boolean> struckFonts = new ArrayList<>();
  private final List<String> formatOfStyle = new ArrayList<>();
  private final List<Boolean> struckStyles = new ArrayList<>();
  private String section = "";

  void start(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "numFmts", "fonts", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs" ->
          section = xml.getLocalName();
      case "numFmt" ->
          formats.putIfAbsent(
              WorkbookParts.attribute(xml, "numFmtId"),
              WorkbookParts.attribute(xml, "formatCode")
                  .replaceAll("\\[[^]]*]|\"[^\"]*\"|\\\\|;@", "")
                  .toLowerCase(Locale.ROOT));
      case "font" -> struckFonts.add(false);
      case "strike" ->
          struckFonts.set(
              struckFonts.size() - 1, !WorkbookParts.attribute(xml, "val").matches("0|false"));
      case "xf" -> {
        if (section.equals("cellXfs")) {
          String id = WorkbookParts.attribute(xml, "numFmtId");
          int font = Integer.parseInt("0" + WorkbookParts.attribute(xml, "fontId"));
          // These are the numbers of Excel's own date formats.
          formatOfStyle.add(
              formats.getOrDefault(
                  id, id.matches("1[4-7]|22") ? "m/d/yy" : id.equals("2") ? "0.00" : ""));
          struckStyles.add(font < struckFonts.size() && struckFonts.get(font));
        }
      }
      default -> {}
    }
  }

  boolean isStruck(int style) {
    return style < struckStyles.size() && struckStyles.get(style);
  }

  String format(int style) {
    return style < formatOfStyle.size() ? formatOfStyle.get(style) : "";
  }
}
