package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.definelsp.study.DefineFile;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.xslt.Rendering;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lsp render}. */
@Command(
    name = "render",
    description =
        "Writes a define.xml as HTML, with the stylesheet that it names or a built-in one.")
final class RenderCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "DEFINE")
  Path define = Path.of("define.xml");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The default is standard output.")
  @Nullable Path output;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    new Targets(terminal, List.of(define)).refuseToOverwrite(output);
    DefineFile file = Targets.define(terminal, define);
    if (file.xml().stylesheet() != null && Rendering.stylesheetOf(file).isEmpty()) {
      terminal
          .err()
          .println(
              "lsp: The stylesheet that "
                  + define
                  + " names is not there, so the built-in one is used.");
    }
    try {
      terminal.write(output, Rendering.html(file, Rendering.LIMIT).getBytes(UTF_8));
    } catch (IOException e) {
      throw new CannotCheckException(String.valueOf(e.getMessage()));
    }
  }
}
