package org.definelsp.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.definelsp.standards.Release;
import org.definelsp.standards.ReleaseId;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.FolderShelf;
import org.definelsp.workspace.TerminologyCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lsp terminology}. */
@Command(
    name = "terminology",
    description = "Shows, downloads or imports NCI terminology releases.")
final class TerminologyCommand {
  private static final String ARCHIVE = "https://evs.nci.nih.gov/ftp1/CDISC";

  private static final long LARGEST = 128 << 20;

  private final Terminal terminal;

  TerminologyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "list", description = "Lists the releases that are installed.")
  void list(
      @Option(
              names = "--terminology",
              paramLabel = "DIR",
              description = "A further folder of releases.")
          @Nullable Path folder) {
    List<Path> folders = new ArrayList<>(terminal.terminologyFolders(folder));
    folders.add(cache().folder());
    Map<ReleaseId, Path> files = new FolderShelf(folders).files();
    files.forEach((id, file) -> terminal.out().printf(Locale.ROOT, "%-22s %s%n", id.title(), file));
    if (files.isEmpty()) {
      terminal
          .out()
          .println(
              "No release is installed; only the small built-in codelists are checked. Get one with"
                  + " \"lsp terminology get sdtm DATE\".");
    }
  }

  @Command(
      name = "add",
      description = "Imports releases from NCI's text or ODM XML, plain or gzipped.")
  void add(
      @Parameters(paramLabel = "FILE", arity = "1..*") List<Path> files,
      @Option(
              names = "--as",
              paramLabel = "RELEASE",
              description = "Such as sdtm-2025-03-28, where the file's name does not say.")
          @Nullable String release) {
    for (Path file : files) {
      try {
        added(
            cache()
                .add(
                    terminal.resolve(file),
                    release == null
                        ? ReleaseId.in(String.valueOf(file.getFileName()))
                        : Optional.of(release(release, release))));
      } catch (IOException e) {
        throw new CannotCheckException("import", file, e);
      }
    }
  }

  @Command(name = "get", description = "Downloads a release from NCI.")
  void get(
      @Parameters(paramLabel = "PRODUCT", description = "sdtm, send or adam.") String product,
      @Parameters(paramLabel = "DATE", description = "Such as 2025-03-28.") String date,
      @Option(
              names = "--from",
              paramLabel = "URL",
              description = "A mirror of NCI's CDISC folder; also DEFINE_LSP_TERMINOLOGY_URL.")
          @Nullable String mirror) {
    ReleaseId id = release(product, date);
    String base =
        mirror != null
            ? mirror
            : terminal.environment().getOrDefault("DEFINE_LSP_TERMINOLOGY_URL", ARCHIVE);
    URI address =
        URI.create(
            Download.base(base)
                + "/"
                + (id.product().equals("CDASH") ? "SDTM" : id.product())
                + "/Archive/"
                + id.product()
                + "%20Terminology%20"
                + id.date()
                + ".txt");
    try {
      new Download(address, terminal.environment(), LARGEST)
          .into(".part", terminal, file -> added(cache().add(file, Optional.of(id))));
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot get "
              + id.title()
              + ": "
              + CannotCheckException.reason(e)
              + "."
              + id.previousKnownDate()
                  .filter(day -> id.isDoubtful())
                  .map(day -> " The last known release before that day is of " + day + ".")
                  .orElse("")
              + " A file that you download yourself can be imported with \"lsp terminology add"
              + " FILE\".");
    }
  }

  private static ReleaseId release(String product, String date) {
    return new ReleaseId(
        ReleaseId.productIn(product)
            .orElseThrow(
                () ->
                    new CannotCheckException(
                        Words.quote(product)
                            + " names none of "
                            + Words.and(ReleaseId.PRODUCTS)
                            + ".")),
        ReleaseId.dateIn(date)
            .orElseThrow(
                () ->
                    new CannotCheckException(
                        Words.quote(date) + " has no date such as 2025-03-28.")));
  }

  private void added(Release release) {
    terminal
        .out()
        .println(
            "Added "
                + release.id().title()
                + " with "
                + Words.count(release.codes().size(), "codelist")
                + ".");
  }

  private TerminologyCache cache() {
    return TerminologyCache.of(terminal.environment())
        .orElseThrow(
            () ->
                new CannotCheckException(
                    "There is no folder for the cache. Set DEFINE_LSP_CACHE."));
  }
}
