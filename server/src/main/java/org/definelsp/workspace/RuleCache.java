package org.definelsp.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.definelsp.Internal;
import org.definelsp.records.RuleFile;
import org.definelsp.study.Ectd;

/**
 * The user's own folder of rule sets, which run on every study. Each is a zip of its YAML files.
 */
@Internal
public record RuleCache(Path folder) {
  static final String MARK = "define-lsp-rules.txt";
  private static final String FORMAT = "define-lsp rules 1";

  /** Beside the terminology. */
  public static Optional<RuleCache> of(Map<String, String> environment) {
    return TerminologyCache.of(environment)
        .map(cache -> new RuleCache(cache.folder().resolveSibling("rules")));
  }

  public List<Path> sets() {
    return Files.isDirectory(folder)
        ? Folders.walk(folder, 1, (entry, e) -> {}).stream()
            .filter(file -> Ectd.name(file).endsWith(".zip"))
            .toList()
        : List.of();
  }

  public Path fileFor(String name) {
    return folder.resolve(name + ".zip");
  }

  /** Copies the rule files of a file, a folder or a zip. */
  public RuleSet add(Path from, String name) throws IOException {
    List<RuleTexts.Text> texts = RuleTexts.in(from);
    if (texts.stream().allMatch(text -> text.parse().rules().isEmpty())) {
      RuleFile.Problem first = texts.get(0).parse().problems().get(0);
      throw new IOException(
          "it has no rule that can run; in line "
              + first.line()
              + " of "
              + texts.get(0).name()
              + ", "
              + first.cause());
    }
    Files.createDirectories(folder);
    AtomicFiles.write(
        fileFor(name),
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          put(zip, MARK, FORMAT + "\n");
          for (RuleTexts.Text text : texts) {
            put(zip, text.name(), text.source().text());
          }
          zip.finish();
        });
    return RuleSet.of(fileFor(name));
  }

  private static void put(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(UTF_8));
  }

  /** Whether a zip is one of the cache, all of whose files were chosen as rules. */
  static boolean made(ZipFile zip) throws IOException {
    ZipEntry mark = zip.getEntry(MARK);
    if (mark != null) {
      try (InputStream input = zip.getInputStream(mark)) {
        if (!new String(input.readNBytes(100), UTF_8).strip().equals(FORMAT)) {
          throw new IOException("it is not in a format that this version of Define LSP reads");
        }
      }
    }
    return mark != null;
  }
}
