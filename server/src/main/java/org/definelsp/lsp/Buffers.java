package org.definelsp.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.definelsp.text.Encoding;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.workbook.Draft;
import org.definelsp.workspace.Snapshot;
import org.definelsp.workspace.Workspace;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * The documents that the editor has open. Each change gives a new value.
 *
 * @param byCell the editor has a table editor, and so can be led to a cell
 */
record Buffers(Snapshot snapshot, Map<Path, Buffers.Buffer> open, boolean byCell) {
  static Buffers none(boolean byCell) {
    return new Buffers(Snapshot.DISK, Map.of(), byCell);
  }

  /** Without a draft, the workbook is read from the disk. */
  Buffers withWorkbook(String uri, Optional<Draft> draft) {
    Path path = Uris.toPath(uri);
    Map<Path, Buffer> all = new HashMap<>(open);
    all.put(path, new Buffer(uri, Objects.requireNonNullElse(versionOf(path), 0) + 1));
    return new Buffers(
        draft.map(snapshot::with).orElse(snapshot.without(path)), Map.copyOf(all), byCell);
  }

  Buffers showing(Snapshot other) {
    return new Buffers(other, open, byCell);
  }

  /** The URI is kept as the editor spelt it, since it compares URIs as text. */
  record Buffer(String uri, int version) {}

  Buffers opened(String uri, int version, String text, Workspace workspace) {
    Path path = Uris.toPath(uri);
    return with(
        new Buffer(uri, version),
        Source.of(
            path,
            text.startsWith("\ufeff") ? text.substring(1) : text,
            workspace.encodingOnDisk(path, snapshot)));
  }

  Buffers changed(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    Source source = snapshot.text(Uris.toPath(uri)).orElse(null);
    if (source == null) {
      return this;
    }
    for (TextDocumentContentChangeEvent change : changes) {
      source =
          change.getRange() == null
              ? source.replaced(change.getText())
              : source.edited(Positions.span(source, change.getRange()), change.getText());
    }
    return with(new Buffer(uri, version), source);
  }

  /** The editor may have saved it in another encoding, or the configuration may name another. */
  Buffers reencoded(Path path, Workspace workspace) {
    Buffer buffer = open.get(path);
    Source source = snapshot.text(path).orElse(null);
    if (buffer == null || source == null) {
      return this;
    }
    Encoding encoding = workspace.encodingOnDisk(path, snapshot);
    return source.encoding().equals(encoding)
        ? this
        : with(buffer, Source.of(path, source.text(), encoding));
  }

  Buffers closed(String uri) {
    Map<Path, Buffer> rest = new HashMap<>(open);
    rest.remove(Uris.toPath(uri));
    return new Buffers(snapshot.without(Uris.toPath(uri)), Map.copyOf(rest), byCell);
  }

  String uriOf(Path path) {
    return Optional.ofNullable(open.get(path))
        .map(Buffer::uri)
        .orElseGet(() -> path.toUri().toString());
  }

  @Nullable Integer versionOf(Path path) {
    return Optional.ofNullable(open.get(path)).map(Buffer::version).orElse(null);
  }

  org.eclipse.lsp4j.Location locate(Location location) {
    if (byCell && location.source().sheet().isPresent()) {
      TableProtocol.Place place = TableProtocol.Place.of(location);
      Position cell = new Position(place.row(), place.column());
      return new org.eclipse.lsp4j.Location(
          uriOf(location.path())
              + "#sheet="
              + URLEncoder.encode(place.sheet(), UTF_8).replace("+", "%20"),
          new Range(cell, cell));
    }
    return new org.eclipse.lsp4j.Location(uriOf(location.path()), Positions.range(location));
  }

  private Buffers with(Buffer buffer, Source source) {
    Map<Path, Buffer> all = new HashMap<>(open);
    all.put(source.path(), buffer);
    return new Buffers(snapshot.with(source), Map.copyOf(all), byCell);
  }
}
