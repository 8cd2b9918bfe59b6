package org.definelsp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.RuleBook;
import org.definelsp.rules.Selector;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Guides;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.RuleCache;
import org.definelsp.workspace.RuleSet;
import org.definelsp.workspace.TerminologyCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads a study. */
final class StudyOptions {
  @Option(
      names = "--standard",
      paramLabel = "NAME",
      description = "Such as sdtmig-3.4, sendig-3.1 or adamig-1.3; goes before what a file says.")
  @Nullable String standard;

  @Option(
      names = "--terminology",
      paramLabel = "DIR",
      description = "A folder of NCI terminology releases; also DEFINE_LSP_TERMINOLOGY.")
  @Nullable Path terminology;

  @Option(
      names = "--schemas",
      paramLabel = "DIR",
      description = "Validates with CDISC's own schemas from this folder.")
  @Nullable Path schemas;

  @Mixin RuleOptions rules = new RuleOptions();

  @Option(
      names = "--select",
      paramLabel = "ID",
      split = ",",
      description = "Only these rule ids, prefixes or published ids.")
  List<String> select = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "ID",
      split = ",",
      description = "Not these rule ids, prefixes or published ids.")
  List<String> ignore = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The default is the nearest define-lsp.yaml.")
  @Nullable Path config;

  /** The server must start whatever its environment names, and says later what went unchecked. */
  Overrides lenient(Terminal terminal) {
    // A selector may name a rule of a set.
    if (!Stream.concat(select.stream(), ignore.stream())
        .allMatch(id -> new Selector(id.strip()).isKnown())) {
      List<RuleSet> unused = rules.read(terminal, Optional.ofNullable(config));
    }
    return new Overrides(
        Optional.ofNullable(config).map(file -> terminal.existing(file, "configuration")),
        Optional.ofNullable(schemas).map(terminal::resolve),
        Optional.ofNullable(standard).map(StudyOptions::guide),
        terminal.terminologyFolders(terminology),
        TerminologyCache.of(terminal.environment()).map(TerminologyCache::folder),
        selectors(select),
        selectors(ignore),
        rules.named(terminal),
        RuleCache.of(terminal.environment()));
  }

  Overrides overrides(Terminal terminal) {
    Overrides overrides = lenient(terminal);
    overrides.terminology().forEach(folder -> terminal.existing(folder, "terminology folder"));
    if (overrides
        .config()
        .filter(file -> Files.isDirectory(file) || !Files.isReadable(file))
        .isPresent()) {
      throw new CannotCheckException(
          "The configuration " + config + " is no file that can be read.");
    }
    return overrides;
  }

  static GuideId guide(String name) {
    return GuideId.parse(name)
        .orElseThrow(
            () ->
                new CannotCheckException(
                    Words.quote(name)
                        + " is no standard. The standards are "
                        + Words.and(Guides.BUILT_IN.ids())
                        + "."));
  }

  private static List<Selector> selectors(List<String> ids) {
    List<Selector> selectors = ids.stream().map(id -> new Selector(id.strip())).toList();
    selectors.stream()
        .filter(selector -> !selector.isKnown())
        .findFirst()
        .ifPresent(
            unknown -> {
              throw new CannotCheckException(
                  "No rule has the id "
                      + Words.quote(unknown.text())
                      + "."
                      + RuleBook.suggestion(unknown.text()));
            });
    return selectors;
  }
}
