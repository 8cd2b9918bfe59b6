package org.definelsp.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Transport;
import org.definelsp.study.Ectd;

/** Writes the files that a case spells out. */
public final class InlineFiles {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final String NEXT_LINE = " / ";
  private static final String AS_BYTES = " as bytes";

  private InlineFiles() {}

  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  public static void write(List<String> input, Path folder) throws IOException {
    for (int i = 0; i < input.size(); i++) {
      if (input.get(i).startsWith("= ")) {
        String[] head = input.get(i).substring(2).split(": ?", 2);
        List<String> lines = new ArrayList<>();
        if (head.length > 1 && !head[1].isEmpty()) {
          lines.addAll(List.of(head[1].split(NEXT_LINE, -1)));
        }
        input.stream()
            .skip(i + 1L)
            .takeWhile(line -> line.startsWith("|"))
            .forEach(line -> lines.add(line.replaceFirst("\\| ?", "")));
        Path path = folder.resolve(head[0].replace(AS_BYTES, ""));
        Files.createDirectories(path.getParent());
        Files.write(
            path,
            head.length == 1
                ? Files.readAllBytes(Project.STUDY.resolve(path.getFileName().toString()))
                : content(head[0], lines.stream().map(InlineFiles::unescaped).toList()));
      }
    }
  }

  private static byte[] content(String name, List<String> lines) {
    if (name.toLowerCase(Locale.ROOT).endsWith(".xpt")) {
      return dataset(Ectd.name(Path.of(name)).replace(".xpt", ""), lines);
    }
    return String.join("\n", lines).getBytes(name.endsWith(AS_BYTES) ? ISO_8859_1 : UTF_8);
  }

  private static byte[] dataset(String name, List<String> lines) {
    List<List<String>> rows = lines.stream().map(row -> List.of(row.split(",", -1))).toList();
    List<Header.Column> columns = new ArrayList<>();
    for (String column : rows.get(0)) {
      int index = columns.size();
      columns.add(column(column, rows.stream().skip(1).map(row -> row.get(index))));
    }
    byte[] bytes =
        Transport.of(
            new Header(
                name.toUpperCase(Locale.ROOT),
                name.equals("dm") ? "Demographics" : "",
                columns,
                true),
            rows.subList(1, rows.size()));
    for (int i = 0; i < columns.size(); i++) {
      Transport.setFormat(bytes, i, rows.get(0).get(i).replaceFirst("^[^@]*@?", ""));
    }
    return bytes;
  }

  private static Header.Column column(String written, Stream<String> values) {
    boolean numeric = written.contains("#");
    int length =
        written.contains(":")
            ? Integer.parseInt(written.split(":")[1])
            : values.mapToInt(value -> value.getBytes(UTF_8).length).reduce(1, Math::max);
    return new Header.Column(
        written.split("[#=:]")[0],
        written.replaceFirst("^[^=]*=?", ""),
        numeric,
        numeric ? 8 : length);
  }
}
