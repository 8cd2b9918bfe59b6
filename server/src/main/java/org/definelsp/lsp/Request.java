package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.definelsp.assist.Assistant;
import org.definelsp.rules.Scope;
import org.definelsp.study.DefineFile;
import org.definelsp.study.StudyFile;
import org.definelsp.study.TableFile;
import org.definelsp.table.Table;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** One document as it was when a request came, with the aids for its kind. */
record Request(Client client, Buffers buffers, Source source, Assistant assistant) {
  static Request of(Session session, Buffers buffers, Path path) {
    Scope scope = session.analyses.workspace().scopes(List.of(path), buffers.snapshot()).get(0);
    Optional<StudyFile> file = scope.study().targets().stream().findFirst();
    Source source =
        buffers
            .snapshot()
            .text(path)
            .or(() -> file.flatMap(Request::sourceOf))
            .orElseGet(() -> Source.of(path, ""));
    return new Request(
        session.client,
        buffers,
        source,
        file.map(known -> Assistant.of(known, scope)).orElse(Assistant.NONE));
  }

  private static Optional<Source> sourceOf(StudyFile file) {
    return file instanceof DefineFile define
        ? Optional.of(define.source())
        : file instanceof TableFile tables
            ? tables.tables().map(Table::source).findFirst()
            : Optional.empty();
  }

  int offset(TextDocumentPositionParams params) {
    return Positions.offset(source, params.getPosition());
  }

  Range range(Span span) {
    return Positions.range(source, span);
  }

  List<org.eclipse.lsp4j.Location> locate(List<org.definelsp.text.Location> locations) {
    return locations.stream().map(buffers::locate).toList();
  }
}
