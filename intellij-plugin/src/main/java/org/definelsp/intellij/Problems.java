package org.definelsp.intellij;

import com.google.gson.JsonPrimitive;
import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemHighlightType;
import com.intellij.openapi.util.TextRange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextEdit;

/** Turns the server's answers about one text into problems. */
final class Problems {
  private final String uri;
  private final Text text;

  Problems(String uri, String text) {
    this.uri = uri;
    this.text = new Text(text);
  }

  List<Problem> of(List<Diagnostic> diagnostics, List<CodeAction> actions) {
    List<LocalQuickFix> fixAll =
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

  private Problem problem(Diagnostic diagnostic, List<LocalQuickFix> fixes) {
    int start = text.offset(diagnostic.getRange().getStart());
    int end =
        Math.min(
            text.content.length(),
            Math.max(start + 1, text.offset(diagnostic.getRange().getEnd())));
    String rule = diagnostic.getCode().getLeft();
    String message = Problem.escaped(diagnostic.getMessage()) + " [" + rule + "]";
    ProblemHighlightType highlight =
        switch (diagnostic.getSeverity()) {
          case Error -> ProblemHighlightType.GENERIC_ERROR;
          case Warning -> ProblemHighlightType.GENERIC_ERROR_OR_WARNING;
          case Information, Hint -> ProblemHighlightType.WEAK_WARNING;
        };
    return new Problem(
        rule, new TextRange(Math.max(0, Math.min(start, end - 1)), end), message, highlight, fixes);
  }

  private Stream<LocalQuickFix> fix(CodeAction action) {
    if (action.getEdit() == null) {
      List<String> release =
          action.getCommand().getArguments().stream()
              .map(each -> ((JsonPrimitive) each).getAsString())
              .toList();
      return Stream.of(new TerminologyFix(action.getTitle(), release.get(0), release.get(1)));
    }
    Map<String, DocumentFix> parts = new LinkedHashMap<>();
    for (Map.Entry<String, List<TextEdit>> file : action.getEdit().getChanges().entrySet()) {
      Optional<Text> its =
          file.getKey().equals(uri)
              ? Optional.of(text)
              : StudyFiles.document(file.getKey()).map(other -> new Text(other.getText()));
      if (its.isEmpty()) {
        return Stream.empty();
      }
      parts.put(file.getKey(), DocumentFix.of(action.getTitle(), its.get(), file.getValue()));
    }
    return Stream.of(
        parts.keySet().equals(Set.of(uri))
            ? Objects.requireNonNull(parts.get(uri))
            : new FilesFix(action.getTitle(), parts, uri));
  }
}
