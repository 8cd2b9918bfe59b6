package org.definelsp.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.definelsp.standards.Release;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.ReleaseReader;

/** The user's own folder of terminology releases, which every study shares. */
public record TerminologyCache(Path folder) {
  /** Where the system keeps such things, unless DEFINE_LSP_CACHE says otherwise. */
  public static Optional<TerminologyCache> of(Map<String, String> environment) {
    Function<String, Optional<Path>> path =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    return path.apply("DEFINE_LSP_CACHE")
        .or(
            () ->
                path.apply("XDG_CACHE_HOME")
                    .or(() -> path.apply("LOCALAPPDATA"))
                    .or(() -> path.apply("HOME").map(home -> home.resolve(".cache")))
                    .map(base -> base.resolve("define-lsp")))
        .map(base -> new TerminologyCache(base.toAbsolutePath().resolve("terminology")));
  }

  /** Reads a release in any of NCI's layouts, and keeps it in the cache's own. */
  public Release add(Path file, Optional<ReleaseId> id) throws IOException {
    Release release = ReleaseReader.read(file, id);
    Files.createDirectories(folder);
    AtomicFiles.write(
        folder.resolve(release.id().product() + "-" + release.id().date() + ".tsv"),
        release.text().getBytes(UTF_8));
    return release;
  }
}
