package org.definelsp.intellij;

import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemHighlightType;
import com.intellij.openapi.util.TextRange;
import java.util.List;

/** A finding in the IDE's terms. */
record Problem(
    String rule,
    TextRange range,
    String message,
    ProblemHighlightType highlight,
    List<LocalQuickFix> fixes) {
  /** The IDE reads a message as markup, and replaces some words in it, also the user's. */
  static String escaped(String message) {
    return message
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("#(?=ref|loc|end|treeend)", "#\u200b");
  }

  static Problem failure(String text, String cause) {
    return new Problem(
        "internal-error",
        new TextRange(0, Math.min(1, text.length())),
        escaped("Define LSP has not checked this file: " + cause),
        ProblemHighlightType.GENERIC_ERROR,
        List.of());
  }
}
