package org.definelsp.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Neovim and Helix, set up as the manual says, on a define.xml and a spec that agrees with it. */
class TerminalEditorsIT {
  private static final Path OLDER = Project.ROOT.resolve(".cache/older-editors");
  private static final String LSP = Project.ROOT.resolve("lsp").toString();

  @TempDir Path folder;
  @TempDir Path home;

  @BeforeEach
  void writeTheStudy() throws IOException {
    Project.copy(Project.STUDY, folder);
    Run.in(folder, "export", "spec", "define.xml", "-o", home.resolve("spec").toString());
    List<String> rows = Files.readAllLines(home.resolve("spec/Variables.csv"));
    Files.write(
        folder.resolve("dm-spec.csv"),
        Stream.concat(
                rows.stream().limit(1), rows.stream().filter(row -> row.matches("[0-9]+,DM,.*")))
            .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 6)))
            .toList());
  }

  private String run(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    Stream.of("XDG_STATE_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME")
        .forEach(name -> builder.environment().put(name, home.toString()));
    builder.environment().put("LANG", "C.UTF-8");
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"older-editors, v0.11", "editors, v0.12"})
  void neovimShowsAndFixesAFindingAndDropsMendedDrift(String prefix, String version)
      throws IOException {
    Path nvim = Project.ROOT.resolve(".cache/" + prefix + "/bin/nvim");
    Project.require(Files.exists(nvim), "needs Neovim " + version);

    assertThat(run(nvim.toString(), "--version")).contains(version);
    assertThat(
            run(
                nvim.toString(),
                "--clean",
                "-l",
                Project.FIXTURES.resolveSibling("neovim.lua").toString(),
                LSP))
        .contains("Did you mean \"MT.AGE\"?", "Whole years", "mended", "drift shown", "drift gone");
  }

  @Test
  void helixDropsMendedDrift() throws Exception {
    Project.require(Files.exists(OLDER.resolve("bin/tmux")), "needs Helix and tmux");
    Path settings = Files.createDirectory(home.resolve("helix"));
    String manual = Project.read(Project.ROOT.resolve("docs/editors.md")).text();
    Files.writeString(
        settings.resolve("languages.toml"),
        manual.split("```toml\\R", -1)[1].split("```", -1)[0].replace(
            "\"lsp\"", "\"" + LSP + "\""));
    Files.writeString(
        settings.resolve("config.toml"), "[editor]\nend-of-line-diagnostics = \"hint\"\n");
    Project.replace(folder.resolve("dm-spec.csv"), ",Age,", ",Agex,");
    String text = Files.readString(folder.resolve("define.xml"));
    long line = text.substring(0, text.indexOf("<ItemDef OID=\"IT.DM.AGE\"")).lines().count();

    tmux(
        "new-session",
        "-d",
        "-x",
        "260",
        "-y",
        "40",
        OLDER.resolve("bin/hx").toString(),
        "define.xml:" + line);
    try {
      awaitScreen(screen -> screen.contains("\"Agex\""));
      tmux("send-keys", ":open dm-spec.csv", "Enter");
      awaitScreen(screen -> screen.contains(",Agex,"));
      tmux("send-keys", "/x,integer", "Enter", "sx", "Enter", "d", "ga");
      awaitScreen(screen -> screen.contains("IT.DM.AGE") && !screen.contains("Agex"));
    } finally {
      tmux("kill-server");
    }
  }

  private String tmux(String... arguments) throws IOException {
    return run(
        Stream.concat(
                Stream.of(
                    OLDER.resolve("bin/tmux").toString(), "-S", home.resolve("socket").toString()),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  private void awaitScreen(Predicate<String> wanted) throws Exception {
    String screen = "";
    for (int tries = 0; tries < 5 * Editor.PATIENCE && !wanted.test(screen); tries++) {
      Thread.sleep(200);
      screen = tmux("capture-pane", "-p");
    }
    assertThat(screen).matches(wanted, "what the test waits for");
  }
}
