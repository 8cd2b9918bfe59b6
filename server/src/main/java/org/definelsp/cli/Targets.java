package org.definelsp.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.StudyFile;
import org.definelsp.study.UnreadableFile;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.Configurations;
import org.definelsp.workspace.FileNames;
import org.definelsp.workspace.Folders;
import org.definelsp.workspace.Outcome;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The files that a command's path arguments stand for, and the names to show for them. */
final class Targets {
  private final Terminal terminal;
  private final List<Path> arguments;
  private final Map<Path, String> names = new LinkedHashMap<>();
  private final List<Path> named = new ArrayList<>();

  Targets(Terminal terminal, List<Path> given) {
    this(terminal, given, file -> false);
  }

  /** Of the files in folders, it leaves out those that pass the test. */
  Targets(Terminal terminal, List<Path> given, Predicate<Path> leftOut) {
    this.terminal = terminal;
    this.arguments = orCurrent(given);
    for (Path argument : arguments) {
      Path path = terminal.resolve(argument);
      if (Files.isDirectory(path)) {
        List<Path> brokenLinks = new ArrayList<>();
        List<Path> files =
            Folders.walk(
                path,
                Integer.MAX_VALUE,
                (entry, e) -> {
                  if (Folders.isBrokenLink(entry)) {
                    brokenLinks.add(entry);
                  } else {
                    passOver(entry, e);
                  }
                });
        Stream.concat(files.stream(), brokenLinks.stream())
            .filter(leftOut.negate())
            .forEach(
                file ->
                    names.putIfAbsent(
                        file, slashes(argument.resolve(path.relativize(file)).normalize())));
      } else if (Files.isRegularFile(path)) {
        names.putIfAbsent(path, slashes(argument));
        named.add(path);
      } else {
        throw new CannotCheckException(
            argument
                + (Files.exists(path) ? " is neither a file nor a folder." : " does not exist."));
      }
    }
  }

  static List<Path> orCurrent(List<Path> given) {
    return given.isEmpty() ? List.of(Path.of(".")) : given;
  }

  private void passOver(Path folder, IOException e) {
    terminal
        .err()
        .println(
            "lsp: The folder "
                + folder
                + " was passed over: "
                + CannotCheckException.reason(e)
                + ".");
  }

  List<Path> files() {
    return List.copyOf(names.keySet());
  }

  /**
   * A file that no argument covers, such as the configuration, is named from the current folder.
   */
  String nameOf(Path file) {
    return names.getOrDefault(
        file,
        slashes(file.startsWith(terminal.folder()) ? terminal.folder().relativize(file) : file));
  }

  private static String whyUnknown(Path file) {
    if (!Files.isReadable(file)) {
      return " cannot be read: access is denied.";
    }
    String unknown = " is not a define.xml, a Trial Summary table or a mapping spec";
    if (FileNames.isLockFile(file)) {
      return unknown + ": it is the lock file of a workbook that is open in Excel.";
    }
    if (FileNames.isProgram(file)) {
      return unknown + ": it is a program or its log.";
    }
    if (file.toFile().length() == 0) {
      return unknown + ": it is empty.";
    }
    if (Ectd.name(file).matches(".*\\.(csv|tsv|xlsx?)")) {
      return unknown
          + ". No row at its top has the headers of one; your own can be listed under columns in "
          + Configurations.NAME
          + ".";
    }
    return unknown + ".";
  }

  /** Stops the command if a named file was of no known kind, or there was nothing to check. */
  void requireRecognised(Outcome outcome, Workspace workspace) {
    Set<Path> checked = outcome.files().stream().map(StudyFile::path).collect(Collectors.toSet());
    outcome.findings().forEach(finding -> checked.add(finding.location().path()));
    outcome.skipped().forEach(file -> checked.add(file.path()));
    for (Path file : named) {
      if (Configurations.isConfiguration(file)) {
        checked.add(file);
      }
      if (!checked.contains(file) && !workspace.ignores(file, Snapshot.DISK)) {
        throw new CannotCheckException(nameOf(file) + whyUnknown(file));
      }
    }
    if (checked.isEmpty() && !named.isEmpty()) {
      throw new CannotCheckException(
          "Nothing to check: the configuration says to ignore "
              + Words.and(named.stream().map(this::nameOf).toList())
              + ".");
    }
    if (checked.isEmpty()) {
      throw new CannotCheckException(
          "Nothing to check: no define.xml, Trial Summary table or mapping spec was found in "
              + Words.or(
                  arguments.stream().map(argument -> Words.quote(argument.toString())).toList())
              + ".");
    }
  }

  /**
   * Stops the command, once its report is written, if a named file or all that there was had to be
   * skipped.
   */
  void requireChecked(Outcome outcome) {
    Set<Path> read = outcome.files().stream().map(StudyFile::path).collect(Collectors.toSet());
    List<String> causes =
        outcome.skipped().stream()
            .filter(file -> !read.contains(file.path()))
            .filter(file -> read.isEmpty() || named.contains(file.path()))
            .map(file -> nameOf(file.path()) + " was not checked: " + file.cause() + ".")
            .toList();
    if (!causes.isEmpty()) {
      throw new CannotCheckException(
          (read.isEmpty() ? "Nothing could be checked. " : "")
              + causes.get(0)
              + (causes.size() > 1
                  ? " The report names " + Words.count(causes.size() - 1, "more file") + "."
                  : ""));
    }
  }

  private static String slashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /**
   * Stops the command if its result would replace a file that it was asked to read, or any study's
   * own file. An earlier report is replaced, as scripts write theirs to one name again and again.
   */
  void refuseToOverwrite(@Nullable Path output) {
    if (output == null) {
      return;
    }
    Path file = terminal.resolve(output);
    if (named.contains(file)) {
      throw new CannotCheckException(
          output + " is one of the files to read; name another for the output.");
    }
    if (Files.isRegularFile(file) && file.toFile().length() > 0 && belongsToAStudy(file)) {
      throw new CannotCheckException(
          output + " is a study's own file and would be lost; name another for the output.");
    }
  }

  private static boolean belongsToAStudy(Path file) {
    return Configurations.isConfiguration(file)
        || Ectd.name(file).matches(".*\\.(xpt|pdf|xsl)")
        || new Workspace(Overrides.NONE)
            .read(file, Snapshot.DISK)
            .filter(read -> !(read instanceof UnreadableFile))
            .isPresent();
  }

  /** Reads a define.xml that has definitions, or stops the command. */
  static DefineFile define(Terminal terminal, Path path) {
    Optional<StudyFile> read =
        new Workspace(Overrides.NONE).read(terminal.existing(path, "file"), Snapshot.DISK);
    if (read.orElse(null) instanceof DefineFile define && define.content().isPresent()) {
      return define;
    }
    throw new CannotCheckException(
        path + " is no define.xml that can be read. \"lsp check\" tells what is wrong with it.");
  }
}
