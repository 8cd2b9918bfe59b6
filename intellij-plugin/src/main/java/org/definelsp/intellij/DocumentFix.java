package org.definelsp.intellij;

import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.project.Project;
import com.intellij.psi.PsiElement;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;

/**
 * One of the server's fixes. The IDE runs it as one command, and previews it on a copy of the file,
 * which it allows only for a fix whose fields are strings, numbers and arrays of them.
 */
final class DocumentFix implements LocalQuickFix {
  private final String title;
  private final String analysed;
  private final int[] starts;
  private final int[] ends;
  private final String[] texts;

  static DocumentFix of(String title, Text text, List<TextEdit> all) {
    List<TextEdit> edits =
        all.stream()
            .sorted(Comparator.comparingInt(edit -> text.offset(edit.getRange().getStart())))
            .toList();
    return new DocumentFix(
        title,
        text.content,
        edits.stream().mapToInt(edit -> text.offset(edit.getRange().getStart())).toArray(),
        edits.stream().mapToInt(edit -> text.offset(edit.getRange().getEnd())).toArray(),
        edits.stream().map(edit -> edit.getNewText().replace("\r\n", "\n")).toArray(String[]::new));
  }

  private DocumentFix(String title, String analysed, int[] starts, int[] ends, String[] texts) {
    this.title = title;
    this.analysed = analysed;
    this.starts = starts;
    this.ends = ends;
    this.texts = texts;
  }

  @Override
  public String getFamilyName() {
    return title;
  }

  @Override
  public void applyFix(Project project, ProblemDescriptor descriptor) {
    PsiElement element = descriptor.getPsiElement();
    Document document =
        element == null ? null : element.getContainingFile().getViewProvider().getDocument();
    if (document != null && fits(document)) {
      applyTo(document);
    }
  }

  boolean fits(Document document) {
    return analysed.equals(document.getText());
  }

  int start() {
    return starts[0];
  }

  void applyTo(Document document) {
    for (int i = starts.length - 1; i >= 0; i--) {
      document.replaceString(starts[i], ends[i], texts[i]);
    }
  }
}
