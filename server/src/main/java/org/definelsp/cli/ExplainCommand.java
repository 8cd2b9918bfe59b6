package org.definelsp.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.definelsp.rules.Catalog;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lsp explain}. */
@Command(name = "explain", description = "Shows a rule's page.")
final class ExplainCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "ID", description = "A rule's id, or a published id such as DD0016.")
  String id = "";

  @Mixin RuleOptions sets = new RuleOptions();

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (Catalog.find(id).isEmpty()) {
      List<RuleSet> unused = sets.read(terminal, Optional.empty());
    }
    List<Rule> rules = RuleBook.find(id);
    if (rules.isEmpty() && id.matches("(?i)core-[0-9]{6}")) {
      throw new CannotCheckException(
          "No set at hand has "
              + id
              + ". Install CDISC's with \"lsp rules get\", or name one with --rules.");
    }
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
