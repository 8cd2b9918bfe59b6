package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.definelsp.Project;
import org.definelsp.xml.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Each format, on a file whose name and values try to be more than text. */
class FormatsTest {
  private static final String VALUE = "=1+1 <b>%0A::error::]]>";

  @TempDir Path folder;

  @BeforeEach
  void writeAFile() throws IOException {
    Project.replace(
        Files.copy(Project.STUDY.resolve("define.xml"), folder.resolve("=a, b&c.xml")),
        "Mandatory=\"No\"",
        "Mandatory=\"" + XmlText.escape(VALUE) + "&#10;::x\"");
  }

  private Run report(String... options) {
    return Run.in(
        folder,
        Stream.concat(Stream.of("check", "--select", "schema-", "--format"), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void sarifHasTheRuleAndTheRegion() {
    JsonObject run = report("sarif").json().getAsJsonArray("runs").get(0).getAsJsonObject();
    assertThat(run.get("tool").toString()).contains("\"id\":\"schema-invalid-value\"");
    assertThat(run.get("results").toString())
        .contains(
            "\"level\":\"error\"", "\"uri\":\"%3Da%2C%20b%26c.xml\"", "\"startLine\":", VALUE);
  }

  @Test
  void githubHasOneCommandALine() {
    assertThat(report("github").out().lines())
        .singleElement()
        .asString()
        .startsWith("::error file==a%2C b&c.xml,line=")
        .contains("%250A");
  }

  @Test
  void junitIsWellFormed() throws Exception {
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(report("junit").out().getBytes(UTF_8)));
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains(VALUE);
  }

  @Test
  void theWorkbookHasNoFormula() throws IOException {
    assertThat(report("xlsx", "--output", "out/report.xlsx").out()).isEmpty();
    try (ZipFile zip = new ZipFile(folder.resolve("out/report.xlsx").toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes(), UTF_8))
          .contains("=a, b&amp;c.xml", "VSORRES");
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                  UTF_8))
          .doesNotContain("<f>");
    }
  }
}
