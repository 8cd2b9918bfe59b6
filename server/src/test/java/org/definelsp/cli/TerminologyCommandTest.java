package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.definelsp.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminologyCommandTest {
  private static final String RELEASE =
      """
      Code\tCodelist Code\tCodelist Extensible (Yes/No)\tCodelist Name\tCDISC Submission Value\tCDISC Synonym(s)\tCDISC Definition\tNCI Preferred Term
      C66731\t\tNo\tSex\tSEX\t\t\t
      C16576\tC66731\t\tSex\tF\tFemale\t\t
      """;

  @TempDir Path folder;
  private HttpServer server;
  private String address;
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  @BeforeEach
  void startAMockOfTheArchive() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String asked = exchange.getRequestURI().toString();
          byte[] body =
              (asked.contains("2024-03-29") ? "<html>Please log in</html>" : RELEASE)
                  .getBytes(UTF_8);
          requests.add(asked);
          exchange.sendResponseHeaders(
              asked.contains("2025-03-01") ? 404 : 200,
              body.length + (asked.contains("2024-09-27") ? 99 : 0));
          exchange.getResponseBody().write(body);
          exchange.getResponseBody().flush();
          exchange.close();
        });
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort();
    environment.putAll(
        Map.of(
            "DEFINE_LSP_CACHE",
            folder.resolve("cache").toString(),
            "DEFINE_LSP_TERMINOLOGY_URL",
            address));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Run run(String... arguments) {
    return Run.with(environment, folder, arguments);
  }

  @Test
  void aDownloadedReleaseIsListedAndUsed() {
    String define = Project.STUDY.resolve("define.xml").toString();
    assertThat(run("check", define).out()).contains("lsp terminology get sdtm 2025-03-28");
    assertThat(run("terminology", "get", "sdtm", "2025-03-28").out())
        .contains("Added SDTM 2025-03-28 with 1 codelist");
    assertThat(requests).containsExactly("/SDTM/Archive/SDTM%20Terminology%202025-03-28.txt");
    assertThat(run("terminology", "list").out()).startsWith("SDTM 2025-03-28");
    assertThat(run("check", define).out())
        .contains("\"M\" is not in SEX (C66731) of SDTM terminology 2025-03-28")
        .doesNotContain("terminology-not-checked");
  }

  @Test
  void cdashLiesInTheFolderOfSdtm() {
    run("terminology", "get", "cdash", "2025-03-28");

    assertThat(requests).containsExactly("/SDTM/Archive/CDASH%20Terminology%202025-03-28.txt");
  }

  @Test
  void aProxyIsUsed() {
    environment.put("HTTP_PROXY", address);
    assertThat(run("terminology", "get", "send", "2025-03-28").status()).isZero();
    assertThat(requests.get(0)).startsWith(address + "/SEND/");
  }

  @ParameterizedTest
  @CsvSource({
    "2025-03-01, no such release",
    "2024-09-27, Cannot get SDTM 2024-09-27",
    "2024-03-29, no such release"
  })
  void aFailedDownloadLeavesNothing(String date, String cause) {
    assertThat(run("terminology", "get", "sdtm", date))
        .matches(run -> run.status() == 2 && run.err().contains(cause));
    assertThat(Project.filesIn(folder)).isEmpty();
  }

  @Test
  void aCacheOfFormat1StaysReadable() throws IOException {
    Path cache = Files.createDirectories(folder.resolve("cache/terminology"));
    Files.writeString(
        cache.resolve("SDTM-2025-03-28.tsv"),
        "define-lsp terminology 1\tSDTM\t2025-03-28\n=C66731\tSEX\tSex\tN\nC16576\tF\tFemale\n");
    assertThat(run("check", Project.STUDY.resolve("define.xml").toString()).out())
        .contains("\"M\" is not in SEX");
  }

  @Test
  void everyPublishedLayoutIsImported() {
    for (String name :
        List.of("ADaM Terminology 2022-06-24.odm.xml.gz", "SEND Terminology 2018-06-29.txt.gz")) {
      assertThat(
              run("terminology", "add", Project.shared("reference/terminology/" + name).toString())
                  .out())
          .matches("(?s)Added \\w+ 20.* with [1-9][0-9]* codelists.*");
    }
    assertThat(run("terminology", "add", Project.STUDY.resolve("define.xml").toString()).status())
        .isEqualTo(2);
  }
}
