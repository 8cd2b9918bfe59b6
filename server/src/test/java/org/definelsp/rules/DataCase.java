package org.definelsp.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Transport;
import org.definelsp.study.Ectd;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;

/**
 * A small submission from {@code data-cases.txt}, which explains the form, with a fault and
 * without.
 */
record DataCase(List<String> heading, List<String> files) {
  static List<DataCase> all() {
    return Project.read(Project.FIXTURES.resolveSibling("data-cases.txt"))
        .text()
        .lines()
        .filter(line -> !line.matches("#.*|"))
        .map(line -> List.of(line.split(" \\+ ")))
        .map(
            parts -> new DataCase(List.of(parts.get(0).split(" ")), parts.subList(1, parts.size())))
        .toList();
  }

  String rule() {
    return heading.get(0);
  }

  List<Finding> verify(Path parent) throws IOException {
    List<String> ids = heading.subList(1, heading.size());
    Predicate<Finding> wanted =
        finding -> finding.rule().equals(rule()) && finding.aliases().containsAll(ids);
    List<Finding> found = check(parent, "$1");
    assertThat(found.stream().filter(wanted).count())
        .as(
            "%s",
            found.stream().map(Finding::message).filter(text -> text.contains(".xpt")).toList())
        .isPositive();
    assertThat(check(parent, "$2").stream().filter(wanted).map(Finding::message)).isEmpty();
    return found.stream().filter(wanted).toList();
  }

  private List<Finding> check(Path parent, String side) throws IOException {
    Path folder = Files.createTempDirectory(parent, "case");
    for (String file : files) {
      String[] parts = file.replaceAll("\\{([^|}]*)\\|([^}]*)}", side).split(": ", 2);
      Path path =
          folder.resolve(
              parts[0].replace("M5", "m5/datasets/s").replace("M4", "m4/datasets/s")
                  + (parts[0].contains(".") ? "" : ".xpt"));
      Files.createDirectories(path.getParent());
      Files.write(
          path,
          parts.length == 1
              ? Files.readAllBytes(Project.STUDY.resolve("define.xml"))
              : parts[0].contains(".")
                  ? parts[1].replace(" / ", "\n").getBytes(UTF_8)
                  : dataset(Ectd.name(path).replace(".xpt", ""), parts[1]));
    }
    List<Finding> found =
        new Workspace(Overrides.NONE)
            .check(
                Project.filesIn(folder),
                Snapshot.DISK,
                () -> {},
                all ->
                    all.stream()
                        .filter(
                            finding ->
                                finding.rule().equals(rule())
                                    || finding.rule().equals("internal-error"))
                        .toList())
            .findings();
    assertThat(
            found.stream()
                .filter(finding -> finding.rule().equals("internal-error"))
                .map(Finding::message))
        .isEmpty();
    return found;
  }

  private byte[] dataset(String name, String text) {
    List<List<String>> rows =
        Stream.of(text.split(" / ", -1)).map(row -> List.of(row.split(",", -1))).toList();
    List<Header.Column> columns = new ArrayList<>();
    for (String column : rows.get(0)) {
      int index = columns.size();
      int longest =
          rows.stream()
              .skip(1)
              .mapToInt(row -> row.get(index).getBytes(UTF_8).length)
              .max()
              .orElse(1);
      columns.add(
          new Header.Column(
              column.split("[#=:]")[0],
              column.replaceFirst("^[^=]*=?", ""),
              column.contains("#"),
              column.contains("#")
                  ? 8
                  : column.contains(":")
                      ? Integer.parseInt(column.split(":")[1])
                      : Math.max(1, longest)));
    }
    return Transport.of(
        new Header(
            name.toUpperCase(Locale.ROOT), name.equals("dm") ? "Demographics" : "", columns, true),
        rows.subList(1, rows.size()));
  }
}
