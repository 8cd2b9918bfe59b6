package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.definelsp.Project;
import org.definelsp.records.GeneratedStudy;
import org.definelsp.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real process, with a heap of 512 MB. */
class LimitsIT {
  private static final String LSP =
      Project.ROOT.resolve(File.separatorChar == '/' ? "lsp" : "lsp.cmd").toString();
  private static final String ODM =
      "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' xmlns:def='http://www.cdisc.org/ns/def/v2.1'";
  @TempDir Path folder;

  static Run run(Path folder, Map<String, String> environment, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output, "");
  }

  private void refused(String cause) throws Exception {
    Run run = run(folder, Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m"), LSP, "check");

    assertThat(Words.shorten(run.out(), 20_000))
        .contains(cause)
        .doesNotContain("\tat ", "internal", "SECRET");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          define.xml|>|`    `|9000000|larger than 32 MB
          define.xml|>|<a>|100000|nested more than 500 deep
          define.xml|>|<a/>|7000000|more than 1,000,000 elements
          define.xml|` `|`a#="1" `|100000|500
          ts.csv|TSPARMCD,TSVAL\\nTITLE,|x|100001|100000 characters
          ts.csv|TSPARMCD,TSVAL\\n|A,1\\n|500001|500000 rows
          ts.csv|TSPARMCD,TSVAL\\n|,,,,,,,,,\\n|400000|cells
          """)
  void aFilePastALimitIsRefusedWithTheCause(
      String name, String start, String part, int times, String cause) throws Exception {
    String unit = part.translateEscapes();
    Files.writeString(
        folder.resolve(name),
        (name.endsWith("xml") ? ODM : "")
            + start.translateEscapes()
            + (unit.contains("#")
                ? IntStream.range(0, times)
                    .mapToObj(i -> unit.replace("#", "" + i))
                    .collect(Collectors.joining("", "", "/>"))
                : unit.repeat(times)));

    refused(cause);
  }

  @Test
  void aWorkbookThatUnpacksToTooMuchIsRefused() throws Exception {
    Run.in(
        Project.STUDY,
        "export",
        "spec",
        "define.xml",
        "-o",
        folder.resolve("sound.xlsx").toString());
    try (java.util.zip.ZipFile sound =
            new java.util.zip.ZipFile(folder.resolve("sound.xlsx").toFile());
        ZipOutputStream swollen =
            new ZipOutputStream(Files.newOutputStream(folder.resolve("spec.xlsx")))) {
      for (ZipEntry entry : sound.stream().toList()) {
        swollen.putNextEntry(new ZipEntry(entry.getName()));
        String[] halves =
            new String(sound.getInputStream(entry).readAllBytes(), UTF_8).split("(?=</sheetData>)");
        swollen.write(halves[0].getBytes(UTF_8));
        for (int megabyte = 0; halves.length > 1 && megabyte < 30; megabyte++) {
          swollen.write("<x/>    ".repeat(1 << 17).getBytes(UTF_8));
        }
        swollen.write((halves.length > 1 ? halves[1] : "").getBytes(UTF_8));
      }
    }
    Files.delete(folder.resolve("sound.xlsx"));

    refused("200 MB");
  }

  @Test
  void aLackOfMemoryStaysInItsFile() throws Exception {
    for (String study : List.of("a", "b")) {
      Project.copy(Project.ROOT.resolve("examples/broken"), folder.resolve(study));
    }
    Project.tooLargeFor256Megabytes(folder.resolve("a/big.xml"));

    Run run = run(folder, Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"), LSP, "check");

    assertThat(run.out())
        .containsOnlyOnce("memory")
        .contains("big.xml cannot be checked: there is not enough memory")
        .contains("--> a/define.xml:24:80", "--> b/define.xml:24:80")
        .doesNotContain("\tat ");
    assertThat(run.status()).isOne();
  }

  @Test
  void recordsThatOutgrowTheHeapAreAllChecked() throws Exception {
    GeneratedStudy.write(folder, 1500);
    Files.writeString(
        folder.resolve("own.yaml"),
        "Core: {Id: OWN}\nCheck: {name: LBSEQ, operator: is_unique_set, value: [USUBJID]}\n");
    String jar = Project.ROOT.resolve("server/target/define-lsp.jar").toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Run run =
        run(
            folder,
            Map.of(),
            java,
            "-Xmx64m",
            "-XX:+UseSerialGC",
            "-jar",
            jar,
            "check",
            "--rules",
            "own.yaml");

    assertThat(run.out())
        .contains("(300000 records in all")
        .doesNotContain("memory", "data-not-checked", "internal");
  }

  @Test
  void entitiesAreNeitherExpandedNorFetched() throws Exception {
    Files.writeString(folder.resolve("other.txt"), "SECRET");
    String laughs =
        IntStream.range(1, 30)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(9) + "'>")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("define.xml"),
        "<!DOCTYPE ODM [<!ENTITY e0 SYSTEM 'other.txt'>"
            + laughs
            + "]>"
            + ODM
            + " FileType='&e29;'>&e0;</ODM>");

    refused("xml-doctype");
  }

  @Test
  void linksLockFilesAccentsAndATurkishLocaleChangeNothing() throws Exception {
    Project.require(File.separatorChar == '/', "needs a POSIX shell");
    Path broken = Project.copy(Project.ROOT.resolve("examples/broken"), folder.resolve("plain"));
    String plain = run(broken, Map.of(), LSP, "check").out();
    Files.createSymbolicLink(broken.resolve("loop"), Path.of("."));
    Files.writeString(broken.resolve("~$spec.xlsx"), "lock");

    Run odd =
        run(
            folder,
            Map.of("LC_ALL", "C", "JDK_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR"),
            "sh",
            "-c",
            "name=$(printf '\\303\\251tude 1'); mv plain \"$name\"; (cd \"$name\" && \"$0\" check);"
                + " mv \"$name\" plain",
            LSP);

    assertThat(odd.out().replaceFirst("NOTE: Picked up.*\n", ""))
        .contains("error[")
        .isEqualTo(plain);
  }

  @Test
  void aFixThatIsKilledWhileItWritesLeavesTheFileWhole() throws Exception {
    Path define = Project.copy(Project.STUDY, folder).resolve("define.xml");
    String sound = Files.readString(define) + "\n".repeat(20 << 20);
    String broken = sound.replaceFirst("Mandatory=\"No\"", "Mandatory=\"no\"");
    Files.writeString(define, broken);
    Process fixing =
        new ProcessBuilder(LSP, "check", "--fix", "define.xml")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (fixing.isAlive()
        && folder.toFile().list().length == 2
        && Files.size(define) == broken.length()) {
      Thread.onSpinWait();
    }
    fixing.descendants().forEach(ProcessHandle::destroyForcibly);
    fixing.destroyForcibly().waitFor();
    assertThat(List.of(broken, sound).indexOf(Files.readString(define))).isNotNegative();

    Run again = run(folder, Map.of(), LSP, "check", "--fix");
    assertThat(again.status()).as(again.out()).isZero();
    assertThat(again.out()).contains("Checked 2 files");
    assertThat(Files.readString(define).equals(sound)).isTrue();
  }

  /** A limit on file size stands in for a full disk: the write fails half way. */
  @Test
  void aFixThatCannotBeWrittenLeavesTheFileWhole() throws Exception {
    Project.require(File.separatorChar == '/', "needs a POSIX shell");
    Path define = Project.copy(Project.STUDY, folder).resolve("define.xml");
    Project.replace(define, "Mandatory=\"No\"", "Mandatory=\"no\"");
    byte[] before = Files.readAllBytes(define);
    run(folder, Map.of(), LSP, "--version");

    Run run =
        run(folder, Map.of(), "sh", "-c", "ulimit -f 8; exec \"$0\" check --fix define.xml", LSP);

    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.out()).contains("define.xml").doesNotContain("\tat ");
    assertThat(define).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(2);
  }
}
