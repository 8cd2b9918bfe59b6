package org.definelsp.intellij;

import com.intellij.ide.util.PsiNavigationSupport;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.fileEditor.FileDocumentManager;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.StandardFileSystems;
import com.intellij.openapi.vfs.VirtualFile;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The IDE's files as the server names them. Which of them are a study's, the server decides. */
final class StudyFiles {
  private StudyFiles() {}

  static boolean isText(VirtualFile file) {
    return file.getUrl().startsWith("file:")
        && file.getName().matches("(?i).*\\.(xml|csv|tsv)|define-lsp\\.yaml");
  }

  static String uri(VirtualFile file) {
    return Path.of(file.getPath()).toUri().toString();
  }

  static Optional<VirtualFile> find(String uri) {
    return Optional.ofNullable(
        StandardFileSystems.local()
            .findFileByPath(Path.of(URI.create(uri)).toString().replace(File.separatorChar, '/')));
  }

  static Optional<Document> document(String uri) {
    return find(uri).map(FileDocumentManager.getInstance()::getDocument);
  }

  /** All that the server should take in place of the disk, while one file is asked about. */
  static Map<String, String> texts(VirtualFile file, Document document) {
    Map<String, String> texts = new HashMap<>();
    FileDocumentManager documents = FileDocumentManager.getInstance();
    for (Document unsaved : documents.getUnsavedDocuments()) {
      VirtualFile other = documents.getFile(unsaved);
      if (other != null && isText(other)) {
        texts.put(uri(other), unsaved.getText());
      }
    }
    texts.put(uri(file), document.getText());
    return texts;
  }

  static void show(Project project, VirtualFile file, int offset) {
    PsiNavigationSupport.getInstance().createNavigatable(project, file, offset).navigate(true);
  }
}
