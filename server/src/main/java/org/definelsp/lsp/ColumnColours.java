package org.definelsp.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.definelsp.assist.TableAssistant;
import org.definelsp.table.Row;
import org.definelsp.text.Lines;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/semanticTokens}: a colour for each column of a CSV file. */
final class ColumnColours {
  /** The protocol's own kinds, which every theme colours, and in which neighbours differ. */
  private static final List<String> KINDS =
      List.of("variable", "string", "keyword", "function", "comment", "type", "number");

  static final SemanticTokensWithRegistrationOptions OPTIONS =
      new SemanticTokensWithRegistrationOptions(
          new SemanticTokensLegend(KINDS, List.of()), true, true);

  private final Source source;
  private final List<Integer> data = new ArrayList<>();
  private int lastLine;
  private int lastColumn;

  private ColumnColours(Source source) {
    this.source = source;
  }

  /** Null for any other file, so that it keeps the colours that it has. */
  static @Nullable SemanticTokens of(Request request, Optional<Range> visible) {
    Source source = request.source();
    if (!(request.assistant() instanceof TableAssistant table) || !source.isEditable()) {
      return null;
    }
    Span wanted =
        visible
            .map(range -> Positions.span(source, range))
            .orElse(new Span(0, source.text().length()));
    ColumnColours colours = new ColumnColours(source);
    for (Row row : table.lines()) {
      for (int column = 0; column < row.width() && row.span().touches(wanted); column++) {
        colours.add(row.entries().get(column).span(), column % KINDS.size());
      }
    }
    return new SemanticTokens(colours.data);
  }

  /** Few editors take a token of several lines. */
  private void add(Span cell, int kind) {
    Lines lines = source.lines();
    for (int line = lines.lineOf(cell.start()); line <= lines.lineOf(cell.end()); line++) {
      int start = Math.max(cell.start(), lines.start(line));
      int length = Math.min(cell.end(), lines.end(line)) - start;
      int column = start - lines.start(line);
      if (length > 0) {
        Collections.addAll(
            data,
            line - lastLine,
            line == lastLine ? column - lastColumn : column,
            length,
            kind,
            0);
        lastLine = line;
        lastColumn = column;
      }
    }
  }
}
