package org.definelsp.intellij;

import com.intellij.openapi.editor.Document;
import com.intellij.openapi.vfs.VirtualFile;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells from a name and a first page which files are worth the server's time. */
final class StudyFiles {
  private static final int HEAD = 8192;
  private static final Pattern EXTENSIONS =
      Pattern.compile("(?i).*\\.(xml|csv|tsv)|define-lsp\\.yaml");
  private static final Pattern NAMES =
      Pattern.compile(
          "(?i)define\\.xml|define-lsp\\.yaml|(ts|methods|comments|documents|dictionaries|.*(spec|mapping).*)\\.[ct]sv");
  private static final Pattern DEFINE = Pattern.compile("cdisc\\.org/ns/");
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)TSPARM|Trial Summary|STUDYID|Code ?list|Where"
              + " ?Clause|(Dataset|Domain|target).*(Variable|VARNAME)|Variable.*Label");

  private StudyFiles() {}

  static boolean isRelevant(VirtualFile file, Document document) {
    String name = file.getName();
    return file.getUrl().startsWith("file:")
        && EXTENSIONS.matcher(name).matches()
        && (NAMES.matcher(name).matches()
            || (name.matches("(?i).*\\.xml") ? DEFINE : TABLE)
                .matcher(document.getCharsSequence())
                .region(0, Math.min(HEAD, document.getTextLength()))
                .find());
  }

  static String uri(VirtualFile file) {
    return Path.of(file.getPath()).toUri().toString();
  }
}
