package org.definelsp.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.SerializedName;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.definelsp.Project;
import org.definelsp.cli.Run;

/** CDISC's own test cases for one set of its open rules. */
public final class ConformanceCases {
  /**
   * The datasets are Dataset-JSON, and an expected record is a dataset's name and a number or null.
   */
  record Case(
      String rule,
      @SerializedName("case") String name,
      String standard,
      List<JsonObject> datasets,
      String define,
      List<List<JsonElement>> expected,
      String compare) {
    String title() {
      return rule + " " + name;
    }

    /** What is wrong with the result of {@code lsp check}, or nothing. */
    Optional<String> fault(String set, Path scratch, String... options) {
      Run run =
          Run.check(
              write(scratch),
              Stream.concat(
                      Stream.of(
                          "--rules", rules(set).toString(), "--standard", standard, "--expand"),
                      Stream.of(options))
                  .toArray(String[]::new));
      if (run.status() == 2 || run.rules().contains("internal-error")) {
        return Optional.of("it failed: " + run.err() + run.messages("internal-error"));
      }
      Set<String> found = new TreeSet<>();
      for (JsonObject finding : run.findings()) {
        if (finding.getAsJsonArray("aliases").contains(new JsonPrimitive(rule))) {
          found.add(
              finding
                      .get("path")
                      .getAsString()
                      .replaceAll("^.*/|\\..*$", "")
                      .toUpperCase(Locale.ROOT)
                  + " "
                  + finding.get("record"));
        }
      }
      Set<String> wanted = new TreeSet<>();
      expected.forEach(pair -> wanted.add(pair.get(0).getAsString() + " " + pair.get(1)));
      boolean right =
          compare.equals("records") ? found.equals(wanted) : found.isEmpty() == wanted.isEmpty();
      return right
          ? Optional.empty()
          : Optional.of(
              "expected " + wanted + ", found " + found + " " + run.messages("record-not-checked"));
    }

    private Path write(Path scratch) {
      try {
        Path folder =
            Files.createDirectories(
                scratch.resolve(rule + "-" + name.replace('/', '-')).resolve("study"));
        for (JsonObject dataset : datasets) {
          Files.writeString(
              folder.resolve(dataset.get("name").getAsString().toLowerCase(Locale.ROOT) + ".json"),
              dataset.toString());
        }
        if (define != null) {
          Files.writeString(folder.resolve("define.xml"), define);
        }
        return folder;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private ConformanceCases() {}

  /** Each has its set, its title, and why it fails. */
  public static List<List<String>> failing() throws IOException {
    return Files.readAllLines(Project.FIXTURES.resolveSibling("records/failing-cases.tsv")).stream()
        .map(line -> List.of(line.split("\t")))
        .toList();
  }

  public static Path rules(String set) {
    return Project.shared("conformance/records/" + set + "-rules.zip");
  }

  static List<Case> of(String set) throws IOException {
    Path file = Project.shared("conformance/records/" + set + "-cases.jsonl.gz");
    Gson gson = new Gson();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
      return lines.lines().map(line -> gson.fromJson(line, Case.class)).toList();
    }
  }
}
