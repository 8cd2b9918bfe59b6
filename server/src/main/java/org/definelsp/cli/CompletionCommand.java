package org.definelsp.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code lsp completion}. */
@Command(
    name = "completion",
    description = "Prints completion for bash and zsh: source <(lsp completion)")
final class CompletionCommand implements Runnable {
  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().printf("%s", AutoComplete.bash("lsp", spec.root().commandLine()));
  }
}
