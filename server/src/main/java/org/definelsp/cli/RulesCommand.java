package org.definelsp.cli;

import java.util.Locale;
import org.definelsp.report.JsonReport;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lsp rules}. */
@Command(name = "rules", description = "Lists the rules.")
final class RulesCommand implements Runnable {
  private enum Format {
    TEXT,
    JSON
  }

  private final Terminal terminal;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
  private Format format = Format.TEXT;

  RulesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (format == Format.JSON) {
      terminal.out().print(JsonReport.rules(RuleBook.all()));
      return;
    }
    for (Rule rule : RuleBook.all()) {
      terminal
          .out()
          .printf(Locale.ROOT, "%-34s %-8s %s%n", rule.id(), rule.severity().id(), rule.summary());
    }
  }
}
