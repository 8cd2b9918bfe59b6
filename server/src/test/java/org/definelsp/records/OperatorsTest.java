package org.definelsp.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.rules.InlineFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each line of {@code operators.txt} is a sponsor's rule, some datasets, and the records that it
 * finds.
 */
class OperatorsTest {
  private static final Pattern RULE =
      Pattern.compile("(?:(\\[.*\\]) |<(.*)> )?(\\{(?:name|not): .*)");

  @TestFactory
  Stream<DynamicTest> eachPicksItsRecords(@TempDir Path scratch) throws IOException {
    return Files.readAllLines(Project.FIXTURES.resolveSibling("records/operators.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\| ?", -1))
        .map(
            cells ->
                DynamicTest.dynamicTest(
                    cells[0],
                    () -> assertThat(found(cells[0], cells[1], scratch)).isEqualTo(cells[2])));
  }

  private static String found(String rule, String datasets, Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "");
    InlineFiles.write(
        Stream.of(datasets.split(" // "))
            .map(each -> "= " + each.replaceFirst(":", ".xpt:"))
            .toList(),
        folder);
    Matcher parts = RULE.matcher(rule);
    assertThat(parts.matches()).isTrue();
    Files.writeString(
        folder.resolve("own.yaml"),
        "Core: {Id: OWN}\nScope: {Domains: {Include: [%s]}}\nOperations: %s\nMatch Datasets: [%s]\nCheck: %s\n"
            .formatted(
                datasets.split(":")[0],
                Objects.toString(parts.group(1), "[]"),
                Objects.toString(parts.group(2), ""),
                parts.group(3)));
    Run run =
        Run.check(
            folder,
            "--rules",
            "own.yaml",
            "--standard",
            "sdtmig-3.4",
            "--select",
            "custom-own",
            "--expand");
    assertThat(run.rules()).as(run.out()).isSubsetOf("custom-own", "record-not-checked");
    assertThat(run.messages("record-not-checked"))
        .allMatch(note -> note.endsWith("no dataset has GONE."));
    return run.findings().stream()
        .filter(finding -> finding.has("record"))
        .map(finding -> finding.get("record").getAsString())
        .collect(Collectors.joining(" "));
  }
}
