package org.definelsp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Reads the tables and pages that are built into the program. */
public final class Resources {
  private Resources() {}

  /** The name is relative to {@code org/definelsp/}. */
  public static URL url(String name) {
    return Objects.requireNonNull(Resources.class.getResource("/org/definelsp/" + name), name);
  }

  public static String text(String name) {
    try (InputStream input = url(name).openStream()) {
      return new String(input.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a tab-separated table, without comments, each padded to the given width. */
  public static List<List<String>> table(String name, int width) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : text(name).split("\n")) {
      if (!line.isEmpty() && line.charAt(0) != '#') {
        List<String> row = new ArrayList<>(Arrays.asList(line.split("\t")));
        while (row.size() < width) {
          row.add("");
        }
        rows.add(row);
      }
    }
    return rows;
  }

  /** The words of a cell that lists several. */
  public static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" "));
  }
}
