package org.definelsp.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.definelsp.assist.Suggestion;
import org.definelsp.assist.TableAssistant;
import org.definelsp.text.Lines;
import org.definelsp.text.Span;
import org.definelsp.text.Words;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/completion}. */
final class Completions {
  static final List<String> TRIGGERS = List.of("<", "\"", "/", ".");
  private static final int LONGEST_WHOLE = 2000;
  private static final int LONGEST_CUT = 200;

  private Completions() {}

  /** A long list is cut to what fits the typed text, and the editor asks again as that grows. */
  static CompletionList handle(Request request, CompletionParams params) {
    boolean triggered =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
    // In a table these end a cell, and the Enter that ends its row would accept the first entry.
    if (triggered && request.assistant() instanceof TableAssistant) {
      return new CompletionList(List.of());
    }
    int offset = request.offset(params);
    List<Suggestion> all = request.assistant().suggest(offset);
    // So would the Enter after a closing quote, where only an attribute with a space before it
    // fits.
    if (triggered && !all.isEmpty() && all.get(0).text().startsWith(" ")) {
      return new CompletionList(List.of());
    }
    Lines lines = request.source().lines();
    Span line = new Span(lines.start(lines.lineOf(offset)), lines.end(lines.lineOf(offset)));
    boolean cut = all.size() > LONGEST_WHOLE;
    String typed =
        cut
            ? request
                .source()
                .text(new Span(Math.min(offset, all.get(0).span().start()), offset))
                .replace("\"", "")
                .toUpperCase(Locale.ROOT)
            : "";
    List<CompletionItem> items = new ArrayList<>();
    all.stream()
        .filter(
            each ->
                line.contains(each.span())
                    && each.span().touches(offset)
                    && !each.label().isBlank())
        .filter(each -> each.label().toUpperCase(Locale.ROOT).contains(typed))
        .limit(cut ? LONGEST_CUT : LONGEST_WHOLE)
        .forEach(each -> items.add(item(request, each, items.size())));
    return new CompletionList(cut, items);
  }

  private static CompletionItem item(Request request, Suggestion suggestion, int rank) {
    boolean snippet = suggestion.kind() == Suggestion.Kind.SNIPPET;
    CompletionItem item = new CompletionItem(suggestion.label());
    item.setKind(snippet ? CompletionItemKind.Snippet : CompletionItemKind.Value);
    item.setDetail(Words.oneLine(suggestion.detail().get()));
    item.setSortText(String.valueOf(LONGEST_WHOLE + rank));
    if (request.source().text(suggestion.span()).startsWith("\"")) {
      item.setFilterText('"' + suggestion.label());
    }
    boolean expands = snippet && request.client().takesSnippets();
    item.setInsertTextFormat(expands ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                request.range(suggestion.span()),
                expands ? suggestion.text() : suggestion.plainText())));
    if (expands
        && suggestion.text().endsWith("=\"$1\"")
        && request.client().has(ClientCommands.SUGGEST)) {
      item.setCommand(new Command("Suggest values", ClientCommands.SUGGEST));
    }
    if (!suggestion.also().isEmpty()) {
      item.setAdditionalTextEdits(
          suggestion.also().stream()
              .map(edit -> new TextEdit(request.range(edit.span()), edit.text()))
              .toList());
    }
    return item;
  }
}
