package org.definelsp.intellij;

import com.intellij.lang.Language;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.util.TextRange;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.psi.PsiElement;
import com.intellij.psi.PsiFile;
import com.intellij.psi.PsiManager;
import com.intellij.psi.impl.FakePsiElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;

/** Where an OID is defined: what Go to Declaration leads to, and what Find Usages looks for. */
final class Definition extends FakePsiElement {
  private final PsiFile file;
  private final TextRange range;

  Definition(PsiFile file, TextRange range) {
    this.file = file;
    this.range = range;
  }

  /** What the server answers for an offset of a file. */
  static List<Definition> ask(PsiFile file, int offset, boolean usages) {
    VirtualFile virtual = file.getVirtualFile();
    Document document = file.getViewProvider().getDocument();
    if (virtual == null || document == null) {
      return List.of();
    }
    List<Definition> found = new ArrayList<>();
    Map<String, Text> texts = new HashMap<>();
    for (Location place :
        ProjectChecker.of(file.getProject())
            .locate(StudyFiles.uri(virtual), StudyFiles.texts(virtual, document), offset, usages)) {
      StudyFiles.find(place.getUri())
          .filter(StudyFiles::isText)
          .map(PsiManager.getInstance(file.getProject())::findFile)
          .ifPresent(
              other ->
                  found.add(
                      new Definition(
                          other,
                          texts
                              .computeIfAbsent(
                                  place.getUri(),
                                  first ->
                                      new Text(other.getViewProvider().getContents().toString()))
                              .range(place.getRange()))));
    }
    return found;
  }

  @Override
  public PsiElement getParent() {
    return file;
  }

  @Override
  public Language getLanguage() {
    return file.getLanguage();
  }

  @Override
  public TextRange getTextRange() {
    return range;
  }

  @Override
  public int getTextOffset() {
    return range.getStartOffset();
  }

  @Override
  public String getName() {
    CharSequence text = file.getViewProvider().getContents();
    return range.getEndOffset() <= text.length() ? range.subSequence(text).toString() : "";
  }

  @Override
  public boolean canNavigate() {
    return true;
  }

  @Override
  public void navigate(boolean focus) {
    StudyFiles.show(file.getProject(), file.getVirtualFile(), getTextOffset());
  }

  @Override
  public boolean isEquivalentTo(PsiElement another) {
    return another instanceof Definition other
        && other.file.equals(file)
        && other.range.equals(range);
  }
}
