package org.definelsp.workspace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.definelsp.rules.Agency;
import org.definelsp.rules.Expectations;
import org.definelsp.rules.FaultLog;
import org.definelsp.rules.Faults;
import org.definelsp.rules.Findings;
import org.definelsp.rules.RuleBook;
import org.definelsp.rules.Selector;
import org.definelsp.rules.Severity;
import org.definelsp.rules.tool.ConfigInvalid;
import org.definelsp.schema.Schemas;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideImport;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Iso8601;
import org.definelsp.standards.Model;
import org.definelsp.standards.ReleaseId;
import org.definelsp.study.FileKind;
import org.definelsp.study.Place;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Words;

/**
 * Reads {@code define-lsp.yaml}. A setting that is wrong is reported, and the others still hold.
 */
final class SettingsReader {
  static final List<String> KEYS =
      List.of(
          "version",
          "standard",
          "agency",
          "tcg",
          "studyStart",
          "releases",
          "terminology",
          "schemas",
          "guides",
          "schematron",
          "rules",
          "select",
          "ignore",
          "severities",
          "files",
          "encoding",
          "studies",
          "columns",
          "sheets",
          "explained");

  private final Findings problems = new Findings(ConfigInvalid.ID);
  private final Inputs inputs = new Inputs();
  private final Shared shared;
  private final Overrides overrides;
  private final Path folder;
  private final Yaml root;

  /** What all configurations of a workspace have in common. */
  record Shared(Overrides overrides, SchemaFolders schemas, FaultLog log) {}

  private SettingsReader(Source source, Shared shared) {
    this.shared = shared;
    this.overrides = shared.overrides();
    this.folder = Objects.requireNonNullElse(source.path().getParent(), source.path());
    this.root =
        source.text().isEmpty()
            ? new Yaml(source, null, "", problems)
            : Yaml.parse(source, problems);
  }

  static Settings read(Optional<Source> config, Shared shared) {
    return new SettingsReader(
            config.orElseGet(() -> Source.of(Path.of(Configurations.NAME), "")), shared)
        .settings(config);
  }

  /** The defaults, for a configuration that cannot be read. */
  static Settings instead(Path config, String cause, Shared shared) {
    SettingsReader reader = new SettingsReader(Source.of(config, ""), shared);
    reader.problems.report(
        ConfigInvalid.UNREADABLE, StudyCheck.startOf(config), config.getFileName(), cause);
    return reader.settings(Optional.empty());
  }

  private Settings settings(Optional<Source> config) {
    root.allow(KEYS);
    Optional<String> unused =
        root.get("version")
            .as(
                text -> Optional.of(text).filter("1"::equals),
                "1, the only format that this release of Define LSP reads");
    Optional<Path> configured = existing(root.get("schemas"));
    Optional<Path> schemas = overrides.schemas().or(() -> configured);
    schemas.ifPresent(path -> inputs.folder(path, SchemaFolders::isSchema));
    Map<Glob, Optional<FileKind>> kinds = new LinkedHashMap<>();
    // A standard's table has the columns of a spec.
    root.get("guides")
        .items()
        .forEach(
            guide -> {
              if (guide.isText()) {
                kinds.put(new Glob(folder, guide.text().orElse("")), Optional.empty());
              }
            });
    for (Map.Entry<Yaml, Yaml> entry : root.get("files").entries()) {
      entry
          .getValue()
          .oneOf(List.of("define", "ts", "spec", "dataset", "ignore"))
          .ifPresent(
              kind ->
                  kinds.put(
                      new Glob(folder, entry.getValue().name()),
                      Arrays.stream(FileKind.values())
                          .filter(each -> each.id().equals(kind))
                          .findFirst()));
    }
    Map<Glob, Charset> encodings = encodings();
    List<List<Path>> studies =
        root.get("studies").items().stream()
            .map(study -> study.items().stream().flatMap(each -> existing(each).stream()).toList())
            .toList();
    // They come first, since the policy may name their rules.
    List<RuleSet> ruleSets = ruleSets();
    return new Settings(
        config,
        expectations(encodings),
        schemas.map(shared.schemas()::in).orElse(Schemas.BUILT_IN),
        policy(),
        kinds,
        encodings,
        studies,
        SheetSettings.read(root),
        root.get("schematron").items().stream().flatMap(each -> existing(each).stream()).toList(),
        ruleSets,
        inputs,
        Stream.concat(
                problems.all().stream(), ruleSets.stream().flatMap(set -> set.problems().stream()))
            .toList());
  }

  private List<RuleSet> ruleSets() {
    List<Path> paths = new ArrayList<>(overrides.rules());
    root.get("rules").items().forEach(each -> existing(each).ifPresent(paths::add));
    for (Path path : paths) {
      inputs.folder(path, RuleTexts::isYaml);
      RuleTexts.filesOf(path).forEach(inputs::file);
    }
    overrides
        .installed()
        .ifPresent(
            cache -> {
              inputs.file(cache.folder());
              paths.addAll(cache.sets());
            });
    return paths.stream().distinct().map(RuleSet::of).toList();
  }

  private Map<Glob, Charset> encodings() {
    Map<Glob, Charset> encodings = new LinkedHashMap<>();
    for (Map.Entry<Yaml, Yaml> entry : root.get("encoding").entries()) {
      entry
          .getValue()
          .as(SettingsReader::charset, "an encoding such as UTF-8, windows-1250, Shift_JIS or GBK")
          .ifPresent(charset -> encodings.put(new Glob(folder, entry.getValue().name()), charset));
    }
    return encodings;
  }

  private static Optional<Charset> charset(String name) {
    try {
      // Those that Java can only read are guessers, and no fix could be written in them.
      return Optional.of(Charset.forName(name)).filter(Charset::canEncode);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Expectations expectations(Map<Glob, Charset> encodings) {
    Guides guides = guides(encodings);
    Yaml standard = root.get("standard");
    Optional<GuideId> configured =
        standard.isAbsent()
            ? Optional.empty()
            : standard.as(name -> known(name, guides), Words.or(guides.ids()));
    overrides
        .standard()
        .filter(id -> known(id.id(), guides).isEmpty())
        .ifPresent(
            id -> {
              throw new CannotCheckException(
                  "There is no table of "
                      + id.title()
                      + ". The standards are "
                      + Words.and(guides.ids())
                      + ".");
            });
    Map<Model, String> releases = new EnumMap<>(Model.class);
    root.get("releases").allow(List.of("sdtm", "send", "adam"));
    for (Model model : Model.values()) {
      date(root.get("releases").get(model.name().toLowerCase(Locale.ROOT)))
          .ifPresent(day -> releases.put(model, day.toString()));
    }
    List<Path> shelves = new ArrayList<>(overrides.terminology());
    existing(root.get("terminology")).ifPresent(shelves::add);
    overrides.cache().ifPresent(shelves::add);
    shelves.forEach(shelf -> inputs.folder(shelf, name -> ReleaseId.in(name).isPresent()));
    return new Expectations(
        overrides.standard().or(() -> configured),
        root.get("agency").oneOf(List.of("fda", "pmda")).filter("pmda"::equals).isPresent()
            ? Agency.PMDA
            : Agency.FDA,
        root.get("tcg").oneOf(List.of("current", "4.3")).filter("4.3"::equals).isPresent(),
        date(root.get("studyStart")),
        releases,
        guides,
        new FolderShelf(shelves));
  }

  private static Optional<GuideId> known(String name, Guides guides) {
    return GuideId.parse(name).filter(id -> id.version().isEmpty() || guides.has(id));
  }

  private Guides guides(Map<Glob, Charset> encodings) {
    Map<GuideId, Map<String, Domain>> added = new HashMap<>();
    for (Yaml entry : root.get("guides").items()) {
      for (Path file : existing(entry).stream().toList()) {
        inputs.file(file);
        Faults.of(() -> addGuides(entry, file, encodings, added))
            .ifPresent(
                fault -> {
                  shared.log().note(file, fault);
                  unreadable(entry, file, Faults.cause(fault));
                });
      }
    }
    return added.isEmpty() ? Guides.BUILT_IN : new Guides(added);
  }

  private void addGuides(
      Yaml entry,
      Path file,
      Map<Glob, Charset> encodings,
      Map<GuideId, Map<String, Domain>> added) {
    try {
      GuideImport.read(
              Source.decode(file, Files.readAllBytes(file), Settings.entryFor(encodings, file)))
          .forEach(
              (id, domains) -> added.computeIfAbsent(id, first -> new HashMap<>()).putAll(domains));
    } catch (IOException e) {
      unreadable(entry, file, CannotCheckException.reason(e));
    } catch (GuideImport.UnreadableException e) {
      problems.report(
          ConfigInvalid.INVALID_GUIDE,
          entry.location(),
          file.getFileName(),
          String.valueOf(e.getMessage()));
    }
  }

  private void unreadable(Yaml entry, Path file, String cause) {
    problems.report(ConfigInvalid.UNREADABLE_GUIDE, entry.location(), file.getFileName(), cause);
  }

  private Policy policy() {
    List<Selector> ignore = new ArrayList<>(overrides.ignore());
    root.get("ignore").items().forEach(each -> selector(each).ifPresent(ignore::add));
    List<Selector> select =
        root.get("select").items().stream().flatMap(each -> selector(each).stream()).toList();
    Map<Selector, Severity> severities = new LinkedHashMap<>();
    for (Map.Entry<Yaml, Yaml> entry : root.get("severities").entries()) {
      selector(entry.getKey())
          .ifPresent(
              rule ->
                  entry
                      .getValue()
                      .oneOf(List.of("error", "warning", "info", "off"))
                      .ifPresent(
                          level ->
                              Severity.of(level)
                                  .ifPresentOrElse(
                                      severity -> severities.put(rule, severity),
                                      () -> ignore.add(rule))));
    }
    return new Policy(
        overrides.select().isEmpty() ? select : overrides.select(),
        ignore,
        severities,
        root.get("explained").items().stream()
            .flatMap(entry -> explanation(entry).stream())
            .toList());
  }

  private Optional<Explanation> explanation(Yaml entry) {
    entry.allow(List.of("rule", "dataset", "variable", "codelist", "file", "contains", "reason"));
    Function<String, String> text = key -> entry.get(key).text().orElse("");
    Location at = entry.get("rule").isAbsent() ? entry.location() : entry.get("rule").location();
    String reason = text.apply("reason");
    if (entry.get("rule").isAbsent() || reason.isEmpty()) {
      problems.report(ConfigInvalid.INCOMPLETE_EXPLANATION, at);
      return Optional.empty();
    }
    if (reason.equals(Explanation.PLACEHOLDER)) {
      problems
          .report(ConfigInvalid.UNWRITTEN_REASON, entry.get("reason").location())
          .about(text.apply("rule"));
    }
    return selector(entry.get("rule"))
        .map(
            rule ->
                new Explanation(
                    rule,
                    new Place(
                        text.apply("dataset"), text.apply("variable"), text.apply("codelist")),
                    entry.get("file").text().map(glob -> new Glob(folder, glob)),
                    text.apply("contains"),
                    reason,
                    at,
                    entry.location()));
  }

  private Optional<Selector> selector(Yaml value) {
    return value
        .text()
        .map(Selector::new)
        .filter(
            selector -> {
              if (!selector.isKnown()) {
                problems
                    .report(
                        ConfigInvalid.UNKNOWN_RULE, value.location(), Words.quote(selector.text()))
                    .hint(() -> RuleBook.suggestion(selector.text()));
              }
              return selector.isKnown();
            });
  }

  private static Optional<LocalDate> date(Yaml value) {
    return value.as(Iso8601::day, "a date such as 2025-03-28");
  }

  private Optional<Path> existing(Yaml value) {
    return value.as(
        text -> {
          try {
            Path path = folder.resolve(text.replace('\\', '/')).normalize();
            inputs.presence(path);
            return Optional.of(path).filter(Files::exists);
          } catch (InvalidPathException e) {
            return Optional.empty();
          }
        },
        "a path that exists, from the folder of this file");
  }
}
