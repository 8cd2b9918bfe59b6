package org.definelsp.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.definelsp.text.Words;
import org.definelsp.xml.XmlText;

/** Tables as a page, in which users' text stays text. */
public final class Pages {
  private Pages() {}

  public static String markdown(List<Sheet> sheets) {
    Function<List<String>, String> line =
        row -> row.stream().map(Pages::inMarkdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    return sheets.stream()
        .map(
            sheet ->
                "## "
                    + sheet.title()
                    + "\n\n"
                    + sheet.head().stream()
                        .map(pair -> "- **" + pair.get(0) + ":** " + inMarkdown(pair.get(1)) + "\n")
                        .collect(Collectors.joining())
                    + (sheet.head().isEmpty() ? "" : "\n")
                    + (sheet.rows().size() == 1
                        ? "None.\n"
                        : line.apply(sheet.rows().get(0))
                            + "|"
                            + " --- |".repeat(sheet.rows().get(0).size())
                            + "\n"
                            + sheet.rows().stream()
                                .skip(1)
                                .map(line)
                                .collect(Collectors.joining())))
        .collect(Collectors.joining("\n"));
  }

  private static String inMarkdown(String text) {
    return Words.oneLine(text).replaceAll("[\\\\`*_\\[\\]<>&|~$]|:(?=//)", "\\\\$0");
  }

  public static String html(List<Sheet> sheets) {
    BiFunction<List<String>, String, String> line =
        (row, tag) ->
            row.stream()
                .map(
                    cell ->
                        "<" + tag + ">" + XmlText.escape(Words.oneLine(cell)) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    return """
    <!DOCTYPE html>
    <html lang="en"><meta charset="utf-8"><title>Define LSP report</title>
    <style>
    body { font: 14px sans-serif; margin: 2em } p { margin: 2px 0 } table { border-collapse: collapse; margin-top: 1em }
    th, td { border: 1px solid #bbb; padding: 4px 8px; text-align: left; vertical-align: top } th { background: #dde5f0 }
    </style>
    """
        + sheets.stream()
            .map(
                sheet ->
                    "<h2>"
                        + sheet.title()
                        + "</h2>\n"
                        + sheet.head().stream()
                            .map(
                                pair ->
                                    "<p><b>"
                                        + pair.get(0)
                                        + ":</b> "
                                        + XmlText.escape(Words.oneLine(pair.get(1)))
                                        + "</p>\n")
                            .collect(Collectors.joining())
                        + (sheet.rows().size() == 1
                            ? "<p>None.</p>\n"
                            : "<table>\n"
                                + line.apply(sheet.rows().get(0), "th")
                                + sheet.rows().stream()
                                    .skip(1)
                                    .map(row -> line.apply(row, "td"))
                                    .collect(Collectors.joining())
                                + "</table>\n"))
            .collect(Collectors.joining())
        + "</html>\n";
  }
}
