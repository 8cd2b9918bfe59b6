package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.definelsp.assist.Symbol;
import org.definelsp.assist.TableAssistant;
import org.definelsp.rules.Faults;
import org.definelsp.text.Lines;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The outline of a document, its folds, and the symbols of the workspace. */
final class Symbols {
  private static final int MOST_FOUND = 500;

  private Symbols() {}

  /**
   * Sticky scroll pins the first line of each symbol that holds the top of the view. In a table
   * that should be the header alone, so VS Code gets no dataset around its variables.
   */
  private static List<DocumentSymbol> outline(Request request) {
    List<Symbol> symbols = request.assistant().outline();
    if (!(request.assistant() instanceof TableAssistant table)) {
      return outline(request, symbols);
    }
    List<Symbol> rows =
        request.client().hasTableEditor()
            ? Symbol.flat(symbols).filter(symbol -> symbol.children().isEmpty()).toList()
            : symbols;
    return outline(request, table.frame(rows).map(List::of).orElse(symbols));
  }

  static List<Either<SymbolInformation, DocumentSymbol>> forClient(Request request) {
    return request.client().takesNestedSymbols()
        ? outline(request).stream()
            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
            .toList()
        : flat(request, request.assistant().outline(), null)
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .toList();
  }

  @SuppressWarnings("deprecation") // It is all that such a client takes.
  private static Stream<SymbolInformation> flat(
      Request request, List<Symbol> symbols, @Nullable String container) {
    return symbols.stream()
        .flatMap(
            symbol ->
                Stream.concat(
                    Stream.of(
                        new SymbolInformation(
                            symbol.name(),
                            kind(symbol),
                            request.buffers().locate(symbol.extent()),
                            container)),
                    flat(request, symbol.children(), symbol.name())));
  }

  private static List<DocumentSymbol> outline(Request request, List<Symbol> symbols) {
    return symbols.stream()
        .map(
            symbol ->
                new DocumentSymbol(
                    symbol.name(),
                    kind(symbol),
                    request.range(symbol.extent().span()),
                    request.range(
                        symbol.extent().span().contains(symbol.location().span())
                            ? symbol.location().span()
                            : symbol.extent().span()),
                    symbol.detail(),
                    outline(request, symbol.children())))
        .toList();
  }

  /** The last line stays in view, since in XML it has the end tag. */
  static List<FoldingRange> folds(Request request) {
    Lines lines = request.source().lines();
    return request.assistant().folds().stream()
        .map(
            span ->
                new FoldingRange(
                    lines.lineOf(span.start()),
                    lines.lineOf(span.end())
                        - (request.source().text().startsWith(">", span.end() - 1) ? 1 : 0)))
        .filter(fold -> fold.getEndLine() > fold.getStartLine())
        .toList();
  }

  static List<WorkspaceSymbol> find(
      Session session, Collection<Path> files, String query, CancelChecker cancel) {
    Buffers buffers = session.analyses.buffers();
    String wanted = query.toUpperCase(Locale.ROOT);
    List<WorkspaceSymbol> found = new ArrayList<>();
    // File by file, since a symbol holds on to the whole text that it is in.
    for (Path file : files) {
      cancel.checkCanceled();
      Faults.of(
              () ->
                  Symbol.flat(Request.of(session, buffers, file).assistant().outline())
                      .filter(symbol -> symbol.name().toUpperCase(Locale.ROOT).contains(wanted))
                      .map(
                          symbol ->
                              new WorkspaceSymbol(
                                  symbol.name(),
                                  kind(symbol),
                                  Either.forLeft(buffers.locate(symbol.location())),
                                  symbol.detail()))
                      .forEach(found::add))
          .ifPresent(fault -> session.analyses.workspace().log().note(file, fault));
      found.sort(Comparator.comparingInt(symbol -> symbol.getName().length()));
      found.subList(Math.min(MOST_FOUND, found.size()), found.size()).clear();
    }
    return found;
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case DATASET -> SymbolKind.Class;
      case VARIABLE -> SymbolKind.Field;
      case CODELIST -> SymbolKind.Enum;
      case METHOD -> SymbolKind.Function;
      case OTHER -> SymbolKind.Object;
    };
  }
}
