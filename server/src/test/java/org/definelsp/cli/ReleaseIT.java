package org.definelsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.study.Ectd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseIT {
  @TempDir Path folder;

  /** The JDK that runs the tests, and the newest beside it. */
  private static List<String> javaHomes() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> homes = Files.list(own.getParent())) {
      return Stream.concat(
              Stream.of(own),
              homes
                  .filter(
                      home ->
                          Ectd.name(home).contains("25") && Files.exists(home.resolve("bin/javac")))
                  .limit(1))
          .map(Path::toString)
          .distinct()
          .toList();
    }
  }

  private void works(String lsp) throws Exception {
    for (String home : javaHomes()) {
      Run sound =
          LimitsIT.run(folder, Map.of("JAVA_HOME", home), lsp, "check", Project.STUDY.toString());
      assertThat(sound.status()).as(sound.out()).isZero();
      assertThat(
              LimitsIT.run(
                      folder,
                      Map.of("JAVA_HOME", home),
                      lsp,
                      "render",
                      Project.STUDY.resolve("define.xml").toString())
                  .out())
          .contains("DM: Demographics")
          .doesNotContain("WARNING");
    }
    assertThat(LimitsIT.run(folder, Map.of(), lsp, "completion").out())
        .contains("complete ", "--unsafe-fixes");
  }

  @Test
  void theZipWorksOutsideTheCheckout() throws Exception {
    Project.require(File.separatorChar == '/', "needs a POSIX shell");
    LimitsIT.run(
        folder,
        Map.of(),
        "sh",
        "-c",
        "mkdir 'a b' && cd 'a b' && jar xf \"$0\"/server/target/define-lsp-?.?.?.zip && chmod +x"
            + " */bin/lsp && ln -s \"$PWD\"/*/bin/lsp ../lsp",
        Project.ROOT.toString());

    works(folder.resolve("lsp").toString());
  }

  @Test
  void aCloneBuildsOnFirstUse() throws Exception {
    Project.require(
        File.separatorChar == '/' && Files.exists(Project.ROOT.resolve(".git")),
        "needs a POSIX shell and a git checkout");
    LimitsIT.run(folder, Map.of(), "git", "clone", "--quiet", "file://" + Project.ROOT, "clone");
    List<String> homes = javaHomes();
    assertThat(
            LimitsIT.run(
                    folder,
                    Map.of("JAVA_HOME", homes.get(homes.size() - 1)),
                    "clone/lsp",
                    "--version")
                .out())
        .contains("Define LSP 0.");

    works(folder.resolve("clone/lsp").toString());
  }
}
