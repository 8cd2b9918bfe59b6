package org.definelsp.cli;

import java.util.concurrent.Callable;
import org.definelsp.lsp.DefineServer;
import org.definelsp.workspace.Overrides;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lsp serve}. */
@Command(name = "serve", description = "Runs the language server on standard input and output.")
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--stdio",
      description = "Accepted because editors pass it; there is no other transport.")
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  long clientProcessId;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // Standard output belongs to the protocol; a library that prints must not reach it.
    System.setOut(terminal.err());
    return DefineServer.serve(System.in, terminal.out(), Overrides.NONE, Main.version());
  }
}
