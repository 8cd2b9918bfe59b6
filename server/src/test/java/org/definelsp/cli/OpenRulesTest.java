package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.definelsp.Project;
import org.definelsp.rules.InlineFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets of rules in the format of CDISC's open rules, as a user installs, names and tunes them. */
class OpenRulesTest {
  private static final String MINORS =
      """
      Authorities:
        - Organization: CDISC
          Standards:
            - {Name: SDTMIG, Version: '3.4', References: [{Rule Identifier: {Id: CG9001}}]}
      Core: {Id: CORE-900001, Status: Published}
      Description: Subjects are <b>adults</b>.
      Scope: {Domains: {Include: [DM]}}
      Check:
        all:
          - {name: AGE, operator: less_than, value: 18}
      Outcome: {Message: The subject is under 18, Output Variables: [AGE]}
      """;

  @TempDir Path folder;
  @TempDir Path cache;

  @BeforeEach
  void writeAStudy() throws IOException {
    InlineFiles.write(
        List.of("= dm.xpt: DOMAIN,USUBJID,AGE# / DM,1,17 / DM,2,40 / DM,3,9"), folder);
    Files.writeString(folder.resolve("minors.yml"), MINORS);
  }

  private Run run(String... arguments) {
    return Run.with(Map.of("DEFINE_LSP_CACHE", cache.toString()), folder, arguments);
  }

  private Run check(String... options) {
    return run(
        Stream.concat(Stream.of("check", "--format", "json"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static byte[] zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aRuleFindsItsRecordsAndNamesThem() throws IOException {
    Run run = check("--rules", "minors.yml", "--select", "CG9001,record-not-checked");

    assertThat(run.messages("core-900001"))
        .containsExactly(
            "DM: The subject is under 18. Found: AGE 17 in record 1 of dm.xpt, subject \"1\" (2"
                + " records in all, also with 9).");
    assertThat(run.out())
        .contains("\"CORE-900001\"", "1 rule of minors.yml", "those for SDTMIG 3.4");
    assertThat(check("--rules", "minors.yml", "--standard", "sdtmig-3.2").messages("core-"))
        .isEmpty();
    InlineFiles.write(List.of("= dm.xpt: DOMAIN,USUBJID,AGE# / DM,1,18 / DM,2,"), folder);
    assertThat(check("--rules", "minors.yml").messages("core-")).isEmpty();
  }

  @Test
  void theConfigurationGradesAndExplainsItAndABaselineKnowsIt() throws IOException {
    Path config = folder.resolve("define-lsp.yaml");
    Files.writeString(
        config, "rules: minors.yml\nselect: [core-]\nseverities: {CORE-900001: info}\n");
    assertThat(check().findings())
        .singleElement()
        .extracting(finding -> finding.get("severity").getAsString())
        .isEqualTo("info");

    Files.writeString(
        config,
        "rules: minors.yml\n"
            + "select: [core-]\n"
            + "explained: [{rule: core-900001, dataset: DM, reason: Teens}]\n");
    assertThat(check().status()).isZero();
    assertThat(check().out()).contains("Teens");

    Files.writeString(config, "rules: minors.yml\nselect: [core-]\n");
    assertThat(check("--output", cache.resolve("known.json").toString()).status()).isEqualTo(1);
    InlineFiles.write(List.of("= dm.xpt: DOMAIN,USUBJID,AGE# / DM,2,40 / DM,3,9"), folder);
    assertThat(check("--baseline", cache.resolve("known.json").toString()).findings()).isEmpty();
    assertThat(run("explain", "CORE-900001").out())
        .contains("## core-900001", "Subjects are \\<b>adults", "SDTMIG 3.4");
  }

  @Test
  void aFaultyFileIsAnErrorOnItsLineAndTheOthersRun() throws IOException {
    Files.writeString(
        folder.resolve("broken.yaml"),
        "Core: {Id: A}\nCheck:\n  all:\n    - {name: AGE, operator: matches_regex, value: '('}\n");
    Files.writeString(folder.resolve("notes.yaml"), "title: not a rule\n");

    Run run = check("--rules", ".", "--select", "core-");

    assertThat(run.rules()).containsExactly("config-invalid", "core-900001");
    assertThat(run.findings().get(0).toString())
        .contains("broken.yaml", "\"line\":4", "is no pattern");
  }

  @Test
  void whatBothFindIsOneFindingWithBothIds() throws IOException {
    InlineFiles.write(
        List.of("= ae.xpt: DOMAIN,USUBJID,AESEQ# / AE,1,1 / AE,1,2 / AE,1,1"), folder);
    Files.writeString(
        folder.resolve("minors.yml"),
        MINORS
            .replace("CG9001", "CG0028")
            .replace("[DM]", "[AE]")
            .replace(
                "AGE, operator: less_than, value: 18",
                "--SEQ, operator: is_not_unique_set, value: [USUBJID]"));
    Function<Run, List<String>> ids =
        run ->
            run.findings().stream()
                .filter(finding -> finding.toString().matches(".*(SD0005|CORE-900001).*"))
                .map(
                    finding ->
                        finding.get("rule").getAsString()
                            + " "
                            + finding.get("record")
                            + " "
                            + finding.get("aliases"))
                .toList();

    assertThat(ids.apply(check("--rules", "minors.yml")))
        .containsExactly("record-sequence 3 [\"SD0005\",\"CORE-900001\",\"CG0028\"]");
    assertThat(ids.apply(check("--rules", "minors.yml", "--expand"))).hasSize(2);
    assertThat(ids.apply(check("--rules", "minors.yml", "--ignore", "record-")))
        .containsExactly("core-900001 1 [\"CORE-900001\",\"CG0028\"]");
  }

  @Test
  void aRuleAboutVariablesRunsOnADefineThatHasNoData() throws IOException {
    Files.delete(folder.resolve("dm.xpt"));
    Files.copy(Project.STUDY.resolve("define.xml"), folder.resolve("define.xml"));
    Files.writeString(
        folder.resolve("minors.yml"),
        MINORS.replace("operator: less_than, value: 18", "operator: exists"));

    Run run = check("--rules", "minors.yml", "--select", "core-");

    assertThat(run.findings())
        .singleElement()
        .asString()
        .contains("define.xml", "DM: The subject is under 18.");
  }

  @Test
  void aFileNamedAsInCdiscsRepositoryMatchesPatternsFromTheStart() throws IOException {
    String rule =
        MINORS.replace("operator: less_than, value: 18", "operator: matches_regex, value: 7");
    Files.writeString(folder.resolve("minors.yml"), rule);
    Files.writeString(folder.resolve("rule.yml"), rule);

    assertThat(check("--rules", "minors.yml").messages("core-")).hasSize(1);
    assertThat(check("--rules", "rule.yml").messages("core-")).isEmpty();
  }

  @Test
  void anAddedSetRunsInEveryCheckAndIsNotReplacedUnasked() throws IOException {
    assertThat(run("rules", "add", "minors.yml").out()).startsWith("Added 1 rule as ");
    assertThat(check().messages("core-900001")).hasSize(1);
    assertThat(run("rules").out()).contains("core-900001");
    assertThat(run("rules", "add", "minors.yml").err()).contains("--force replaces it");
    assertThat(run("rules", "add", "dm.xpt").status()).isEqualTo(2);

    Files.write(
        cache.resolve("rules/later.zip"),
        zip(Map.of("define-lsp-rules.txt", "define-lsp rules 2", "a.yml", MINORS)));
    assertThat(check().messages("config-invalid"))
        .singleElement()
        .asString()
        .contains("later.zip", "not in a format");
  }

  @Test
  void getInstallsThePublishedRulesOfAPinnedCommit() throws IOException {
    byte[] archive =
        zip(
            Map.of(
                "repository/rules/CORE-900001/a.yml",
                MINORS,
                "repository/rules/CORE-900002/b.yml",
                MINORS.replace("900001", "900002").replace("Published", "Draft"),
                "repository/.github/workflows/test.yml",
                "Check: nothing"));
    HttpServer server = serve("/verisianHQ/core-contributor/archive/69617d3.zip", archive);
    try {
      String mirror = addressOf(server);
      Run got = run("rules", "get", "sdtm", "--from", mirror);
      assertThat(got.out()).startsWith("Added 1 rule as ");
      assertThat(got.err()).contains("The published set has 585 rules");
      assertThat(run("rules", "get", "send", "--from", mirror).err())
          .contains("Cannot get the send rules", "lsp rules add");
      assertThat(run("rules", "get", "adam", "--from", mirror).err())
          .contains("those are sdtm and send");
    } finally {
      server.stop(0);
    }
    assertThat(check().out())
        .contains("core-900001", "1 rule of sdtm.zip")
        .doesNotContain("lsp rules get");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Scope: | Scopes: | is no key of a rule",
        "{Domains: | {Domain: | is no part of a scope",
        "{Include: [DM]} | [DM] | before its list",
        "{Domains: {Include: [DM]} | {Classes: {Include: [FINDING]} | is no class",
        "SDTMIG | SDTM | here SDTMIG",
        "name: AGE | name: age | is in capitals",
        "less_than | less_then | is no operator",
        "value: 18 | value: eighteen | neither a number nor a variable",
        "name: AGE | name: AEG | no dataset has AEG",
        "[DM] | [DMM] | there is no DMM",
        "Scope: | Dialect: strict\\nScopes: | is no key of a rule",
        "all: | not: {name: AGE, operator: empty}\\n  all: | list its parts under that",
        "less_than, value: 18 | is_not_unique_set, value: [USUBJD] | no dataset has USUBJD"
      })
  void aSlipInASponsorsRuleIsTold(String sound, String slip, String told) throws IOException {
    Files.writeString(
        folder.resolve("minors.yml"),
        MINORS.replace("CORE-900001", "ACME-1").replace(sound, slip.translateEscapes()));

    assertThat(check("--rules", "minors.yml").out()).contains(told).doesNotContain("under 18");
  }

  @Test
  void aSelectedRuleThatNoSetHasIsTold() {
    assertThat(check("--select", "CORE-000001").messages("record-not-checked"))
        .singleElement()
        .asString()
        .contains("CORE-000001", "lsp rules get");
  }

  @Test
  void aRuleThatIsKnownToOverreportIsAWarningAndSaysWhy() throws IOException {
    Files.writeString(folder.resolve("minors.yml"), MINORS.replace("900001", "000699"));

    assertThat(check("--rules", "minors.yml", "--select", "core-").findings())
        .singleElement()
        .asString()
        .contains("warning", "can fire on sound data");
  }

  @Test
  void whatOnlyOverlapsKeepsItsOwnCount() throws IOException {
    InlineFiles.write(List.of("= dm.xpt: DOMAIN,USUBJID,AGE# / DM,1,-1 / DM,2,5"), folder);
    Files.writeString(folder.resolve("minors.yml"), MINORS.replace("CG9001", "SD0084"));

    assertThat(check("--rules", "minors.yml").messages("core-"))
        .singleElement()
        .asString()
        .contains("2 records in all");
  }

  @Test
  void aSponsorsRuleKeepsItsIdAndWeightBesideABuiltInOne() throws IOException {
    InlineFiles.write(List.of("= dm.xpt: DOMAIN,USUBJID,AGE# / DM,1,-1"), folder);
    Files.writeString(
        folder.resolve("CORE-900001-adapted.yaml"),
        MINORS.replace("CORE-900001", "ACME-1").replace("CG9001", "SD0084"));

    assertThat(check("--rules", "CORE-900001-adapted.yaml", "--select", "SD0084").rules())
        .containsExactlyInAnyOrder("custom-acme-1", "record-value");
  }

  @ParameterizedTest
  @CsvSource({"list.yaml, list.yaml", "rules.txt, rules.txt", ".rules/a.yml, .rules"})
  void whatIsAddedIsReadBack(String file, String added) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), "-" + MINORS.indent(2).substring(1));

    assertThat(run("rules", "add", added).out()).startsWith("Added 1 rule as ");
    assertThat(check().messages("core-900001")).hasSize(1);
  }

  @Test
  void eachFillsInOnceAndCannotOutgrowTheHeap() throws IOException {
    Path file = folder.resolve("minors.yml");
    Files.writeString(
        file, MINORS.replace("under 18", "<A>") + "Each: [{A: 'under <B>', B: '18'}]");
    assertThat(check("--rules", "minors.yml").messages("core-"))
        .singleElement()
        .asString()
        .contains("under <B>");

    Files.writeString(
        file,
        MINORS.replace("under 18", "<A>".repeat(50_000))
            + "Each: [{A: "
            + "x".repeat(50_000)
            + "}]");
    assertThat(check("--rules", "minors.yml").messages("config-invalid"))
        .singleElement()
        .asString()
        .contains("too large");
  }

  @Test
  void aPatternThatIsSlowOnEachOfManyValuesStopsItsRule() throws IOException {
    InlineFiles.write(
        List.of(
            IntStream.range(0, 1000)
                .mapToObj(record -> " / DM," + "a".repeat(100) + record)
                .collect(Collectors.joining("", "= dm.xpt: DOMAIN,AGE:120", ""))),
        folder);
    Files.writeString(
        folder.resolve("minors.yml"),
        MINORS.replace("less_than, value: 18", "matches_regex, value: '.*.*x'"));

    assertThat(check("--rules", "minors.yml").messages("record-not-checked"))
        .anyMatch(note -> note.contains("took too many steps"));
  }

  @Test
  void anotherDownloadDoesNotReplaceThePublishedSet() throws IOException {
    Path installed = Files.createDirectories(cache.resolve("rules")).resolve("send.zip");
    byte[] published =
        zip(
            IntStream.range(900_000, 900_279)
                .boxed()
                .collect(
                    Collectors.toMap(id -> id + ".yml", id -> MINORS.replace("900001", "" + id))));
    Files.write(installed, published);
    HttpServer server = serve("/", zip(Map.of("a.yml", MINORS)));
    try {
      assertThat(run("rules", "get", "send", "--from", addressOf(server)).err())
          .contains("not the published set");
    } finally {
      server.stop(0);
    }
    assertThat(installed).hasBinaryContent(published);
  }

  private static HttpServer serve(String path, byte[] archive) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        path,
        exchange -> {
          exchange.sendResponseHeaders(200, archive.length);
          exchange.getResponseBody().write(archive);
          exchange.close();
        });
    server.start();
    return server;
  }

  private static String addressOf(HttpServer server) {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }
}
