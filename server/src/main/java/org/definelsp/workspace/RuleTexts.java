package org.definelsp.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.definelsp.records.RuleFile;
import org.definelsp.study.Ectd;
import org.definelsp.text.Lines;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;

/** Finds the texts of the rule files in a YAML file, a folder or a zip. */
final class RuleTexts {
  private static final int LARGEST = 1 << 20;
  private static final int MOST_IN_ALL = 64 << 20;

  /**
   * @param name its path in the set
   * @param source has the path of the zip, if it is in one
   * @param fault why it could not be read, or empty
   */
  record Text(String name, Source source, boolean packed, String fault) {
    RuleFile parse() {
      return fault.isEmpty()
          ? RuleFile.read(name, source.text())
          : new RuleFile(List.of(), List.of(new RuleFile.Problem(1, fault)));
    }

    Location locate(int line) {
      if (packed) {
        return StudyCheck.startOf(source.path());
      }
      Lines lines = source.lines();
      int index = Math.min(line - 1, lines.lineOf(source.text().length()));
      return source.at(new Span(lines.start(index), lines.end(index)));
    }
  }

  private RuleTexts() {}

  static boolean isYaml(String name) {
    return name.matches("(?i).*\\.ya?ml") && !name.endsWith(Configurations.NAME);
  }

  /** Those on disk that it is read from. */
  static List<Path> filesOf(Path path) {
    return Files.isDirectory(path)
        ? Folders.walk(path, Integer.MAX_VALUE, (folder, e) -> {}).stream()
            .filter(file -> isYaml(Ectd.name(file)))
            .toList()
        : List.of(path);
  }

  static List<Text> in(Path path) throws IOException {
    if (!Files.isDirectory(path) && !Ectd.name(path).endsWith(".zip")) {
      return List.of(ofFile(String.valueOf(path.getFileName()), path));
    }
    List<Text> all =
        Files.isDirectory(path)
            ? filesOf(path).stream()
                .map(
                    file ->
                        ofFile(
                            path.getFileName()
                                + "/"
                                + path.relativize(file).toString().replace('\\', '/'),
                            file))
                .toList()
            : inZip(path);
    // CDISC's repositories hold drafts and other YAML too.
    boolean ofCdisc =
        all.stream()
            .anyMatch(text -> text.name.matches("(.*/)?(Published|rules)/CORE-[0-9]{6}/[^/]+"));
    List<Text> meant =
        all.stream()
            .filter(text -> !text.fault.isEmpty() || RuleFile.looksMeant(text.source.text()))
            .filter(
                text ->
                    !ofCdisc
                        || !(text.name.contains("Unpublished/")
                            || RuleFile.isDraft(text.source.text())))
            .sorted(Comparator.comparing(Text::name))
            .toList();
    if (meant.isEmpty()) {
      throw new IOException("it has no YAML file with a rule");
    }
    return meant;
  }

  private static Text ofFile(String name, Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      return text(name, file, input, false);
    } catch (IOException e) {
      return new Text(name, Source.of(file, ""), false, CannotCheckException.reason(e));
    }
  }

  private static Text text(String name, Path path, InputStream input, boolean packed)
      throws IOException {
    byte[] bytes = input.readNBytes(LARGEST + 1);
    return bytes.length > LARGEST
        ? new Text(name, Source.of(path, ""), packed, "it is larger than 1 MB")
        : new Text(name, Source.decode(path, bytes), packed, "");
  }

  private static List<Text> inZip(Path path) throws IOException {
    List<Text> texts = new ArrayList<>();
    long size = 0;
    // A name that is not UTF-8, as Windows writes them, is then no error.
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      boolean cached = RuleCache.made(zip);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replace('\\', '/');
        if (cached
            ? !name.equals(RuleCache.MARK)
            : isYaml(name) && !name.matches("(.*/)?(\\.[^./]|__MACOSX).*")) {
          try (InputStream input = zip.getInputStream(entry)) {
            texts.add(text(name, path, input, true));
          }
          size += texts.get(texts.size() - 1).source.text().length() + name.length();
          if (size > MOST_IN_ALL) {
            throw new IOException("it unpacks to more than 64 MB of rules");
          }
        }
      }
    } catch (ZipException e) {
      throw new IOException("it is no zip file, or a damaged one", e);
    }
    return texts;
  }
}
