package org.definelsp.workspace;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.Expectations;
import org.definelsp.rules.Finding;
import org.definelsp.schema.Schemas;
import org.definelsp.study.FileKind;
import org.definelsp.study.spec.SheetFinder;
import org.definelsp.text.Source;

/**
 * How the files under one configuration are checked.
 *
 * @param config the configuration's text; empty where there is none
 * @param studies each is a list of folders whose files are one study
 * @param inputs the other files and folders that it names
 * @param problems what is wrong with the configuration
 */
record Settings(
    Optional<Source> config,
    Expectations expectations,
    Schemas schemas,
    Policy policy,
    Map<Glob, Optional<FileKind>> kinds,
    Map<Glob, Charset> encodings,
    List<List<Path>> studies,
    SheetFinder sheets,
    List<Path> schematron,
    List<RuleSet> ruleSets,
    Inputs inputs,
    List<Finding> problems) {
  boolean excludes(Path path) {
    return entryFor(kinds, path).filter(Optional::isEmpty).isPresent();
  }

  Optional<FileKind> kindOf(Path path) {
    return entryFor(kinds, path).flatMap(kind -> kind);
  }

  Optional<Charset> encodingOf(Path path) {
    return entryFor(encodings, path);
  }

  static <T> Optional<T> entryFor(Map<Glob, T> byPattern, Path path) {
    return byPattern.entrySet().stream()
        .filter(entry -> entry.getKey().matches(path))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
