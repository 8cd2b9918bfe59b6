package org.definelsp.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.definelsp.report.JsonReport;
import org.definelsp.rules.OpenRules;
import org.definelsp.rules.Rule;
import org.definelsp.rules.RuleBook;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.RuleCache;
import org.definelsp.workspace.RuleSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lsp rules}. */
@Command(name = "rules", description = "Lists the rules, or installs a set of CDISC's open rules.")
final class RulesCommand implements Runnable {
  private static final String GITHUB = "https://github.com";

  /** A commit that the engine was tested with, and the number of its published rules. */
  private record Pin(String archive, int rules) {}

  private static final Map<String, Pin> PINNED =
      Map.of(
          "sdtm", new Pin("verisianHQ/core-contributor/archive/69617d3.zip", 585),
          "send", new Pin("cdisc-org/cdisc-open-rules/archive/618ab81.zip", 279));

  /** The repositories hold the rules' test data too. */
  private static final long LARGEST = 2L << 30;

  private enum Format {
    TEXT,
    JSON
  }

  private final Terminal terminal;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
  private Format format = Format.TEXT;

  @Mixin RuleOptions sets = new RuleOptions();

  RulesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<Rule> rules = new ArrayList<>(RuleBook.all());
    List<RuleSet> open = sets.read(terminal, Optional.empty());
    open.forEach(this::tellProblems);
    open.stream()
        .flatMap(set -> set.rules().stream())
        .map(OpenRules::idOf)
        .distinct()
        .sorted()
        .map(RuleBook::rule)
        .forEach(rules::add);
    if (format == Format.JSON) {
      terminal.out().print(JsonReport.rules(rules));
      return;
    }
    for (Rule rule : rules) {
      terminal
          .out()
          .printf(Locale.ROOT, "%-34s %-8s %s%n", rule.id(), rule.severity().id(), rule.summary());
    }
  }

  @Command(
      name = "get",
      description = "Downloads CDISC's open rules, which then run in every check.")
  void get(
      @Parameters(
              paramLabel = "SET",
              arity = "0..2",
              description = "sdtm or send. The default is both.")
          @Nullable List<String> names,
      @Option(
              names = "--from",
              paramLabel = "URL",
              description = "A mirror of github.com; also DEFINE_LSP_RULES_URL.")
          @Nullable String mirror) {
    String base =
        Download.base(
            mirror != null
                ? mirror
                : terminal.environment().getOrDefault("DEFINE_LSP_RULES_URL", GITHUB));
    for (String written : names == null ? List.of("sdtm", "send") : names) {
      String name = written.toLowerCase(Locale.ROOT).replaceFirst("ig$", "");
      Pin pin = PINNED.get(name);
      if (pin == null) {
        throw new CannotCheckException(
            Words.quote(written) + " is no set of CDISC's open rules; those are sdtm and send.");
      }
      try {
        new Download(URI.create(base + "/" + pin.archive()), terminal.environment(), LARGEST)
            .into(
                ".zip",
                terminal,
                file -> {
                  requireNoWorse(file, cache().fileFor(name), pin);
                  RuleSet set = cache().add(file, name);
                  added(set);
                  if (set.rules().size() != pin.rules()) {
                    terminal
                        .err()
                        .println(
                            "lsp: The published set has "
                                + pin.rules()
                                + " rules, so this download is another. Look at where it came"
                                + " from.");
                  }
                });
      } catch (IOException e) {
        throw new CannotCheckException(
            "Cannot get the "
                + name
                + " rules: "
                + CannotCheckException.reason(e)
                + ". A zip that you download yourself can be imported with \"lsp rules add"
                + " FILE\".");
      }
    }
  }

  /** The published set is not replaced by another. */
  private static void requireNoWorse(Path download, Path installed, Pin pin) throws IOException {
    if (Files.exists(installed)
        && RuleSet.of(installed).rules().size() == pin.rules()
        && RuleSet.of(download).rules().size() != pin.rules()) {
      throw new IOException("the download is not the published set, which is installed already");
    }
  }

  @Command(
      name = "add",
      description =
          "Imports a YAML file, a folder or a zip of rules, which then run in every check.")
  void add(
      @Parameters(paramLabel = "PATH", arity = "1..*") List<Path> paths,
      @Option(names = "--force", description = "Replaces an installed set of the same name.")
          boolean force) {
    for (Path path : paths) {
      Path from = terminal.existing(path, "set of rules");
      // A leading full stop would hide the set.
      String name = String.valueOf(from.getFileName()).replaceAll("(?i)^\\.+|\\.(zip|ya?ml)$", "");
      if (!force && Files.exists(cache().fileFor(name))) {
        throw new CannotCheckException(
            "A set named " + Words.quote(name) + " is installed already; --force replaces it.");
      }
      try {
        added(cache().add(from, name));
      } catch (IOException e) {
        throw new CannotCheckException("import", path, e);
      }
    }
  }

  private void added(RuleSet set) {
    tellProblems(set);
    terminal
        .out()
        .println(
            Words.oneLine(
                "Added "
                    + Words.count(set.rules().size(), "rule")
                    + " as "
                    + cache().folder().resolve(set.name())
                    + ". Delete that file to remove them."));
  }

  private void tellProblems(RuleSet set) {
    set.problems().forEach(problem -> terminal.err().println("lsp: " + problem.message()));
  }

  private RuleCache cache() {
    return RuleCache.of(terminal.environment())
        .orElseThrow(
            () ->
                new CannotCheckException(
                    "There is no folder for the cache. Set DEFINE_LSP_CACHE."));
  }
}
