package org.definelsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.GZIPInputStream;
import org.definelsp.cli.Run;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the release offered and stored keeps working. */
class ReleasedTest {
  private static final Pattern TYPE =
      Pattern.compile("(?:\\w+ )*?(?:class|interface) ([\\w.$]+).*");

  @TempDir Path folder;

  private static Path released(String name) {
    return Project.shared("released/7d3a8ef/" + name);
  }

  static String unzipped(String name) throws IOException {
    try (InputStream input = new GZIPInputStream(Files.newInputStream(released(name)))) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void everyPublicClassAndMemberIsStillThere() throws IOException {
    List<String> offered = unzipped("java.txt.gz").lines().toList();
    List<String> arguments =
        new ArrayList<>(
            List.of("-public", "-cp", Project.ROOT.resolve("server/target/classes").toString()));
    offered.stream().filter(line -> !line.contains("\t")).forEach(arguments::add);
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));

    Set<String> present = new HashSet<>();
    String type = "";
    for (String line : listing.toString().lines().toList()) {
      Matcher head = TYPE.matcher(line);
      type = head.matches() ? head.group(1) : type;
      present.add(line.startsWith("public ") ? type : type + "\t" + line.strip());
    }

    assertThat(offered).isNotEmpty().filteredOn(line -> !present.contains(line)).isEmpty();
  }

  @Test
  void everyRuleIdIsStillThere() throws IOException {
    assertThat(RuleBook.all())
        .extracting(Rule::id)
        .containsAll(Files.readAllLines(released("rules.txt")));
  }

  @Test
  void itsConfigurationAndBaselineHideAllThatTheyHid() throws IOException {
    Run run = Run.check(Project.copy(released("study"), folder), "--baseline", "known.json");

    assertThat(run.findings()).allMatch(finding -> finding.has("explanation"));
    assertThat(Run.check(folder).status()).isEqualTo(1);
  }

  @Test
  void itsTerminologyCacheIsListedAndUsed() throws IOException {
    Map<String, String> environment =
        Map.of(
            "DEFINE_LSP_CACHE",
            Project.copy(released("cache"), folder.resolve("cache")).toString());
    Path study = Project.copy(Project.FIXTURES.resolve("adam"), folder.resolve("study"));
    Project.replace(study.resolve("define.xml"), "CodedValue=\"D\"", "CodedValue=\"Q\"");

    assertThat(Run.with(environment, study, "terminology", "list").out())
        .startsWith("ADaM 2025-03-28");
    assertThat(Run.with(environment, study, "check").out())
        .contains("\"D\" in DATEFL (C81223) of ADaM terminology 2025-03-28");
    assertThat(Run.in(study, "check").out()).doesNotContain("of ADaM terminology 2025-03-28");
  }

  @Test
  void itsBaselineOfRealFilesHidesAllOfTheirFindings() throws IOException {
    Path known = Files.writeString(folder.resolve("known.json"), unzipped("corpus-known.json.gz"));

    Run run =
        Run.check(
            Project.shared("corpus/define"),
            "--baseline",
            known.toString(),
            "definer-adam-arm-2.0",
            "cber3-send-2.0",
            "ctdasrdf-sdtm-2.0");

    // The release missed these.
    assertThat(run.rules()).containsExactly("metadata-reference-data", "define-annotated-crf");
  }
}
