package org.definelsp.intellij;

import com.intellij.codeInspection.ProblemHighlightType;
import com.intellij.openapi.util.TextRange;
import java.util.List;

/** A finding in the IDE's terms. */
record Problem(
    String rule,
    TextRange range,
    String message,
    ProblemHighlightType highlight,
    List<DocumentFix> fixes) {
  static Problem failure(String text, String cause) {
    return new Problem(
        "internal-error",
        new TextRange(0, Math.min(1, text.length())),
        "Define LSP has not checked this file: " + cause,
        ProblemHighlightType.GENERIC_ERROR,
        List.of());
  }
}
