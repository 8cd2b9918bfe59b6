package org.definelsp.intellij;

import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.openapi.project.Project;
import java.util.List;
import javax.swing.JOptionPane;

/** Downloads a release from NCI. The IDE previews no fix that runs outside a write action. */
final class TerminologyFix implements LocalQuickFix {
  private final String title;
  private final String product;
  private final String declared;

  TerminologyFix(String title, String product, String declared) {
    this.title = title;
    this.product = product;
    this.declared = declared;
  }

  @Override
  public String getFamilyName() {
    return title;
  }

  @Override
  public boolean startInWriteAction() {
    return false;
  }

  @Override
  public void applyFix(Project project, ProblemDescriptor descriptor) {
    String date =
        declared.isEmpty()
            ? JOptionPane.showInputDialog("The date of the release, such as 2025-03-28")
            : declared;
    if (date != null) {
      CommandLine.inBackground(
          project, title, List.of("terminology", "get", product, date), () -> {});
    }
  }
}
