package org.definelsp.study.spec;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.definelsp.text.Location;

/** Changes one cell of a workbook, and leaves the rest as it was saved. */
final class Cells {
  private Cells() {}

  static void type(Path workbook, Location location, String text) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
      String id =
          attribute(
              zip.getPath("xl/workbook.xml"),
              "name=\"" + location.source().sheet().orElseThrow() + "\"",
              "r:id");
      String target =
          attribute(zip.getPath("xl/_rels/workbook.xml.rels"), "Id=\"" + id + "\"", "Target");
      Path sheet = zip.getPath("xl").resolve(target);
      String address = location.cell().address();
      Files.writeString(
          sheet,
          Files.readString(sheet)
              .replaceFirst(
                  "<c [^>]*?\\br=\"" + address + "\".*?</c>|<c r=\"" + address + "\".*?</c>",
                  "<c r=\"" + address + "\" t=\"inlineStr\"><is><t>" + text + "</t></is></c>"));
    }
  }

  private static String attribute(Path part, String marker, String name) throws IOException {
    String tag =
        Arrays.stream(Files.readString(part).split("<"))
            .filter(each -> each.contains(marker))
            .findFirst()
            .orElseThrow();
    return Pattern.compile(name + "=\"([^\"]*)\"")
        .matcher(tag)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
