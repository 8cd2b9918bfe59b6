package org.definelsp.intellij;

import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.openapi.project.Project;
import java.util.Map;

/**
 * A fix that changes other files, wholly or not at all, and shows one of them. Its map keeps the
 * IDE from previewing it, which would change the real files.
 */
final class FilesFix implements LocalQuickFix {
  private final String title;
  private final Map<String, DocumentFix> parts;
  private final String offeredIn;

  FilesFix(String title, Map<String, DocumentFix> parts, String offeredIn) {
    this.title = title;
    this.parts = parts;
    this.offeredIn = offeredIn;
  }

  @Override
  public String getFamilyName() {
    return title;
  }

  @Override
  public void applyFix(Project project, ProblemDescriptor descriptor) {
    if (parts.entrySet().stream()
        .allMatch(
            part ->
                StudyFiles.document(part.getKey())
                    .filter(document -> document.isWritable() && part.getValue().fits(document))
                    .isPresent())) {
      parts.forEach((uri, part) -> StudyFiles.document(uri).ifPresent(part::applyTo));
      parts.entrySet().stream()
          .filter(part -> !part.getKey().equals(offeredIn))
          .findFirst()
          .ifPresent(
              part ->
                  StudyFiles.find(part.getKey())
                      .ifPresent(file -> StudyFiles.show(project, file, part.getValue().start())));
    }
  }
}
