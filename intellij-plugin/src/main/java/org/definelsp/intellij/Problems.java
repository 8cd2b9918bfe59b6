package org.definelsp.intellij;

import com.intellij.codeInspection.ProblemHighlightType;
import com.intellij.openapi.util.TextRange;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;

/** Turns the server's answers about one text into problems. */
final class Problems {
  private final String uri;
  private final String text;
  private final int[] lineStarts;

  Problems(String uri, String text) {
    this.uri = uri;
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  List<Problem> of(List<Diagnostic> diagnostics, List<CodeAction> actions) {
    List<DocumentFix> fixAll =
        actions.stream()
            .filter(action -> action.getDiagnostics() == null)
            .flatMap(this::fix)
            .toList();
    return diagnostics.stream()
        .map(
            diagnostic -> {
              List<CodeAction> own =
                  actions.stream()
                      .filter(
                          action ->
                              action.getDiagnostics() != null
                                  && action.getDiagnostics().contains(diagnostic))
                      .toList();
              boolean safe =
                  own.stream().anyMatch(action -> Boolean.TRUE.equals(action.getIsPreferred()));
              return problem(
                  diagnostic,
                  Stream.concat(
                          own.stream().flatMap(this::fix), safe ? fixAll.stream() : Stream.empty())
                      .toList());
            })
        .toList();
  }

  private Problem problem(Diagnostic diagnostic, List<DocumentFix> fixes) {
    int start = offset(diagnostic.getRange().getStart());
    int end = Math.min(text.length(), Math.max(start + 1, offset(diagnostic.getRange().getEnd())));
    String rule = diagnostic.getCode().getLeft();
    // The IDE would replace these words in a message, also where they are the user's.
    String message =
        diagnostic.getMessage().replaceAll("#(?=ref|loc|end|treeend)", "#\u200b")
            + " ["
            + rule
            + "]";
    ProblemHighlightType highlight =
        switch (diagnostic.getSeverity()) {
          case Error -> ProblemHighlightType.GENERIC_ERROR;
          case Warning -> ProblemHighlightType.GENERIC_ERROR_OR_WARNING;
          case Information, Hint -> ProblemHighlightType.WEAK_WARNING;
        };
    return new Problem(
        rule, new TextRange(Math.max(0, Math.min(start, end - 1)), end), message, highlight, fixes);
  }

  /** A fix to another file is offered in that file, or the preview here would change it. */
  private Stream<DocumentFix> fix(CodeAction action) {
    Map<String, List<TextEdit>> changes = action.getEdit().getChanges();
    List<TextEdit> own = changes.get(uri);
    if (own == null || changes.size() > 1) {
      return Stream.empty();
    }
    List<TextEdit> edits =
        own.stream()
            .sorted(Comparator.comparingInt(edit -> offset(edit.getRange().getStart())))
            .toList();
    return Stream.of(
        new DocumentFix(
            action.getTitle(),
            text,
            edits.stream().mapToInt(edit -> offset(edit.getRange().getStart())).toArray(),
            edits.stream().mapToInt(edit -> offset(edit.getRange().getEnd())).toArray(),
            edits.stream()
                .map(edit -> edit.getNewText().replace("\r\n", "\n"))
                .toArray(String[]::new)));
  }

  private int offset(Position position) {
    return position.getLine() >= lineStarts.length
        ? text.length()
        : Math.min(text.length(), lineStarts[position.getLine()] + position.getCharacter());
  }
}
