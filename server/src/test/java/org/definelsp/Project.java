package org.definelsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.workspace.Folders;
import org.definelsp.workspace.Overrides;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.junit.jupiter.api.Assumptions;

/** The folders that tests read. */
public final class Project {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  public static final Path FIXTURES = ROOT.resolve("server/src/test/resources/fixtures");
  public static final Path STUDY = ROOT.resolve("examples/study");

  private Project() {}

  /** A path in the shared material. Without it the test is skipped, or fails if CI=true. */
  public static Path shared(String name) {
    Path path = ROOT.resolveSibling("shared").resolve(name);
    require(Files.exists(path), "needs ../shared/" + name);
    return path;
  }

  public static void require(boolean available, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(available).as(what).isTrue();
    } else if (!available) {
      System.out.println("Skipped: " + what);
      Assumptions.abort(what);
    }
  }

  public static List<Path> filesIn(Path folder) {
    return Folders.walk(
        folder,
        Integer.MAX_VALUE,
        (path, e) -> {
          throw new UncheckedIOException(e);
        });
  }

  public static Source read(Path file) {
    try {
      return Source.decode(file, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The findings of one file, as it is on disk. */
  public static List<Finding> check(Path file) {
    return new Workspace(Overrides.NONE).check(List.of(file), Snapshot.DISK, () -> {}).findings();
  }

  /** The findings of a text, which need not be on disk. */
  public static List<Finding> check(Source source) {
    return new Workspace(Overrides.NONE)
        .check(List.of(source.path()), Snapshot.DISK.with(source), () -> {})
        .findings();
  }

  /** All that a user can see of findings, in a form to compare. */
  public static List<String> describe(List<Finding> findings) {
    return findings.stream()
        .map(
            finding ->
                String.join(
                    " ",
                    finding.rule(),
                    finding.severity().id(),
                    finding.aliases().toString(),
                    finding.location().describe(),
                    finding.message(),
                    places(finding).map(Location::span).toList().toString(),
                    finding.fixes().stream()
                        .flatMap(fix -> fix.edits().stream())
                        .map(edit -> edit.span() + edit.text())
                        .toList()
                        .toString()))
        .toList();
  }

  /** Every place that the findings stand for, with the folded ones. */
  public static Stream<Location> places(Finding finding) {
    return Stream.concat(
        Stream.of(finding.location()),
        finding.isFolded()
            ? finding.related().stream().map(Finding.Related::location)
            : Stream.empty());
  }

  /** Copies the files of a folder into another, and returns that. */
  public static Path copy(Path from, Path to) throws IOException {
    for (Path file : filesIn(from)) {
      Path target = to.resolve(from.relativize(file));
      Files.createDirectories(target.getParent());
      Files.write(target, Files.readAllBytes(file));
    }
    return to;
  }

  /** Writes a define.xml that is within the limits, but has five million attributes. */
  public static Path tooLargeFor256Megabytes(Path file) throws IOException {
    String sound = Files.readString(STUDY.resolve("define.xml"));
    String filler =
        "<x a='1' b='2' c='3' d='4' e='5' f='6' g='7' h='8' i='9' j='0'/>".repeat(500_000);
    return Files.writeString(
        file, sound.replace("</MetaDataVersion>", filler + "</MetaDataVersion>"));
  }

  /** Replaces the first occurrence of a text, which must be there. */
  public static void replace(Path file, String old, String typed) throws IOException {
    String text = Files.readString(file);
    assertThat(text.contains(old)).as("%s has %s", file.getFileName(), old).isTrue();
    Files.writeString(file, text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(typed)));
  }
}
