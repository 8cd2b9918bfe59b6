package org.definelsp.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lsp explain}. */
@Command(name = "explain", description = "Shows a rule's page.")
final class ExplainCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "ID", description = "A rule's id, or a published id such as DD0016.")
  String id = "";

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<Rule> rules = RuleBook.find(id);
    if (rules.isEmpty()) {
      throw new CannotCheckException(
          "No rule has the id "
              + Words.quote(id)
              + "."
              + RuleBook.suggestion(id)
              + " \"lsp rules\" lists them all.");
    }
    terminal.out().print(rules.stream().map(Rule::page).collect(Collectors.joining("\n")));
  }
}
